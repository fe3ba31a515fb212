export const LIST = 'list';
export const LIST_ITEM = 'listItem';

declare module '../../names.ts' {
  interface CommandArguments {
    bulletedList: undefined;
    numberedList: undefined;
    taskList: undefined;
    toggleTask: undefined;
    /** A CSS `list-style-type`. */
    listStyle: string | null;
    listStart: number | null;
  }

  interface ElementNames {
    [LIST]: true;
    [LIST_ITEM]: true;
  }

  interface AttributeNames {
    listType: true;
    listStart: true;
    listStyle: true;
    checked: true;
  }
}
