import { ModelElement, type NodeJSON } from '../../../shared/model/element.ts';
import { carryOver } from './carry-over.ts';
import type { Original } from './original.ts';
import { outline } from './outline.ts';
import type { Syntax } from './syntax.ts';

export interface WrittenLeaf {
  readonly text: string;
  /** What the text gives when it is read. */
  readonly reading: readonly NodeJSON[];
}

/** How much of its text a block must share with another for the other's spelling to be worth taking. */
const SHARED_CHARACTERS = 12;

/**
 * Writes an element in one piece, keeping the spelling of the `donors`, the blocks that its text came from.
 * Their spelling is used only if the result reads as the element, or as the element written anew does.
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
  for (const text of carryOver(syntax.tokenize(source), syntax.tokenize(before), syntax.tokenize(fresh))) {
    if (text === fresh) break;
    const found = syntax.readElement(text, element, margin);
    if (wanted.includes(describe(found))) return { text, reading: found };
  }
  return { text: fresh, reading };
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
