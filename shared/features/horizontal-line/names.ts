export {};

declare module '../../names.ts' {
  interface CommandArguments {
    horizontalLine: undefined;
  }
}
