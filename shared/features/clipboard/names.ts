import type { JsonObject } from '../../json.ts';

declare module '../../names.ts' {
  interface CommandArguments {
    /**
     * `imageSources` gives the sources that images from another document have in this one. `editorMode` is the
     * language of text from a code editor, by VS Code's name for it. Text that `isLiteral` is not read as Markdown.
     */
    paste: {
      html?: string;
      text?: string;
      imageSources?: JsonObject;
      editorMode?: string;
      isLiteral?: boolean;
    };
  }
}
