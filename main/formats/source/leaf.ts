import { ModelElement, type NodeJSON } from '../../../shared/model/element.ts';
import { carryOver } from './carry-over.ts';
import type { Original } from './original.ts';
import { outline } from './outline.ts';
import type { Syntax, Token } from './syntax.ts';

export interface WrittenLeaf {
  readonly text: string;
  /** What the text gives when it is read. */
  readonly reading: readonly NodeJSON[];
}

/** How much of its text a block must share with another for the other's spelling to be worth taking. */
const SHARED_CHARACTERS = 12;
/** Only the part of a very long block around its edits is compared token by token, cut at multiples of this. */
const STRIDE = 2000;

/**
 * Writes an element in one piece, keeping the spelling of the `donors`, the blocks that its text came from.
 * Their spelling is used only if the result, read alone, gives the element or gives what a fresh text would.
 */
export function writeLeaf(
  syntax: Syntax,
  element: ModelElement,
  margin: string,
  donors: readonly Original[],
  newLines: (text: string) => string,
): WrittenLeaf {
  const fresh = newLines(syntax.write(element, margin));
  const reading = syntax.readElement(fresh, element, margin);
  if (donors.length === 0) return { text: fresh, reading };

  const source = donors
    .map((donor) => syntax.moveToMargin(donor.text, syntax.marginOf(donor), margin))
    .join('');
  const before = donors
    .map((donor) => newLines(syntax.write(ModelElement.fromJSON(donor.json), margin, donor)))
    .join('');
  const describe = (nodes: readonly NodeJSON[]): string => outline(nodes, false).join('\n');
  const wanted = [describe(reading), describe([element.toJSON()])];
  const [head, tail] = sharedEnds([source, before, fresh]);
  const middleOf = (text: string): Token[] => syntax.tokenize(text.slice(head, text.length - tail));
  // Some blocks read otherwise alone than in the file, as after a tag that was left open. Reading such a block alone
  // proves nothing, so its narrowest text is taken, and the read-back of the draft judges it.
  const dependsOnContext = (): boolean =>
    donors.length === 1 &&
    describe(syntax.readElement(source, element, margin)) !== describe(donors.map(({ json }) => json)) &&
    donors[0]?.json.name === element.name;
  let isNarrowest = true;
  for (const middle of carryOver(middleOf(source), middleOf(before), middleOf(fresh))) {
    const text = fresh.slice(0, head) + middle + fresh.slice(fresh.length - tail);
    if (text === fresh) break;
    const found = syntax.readElement(text, element, margin);
    if (wanted.includes(describe(found))) return { text, reading: found };
    if (isNarrowest && dependsOnContext()) return { text, reading };
    isNarrowest = false;
  }
  return { text: fresh, reading };
}

/** The lengths of the texts' common start and end, each less one stride: an edit can change what its neighbours mean. */
function sharedEnds([first = '', ...others]: readonly string[]): [head: number, tail: number] {
  const shortest = Math.min(first.length, ...others.map(({ length }) => length));
  // An end of 0 would slice to nothing, so the last stride is given `undefined` for its end.
  const agree = (start: number, end: number | undefined): boolean =>
    others.every((other) => other.slice(start, end) === first.slice(start, end));
  let [head, tail] = [0, 0];
  while (head + STRIDE < shortest && agree(head, head + STRIDE)) head += STRIDE;
  while (head + tail + STRIDE < shortest && agree(-tail - STRIDE, -tail || undefined)) tail += STRIDE;
  return [Math.max(head - STRIDE, 0), Math.max(tail - STRIDE, 0)];
}

/** Whether the element starts with text from inside the original, as the second half of a split does. */
export function startsInside(element: ModelElement, original: Original): boolean {
  const start = element.getFlatText().slice(0, SHARED_CHARACTERS);
  return start.trim() !== '' && flatTextOf(original).includes(start);
}

/** Whether the element ends as the original did, as it does after the two were joined. */
export function endsLike(element: ModelElement, original: Original): boolean {
  const end = flatTextOf(original).slice(-SHARED_CHARACTERS);
  return end.trim() !== '' && element.getFlatText().endsWith(end);
}

function flatTextOf({ json }: Original): string {
  return json.children?.some((child) => 'data' in child) ? ModelElement.fromJSON(json).getFlatText() : '';
}
