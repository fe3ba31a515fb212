export type DeletionUnit = 'character' | 'word' | 'row';

declare module '../../names.ts' {
  interface CommandArguments {
    input: string;
    enter: undefined;
    softBreak: undefined;
    tab: undefined;
    shiftTab: undefined;
    leaveFormatting: undefined;
    backspace: DeletionUnit | undefined;
    delete: DeletionUnit | undefined;
  }
}
