export {};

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
}
