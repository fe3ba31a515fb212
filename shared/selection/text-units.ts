import { OBJECT_CHARACTER } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { Direction } from '../model/tree-walker.ts';

export type TextUnit = 'codePoint' | 'character' | 'word';

/** How far round a position text is read. A longer word takes more than one step. */
const REACH = 512;

const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' });
const words = new Intl.Segmenter(undefined, { granularity: 'word' });

const WORD_BREAK = /[^\p{L}\p{N}\p{M}_'’]/u;
const WRITTEN_WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;
const PUNCTUATION = /^(?![_'’\uFFFC])[\p{P}\p{S}]/u;
const SIMPLE_TEXT = /^[ -~]*$/;

export function splitGraphemes(text: string): string[] {
  return SIMPLE_TEXT.test(text)
    ? text.split('')
    : Array.from(graphemes.segment(text), ({ segment }) => segment);
}

/** The position one unit further within the same parent, or the same position at the parent's edge. */
export function stepInText(position: ModelPosition, direction: Direction, unit: TextUnit): ModelPosition {
  const { parent, offset } = position;
  const isForward = direction === 'forward';
  const text = isForward
    ? parent.getFlatText(offset, offset + REACH)
    : parent.getFlatText(offset - REACH, offset);
  const length = text ? measureUnit(text, isForward, unit) : 0;
  return position.getShiftedBy(isForward ? length : -length);
}

/** What Ctrl with an arrow or Backspace goes over: any spaces, and then a word or a run of punctuation. */
export function stepOverWord(position: ModelPosition, direction: Direction): ModelPosition {
  const { parent, offset } = position;
  const isForward = direction === 'forward';
  const text = isForward
    ? parent.getFlatText(offset, offset + REACH)
    : parent.getFlatText(offset - REACH, offset);
  const characters = isForward ? splitGraphemes(text) : splitGraphemes(text).reverse();
  const lengthUpTo = (index: number): number =>
    characters.slice(0, index < 0 ? undefined : index).join('').length;
  const shifted = (length: number): ModelPosition => position.getShiftedBy(isForward ? length : -length);
  const first = characters.findIndex((character) => !/^[^\S\n]$/.test(character));
  if (first < 0 || (first > 0 && characters[first] === '\n')) return shifted(lengthUpTo(first));
  if (!PUNCTUATION.test(characters[first] ?? ''))
    return stepInText(shifted(lengthUpTo(first)), direction, 'word');
  return shifted(
    lengthUpTo(characters.findIndex((character, index) => index > first && !PUNCTUATION.test(character))),
  );
}

/** The word that the position is in or touches. */
export function wordAt(position: ModelPosition): ModelRange | null {
  const { parent, offset } = position;
  const from = Math.max(offset - REACH, 0);
  const segments = words.segment(parent.getFlatText(from, offset + REACH));
  const word = [offset, offset - 1]
    .map((at) => segments.containing(at - from))
    .find((one) => one?.isWordLike);
  if (!word) return null;
  const start = ModelPosition.at(parent, from + word.index);
  return new ModelRange(start, start.getShiftedBy(word.segment.length));
}

/** The length of the unit at the start of the text, or at its end. */
function measureUnit(text: string, isForward: boolean, unit: TextUnit): number {
  const edge = isForward ? 0 : text.length - 1;
  if (text[edge] === OBJECT_CHARACTER || text[edge] === '\n') return 1;
  if (unit === 'codePoint') return (isForward ? /^./su : /.$/su).exec(text)?.[0].length ?? 1;
  if (unit === 'character') {
    const isSimple = SIMPLE_TEXT.test(isForward ? text.slice(0, 2) : text.slice(-2));
    return isSimple ? 1 : (graphemes.segment(text).containing(edge)?.segment.length ?? 1);
  }
  if (WRITTEN_WITHOUT_SPACES.test(text[edge] ?? ''))
    return words.segment(text).containing(edge)?.segment.length ?? 1;
  const [first = '', ...rest] = isForward ? splitGraphemes(text) : splitGraphemes(text).reverse();
  const end = rest.findIndex((character) => WORD_BREAK.test(character));
  return first.length + rest.slice(0, end < 0 ? undefined : end).join('').length;
}
