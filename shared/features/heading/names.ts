import type { ElementName } from '../../names.ts';
import type { PARAGRAPH } from '../../schema/definitions.ts';

export const HEADINGS = ['heading1', 'heading2', 'heading3', 'heading4', 'heading5', 'heading6'] as const;

export type HeadingName = (typeof HEADINGS)[number];

const HEADING_SET: ReadonlySet<string | undefined> = new Set(HEADINGS);

export function isHeading(name: string | undefined): name is HeadingName {
  return HEADING_SET.has(name);
}

/** Levels count from 1. One that there is no heading for gets the lowest. */
export function headingOfLevel(level: number): HeadingName {
  return HEADINGS[level - 1] ?? HEADINGS[5];
}

/** Zero for an element that is no heading. */
export function levelOfHeading(name: ElementName): number {
  return HEADINGS.findIndex((heading) => heading === name) + 1;
}

declare module '../../names.ts' {
  interface CommandArguments {
    heading: HeadingName | typeof PARAGRAPH;
  }

  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the registry.
  interface ElementNames extends Record<HeadingName, true> {}
}
