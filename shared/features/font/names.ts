export {};

declare module '../../names.ts' {
  interface CommandArguments {
    fontColor: string | null;
    fontFamily: string | null;
    fontSize: string | null;
  }

  interface AttributeNames {
    fontColor: true;
    fontFamily: true;
    fontSize: true;
  }
}
