export {};

declare module '../../names.ts' {
  interface CommandArguments {
    undo: undefined;
    redo: undefined;
  }
}
