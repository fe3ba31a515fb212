/** Each is an attribute of text, and the command that switches it. */
export type BasicStyleName =
  'bold' | 'italic' | 'underline' | 'strikethrough' | 'subscript' | 'superscript' | 'highlight' | 'code';

declare module '../../names.ts' {
  interface CommandArguments extends Record<BasicStyleName, undefined> {
    removeFormat: undefined;
  }
}
