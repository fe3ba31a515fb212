export const FOOTNOTE = 'footnote';
export const FOOTNOTE_REFERENCE = 'footnoteReference';

declare module '../../names.ts' {
  interface CommandArguments {
    insertFootnote: undefined;
  }

  interface ElementNames {
    [FOOTNOTE]: true;
    [FOOTNOTE_REFERENCE]: true;
  }

  interface AttributeNames {
    noteId: true;
  }
}
