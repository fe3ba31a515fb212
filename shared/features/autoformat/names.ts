export {};

declare module '../../names.ts' {
  interface CommandArguments {
    /** Formats typed Markdown that the caret has since moved out of. With `true`, also an address that it is at. */
    settleTyping: boolean | undefined;
    /** Adds TeX to the formula that a typed `$$` has opened. */
    continueFormula: string;
  }
}
