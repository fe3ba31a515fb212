export const CODE_BLOCK = 'codeBlock';
export const CODE_LINE = 'codeLine';

declare module '../../names.ts' {
  interface CommandArguments {
    codeBlock: undefined;
    codeLanguage: string | null;
  }

  interface ElementNames {
    [CODE_BLOCK]: true;
    [CODE_LINE]: true;
  }

  interface AttributeNames {
    language: true;
    verbatim: true;
    codeAttributes: true;
  }
}
