import type { ModelElement } from '../../../shared/model/element.ts';
import { FormatError } from '../format-error.ts';
import type { WriteOptions } from '../format.ts';
import { misreadPassagesOf, missingLineCount, showsAll, suspectsOf, type Trial } from './comparison.ts';
import { Doubts } from './doubts.ts';
import { Draft, type DraftOptions } from './draft.ts';
import type { Originals } from './originals.ts';
import { outline } from './outline.ts';
import type { Syntax } from './syntax.ts';

/** Enough drafts for a doubt to pass through every level of an element and of a few of its ancestors. */
const MAX_ATTEMPTS = 14;
const LONG_FILE = 1_000_000;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;
const ANY_CHARACTER = /\S/;

/**
 * The document's text, with as much of the file's own as possible. What was rewritten is read back together
 * with its surroundings, and wherever that does not give the model, less of the old text is kept. `onMisread`
 * is told the passages that still read back otherwise. README.md in this folder explains the terms.
 */
export function writeNarrowly(
  root: ModelElement,
  syntax: Syntax,
  tree: Originals | undefined,
  lineEnding: string,
  onMisread?: WriteOptions['onMisread'],
): string {
  if (tree?.root.matches(root)) return tree.root.text;
  const options = { syntax, tree, lineEnding, doubts: new Doubts(), abridges: false, isChecked: true };
  // A new file has no spelling to give up, so there is one way to write it, and only a listener needs it read back.
  if (!tree && !onMisread) return new Draft(root, { ...options, isChecked: false }).text;
  const trial = tree ? bestTrialOf(root, options, tree.root.end >= LONG_FILE) : trialOf(root, options);
  const passages = onMisread ? misreadPassagesOf(trial) : [];
  if (passages.length > 0) onMisread?.(passages);
  return trial.draft.text;
}

function trialOf(root: ModelElement, options: DraftOptions): Trial {
  const draft = new Draft(root, options);
  return { draft, found: outline(options.syntax.readDocument(draft.sample).children ?? [], true) };
}

/** Writes drafts until one reads back as the model. Failing that, gives the closest that has every letter and digit. */
function bestTrialOf(root: ModelElement, options: DraftOptions, isLongFile: boolean): Trial {
  let abridges = !options.syntax.hasFarEffects;
  let best: Trial | undefined;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const trial = trialOf(root, { ...options, abridges });
    const suspects = suspectsOf(trial);
    if (suspects.size === 0) return trial;
    if (showsAll(trial, LETTER_OR_DIGIT) && (!best || losesLess(trial, best))) best = trial;
    // A sample with text left out can misread where the whole file would not, so the next attempt reads it all.
    // That is slow in a long file, which first gets one more abridged attempt with new gaps around the suspects.
    if (abridges && (attempt > 0 || !isLongFile)) abridges = false;
    else for (const suspect of suspects) options.doubts.raise(suspect);
  }
  if (best) return best;
  throw new FormatError(
    'unwritable',
    'Some text would not read back from this format as it stands. Save the document in another format.',
  );
}

/** The better trial is the one that keeps all punctuation and symbols, or else has fewer blocks that differ. */
function losesLess(trial: Trial, other: Trial): boolean {
  const hasAllText = showsAll(trial, ANY_CHARACTER);
  if (hasAllText !== showsAll(other, ANY_CHARACTER)) return hasAllText;
  return missingLineCount(trial) < missingLineCount(other);
}
