import type { PARAGRAPH } from '../../schema/definitions.ts';

export const HEADINGS = ['heading1', 'heading2', 'heading3', 'heading4', 'heading5', 'heading6'] as const;

export type HeadingName = (typeof HEADINGS)[number];

declare module '../../names.ts' {
  interface CommandArguments {
    heading: HeadingName | typeof PARAGRAPH;
  }
}
