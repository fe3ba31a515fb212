export {};

declare module '../../names.ts' {
  interface CommandArguments {
    fontColor: string | null;
    fontFamily: string | null;
    fontSize: string | null;
  }
}
