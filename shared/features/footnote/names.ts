export {};

declare module '../../names.ts' {
  interface CommandArguments {
    insertFootnote: undefined;
  }
}
