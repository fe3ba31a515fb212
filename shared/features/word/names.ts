import type { MarkerName } from '../../names.ts';
import type { WordValues } from './values.ts';

export const WORD_OBJECT = 'wordObject';
export const WORD_BLOCK = 'wordBlock';
export const WORD_CONTAINER = 'wordContainer';

/** Fields, bookmarks and any other marks of a Word file that are kept in their place. */
const WORD_MARK_GROUP = 'word';

export function wordMarkerOf(id: number): MarkerName {
  return `${WORD_MARK_GROUP}:${id}`;
}

export function isWordMarker(name: MarkerName): boolean {
  return name.startsWith(`${WORD_MARK_GROUP}:`);
}

declare module '../../names.ts' {
  interface CommandArguments {
    /** A style's id. */
    paragraphStyle: string;
    /** As a multiple of single spacing. */
    lineSpacing: number | null;
    /** In points. */
    spaceBefore: number | null;
    spaceAfter: number | null;
    pageBreak: undefined;
  }

  interface ElementNames {
    [WORD_OBJECT]: true;
    [WORD_BLOCK]: true;
    [WORD_CONTAINER]: true;
  }

  interface AttributeNames extends Record<keyof WordValues, true> {
    kind: true;
    text: true;
    xml: true;
    isInRun: true;
    open: true;
    close: true;
    hasPageTexts: true;
    wordStyle: true;
    wordNumber: true;
    lineSpacing: true;
    spaceBefore: true;
    spaceAfter: true;
  }

  interface MarkerGroups {
    [WORD_MARK_GROUP]: true;
  }
}
