export const WORD_OBJECT = 'wordObject';
export const WORD_BLOCK = 'wordBlock';
export const WORD_CONTAINER = 'wordContainer';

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
}
