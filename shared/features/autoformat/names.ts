export {};

declare module '../../names.ts' {
  interface CommandArguments {
    /** Formats typed Markdown that the caret has since moved out of. */
    settleTyping: undefined;
    /** Adds TeX to the formula that a typed `$$` has opened. */
    continueFormula: string;
  }
}
