export {};

declare module '../../names.ts' {
  interface CommandArguments {
    indent: undefined;
    outdent: undefined;
  }
}
