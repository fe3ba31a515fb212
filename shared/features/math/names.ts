export {};

declare module '../../names.ts' {
  interface CommandArguments {
    insertMath: { tex: string; display?: boolean };
  }
}
