export const IMAGE_BLOCK = 'imageBlock';
export const IMAGE_INLINE = 'imageInline';

export const IMAGES = [IMAGE_BLOCK, IMAGE_INLINE] as const;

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

  interface ElementNames {
    [IMAGE_BLOCK]: true;
    [IMAGE_INLINE]: true;
  }

  interface AttributeNames {
    src: true;
    alt: true;
    title: true;
    width: true;
    height: true;
    imageAttributes: true;
  }
}
