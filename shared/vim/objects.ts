import type { Cell } from '../selection/row-selection.ts';
import type { Extent } from './extent.ts';
import { bracketObject, quoteObject } from './pairs.ts';
import { paragraphObject, sentenceObject } from './prose.ts';
import { wordObject } from './words.ts';

/** `isExtending`: a visual selection is to grow by the next such object. */
type TextObject = (cursor: Cell, count: number, isAround: boolean, isExtending: boolean) => Extent | null;

const word =
  (isBig: boolean): TextObject =>
  (cursor, count, isAround, isExtending) =>
    wordObject(cursor, count, isAround, isBig, isExtending);
const brackets =
  (pair: string): TextObject =>
  (cursor, count, isAround) =>
    bracketObject(cursor, count, isAround, pair);
const quotes =
  (quote: string): TextObject =>
  (cursor, count, isAround) =>
    quoteObject(cursor, count, isAround, quote);

export const OBJECTS: ReadonlyMap<string, TextObject> = new Map<string, TextObject>([
  ['w', word(false)],
  ['W', word(true)],
  ['s', sentenceObject],
  ['p', paragraphObject],
  ...['"', "'", '`'].map((quote) => [quote, quotes(quote)] as const),
  ...['()b', '{}B', '[]', '<>'].flatMap((names) =>
    names.split('').map((name) => [name, brackets(names)] as const),
  ),
]);
