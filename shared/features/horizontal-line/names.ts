export const HORIZONTAL_LINE = 'horizontalLine';

declare module '../../names.ts' {
  interface CommandArguments {
    horizontalLine: undefined;
  }

  interface ElementNames {
    [HORIZONTAL_LINE]: true;
  }
}
