export {};

declare module '../../names.ts' {
  interface CommandArguments {
    selectAll: undefined;
    selectNextOccurrence: undefined;
    selectAllOccurrences: undefined;
    selectLine: undefined;
    splitIntoLines: undefined;
    moveRowsUp: undefined;
    moveRowsDown: undefined;
  }
}
