import type { JsonObject } from '../../json.ts';

declare module '../../names.ts' {
  interface CommandArguments {
    /** `imageSources` gives the sources that images from another document have in this one. */
    paste: { html?: string; text?: string; imageSources?: JsonObject };
  }
}
