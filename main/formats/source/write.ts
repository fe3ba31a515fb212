import type { ModelElement } from '../../../shared/model/element.ts';
import { FormatError } from '../format-error.ts';
import { align } from './align.ts';
import { Doubts } from './doubts.ts';
import { Draft } from './draft.ts';
import type { OriginalTree } from './original.ts';
import { CLOSE, lettersOf, outline } from './outline.ts';
import type { Syntax } from './syntax.ts';

const MAX_ATTEMPTS = 14;
const LONG_FILE = 1_000_000;

/**
 * The document's text, with as much of the file's own as possible. What was rewritten is read back together
 * with its surroundings, and wherever that does not give the model, less of the old text is kept.
 */
export function writeNarrowly(
  root: ModelElement,
  syntax: Syntax,
  tree: OriginalTree | undefined,
  lineEnding: string,
): string {
  const doubts = new Doubts();
  if (!tree) return new Draft(root, { syntax, tree, lineEnding, doubts, abridges: false }).text;
  if (tree.root.matches(root)) return tree.root.text;
  let abridges = !syntax.hasFarEffects;
  let withAllText: string | undefined;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const draft = new Draft(root, { syntax, tree, lineEnding, doubts, abridges });
    const found = outline(syntax.readDocument(draft.sample).children ?? [], true);
    const suspects = suspectsOf(draft, found);
    if (suspects.size === 0) return draft.text;
    if (showsAllText(draft, found)) withAllText ??= draft.text;
    // Abridging may be the cause. Only in a long file is it worth giving up some gaps before finding out.
    if (abridges && (attempt > 0 || tree.root.end < LONG_FILE)) abridges = false;
    else for (const suspect of suspects) doubts.raise(suspect);
  }
  if (withAllText !== undefined) return withAllText;
  throw new FormatError(
    'unwritable',
    'Some text would not read back from this format as it stands. Save the document in another format.',
  );
}

/** Raw source does not count: how much of it is text depends on where it stands. */
function showsAllText({ expected, owners }: Draft, found: readonly string[]): boolean {
  const shown = lettersOf(found);
  let at = 0;
  for (const letter of lettersOf(expected.filter((_, index) => !owners[index]?.hasAttribute('verbatim')))) {
    at = shown.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** The first element of each stretch that read back differently. The rest may only have been swept along. */
function suspectsOf({ expected, owners }: Draft, found: readonly string[]): Set<ModelElement> {
  const partners = align(expected, found);
  const suspects = new Set<ModelElement>();
  for (let index = 0; index <= expected.length; index++) {
    const previous = index === 0 ? -1 : (partners[index - 1] ?? -1);
    const followsMatch = index === 0 || previous >= 0;
    // A container that does not end where it should has taken in what follows it.
    let culprit = index;
    while (expected[culprit] === CLOSE) culprit++;
    const owner = owners[culprit] ?? owners[index] ?? owners.at(-1);
    if (owner && followsMatch && (partners[index] ?? found.length) !== previous + 1) suspects.add(owner);
  }
  // A difference at the end of a container is most often an effect of one inside it.
  const outer = new Set([...suspects].flatMap((suspect) => suspect.getAncestors()));
  return new Set([...suspects].filter((suspect) => !outer.has(suspect)));
}
