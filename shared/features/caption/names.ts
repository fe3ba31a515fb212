export const CAPTION = 'caption';

declare module '../../names.ts' {
  interface ElementNames {
    [CAPTION]: true;
  }
}
