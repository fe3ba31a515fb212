/** Each is an attribute of text, and the command that switches it. */
export const BASIC_STYLES = [
  'bold',
  'italic',
  'underline',
  'strikethrough',
  'code',
  'subscript',
  'superscript',
  'highlight',
] as const;

export type BasicStyleName = (typeof BASIC_STYLES)[number];

declare module '../../names.ts' {
  interface CommandArguments extends Record<BasicStyleName, undefined> {
    removeFormat: undefined;
  }

  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the registry.
  interface AttributeNames extends Record<BasicStyleName, true> {}
}
