export {};

declare module '../../names.ts' {
  interface CommandArguments {
    acceptChange: undefined;
    rejectChange: undefined;
    acceptAllChanges: undefined;
    rejectAllChanges: undefined;
    nextChange: undefined;
  }
}
