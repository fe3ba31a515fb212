export {};

declare module '../../names.ts' {
  interface AttributeNames {
    endsLine: true;
    spelling: true;
  }
}
