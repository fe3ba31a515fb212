export {};

declare module '../../names.ts' {
  interface AttributeNames {
    bare: true;
  }
}
