export {};

declare module '../../names.ts' {
  interface CommandArguments {
    /** Without `block`, the image is a block where no text is beside it. */
    insertImage: { src: string; alt?: string; block?: boolean };
    imageAlt: string | null;
    /** In pixels, or as HTML's `width` has it. */
    imageWidth: number | string | null;
    imageCaption: undefined;
    imageInline: undefined;
  }
}
