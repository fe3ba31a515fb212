export {};

declare module '../../names.ts' {
  interface CommandArguments {
    codeBlock: undefined;
    codeLanguage: string | null;
  }
}
