export {};

declare module '../../names.ts' {
  interface CommandArguments {
    bulletedList: undefined;
    numberedList: undefined;
    taskList: undefined;
    toggleTask: undefined;
    /** A CSS `list-style-type`. */
    listStyle: string | null;
    listStart: number | null;
  }
}
