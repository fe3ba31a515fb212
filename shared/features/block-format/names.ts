export const ALIGNMENTS = ['left', 'center', 'right', 'justify'] as const;

export type Alignment = (typeof ALIGNMENTS)[number];

declare module '../../names.ts' {
  interface CommandArguments {
    alignment: Alignment | null;
    direction: 'ltr' | 'rtl' | null;
  }

  interface AttributeNames {
    alignment: true;
    indent: true;
    direction: true;
  }
}
