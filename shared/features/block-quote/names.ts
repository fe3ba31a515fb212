export {};

declare module '../../names.ts' {
  interface CommandArguments {
    blockQuote: undefined;
  }
}
