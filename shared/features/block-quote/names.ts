export const BLOCK_QUOTE = 'blockQuote';

declare module '../../names.ts' {
  interface CommandArguments {
    blockQuote: undefined;
  }

  interface ElementNames {
    [BLOCK_QUOTE]: true;
  }
}
