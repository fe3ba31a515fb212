import { Captions, Image, ImagePlus, Scaling, TextCursorInput, TextWrap } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const IMAGE_ENTRIES = {
  chooseImage: {
    label: 'Image…',
    icon: Image,
    keys: ['Mod+Shift+I'],
    leadsTo: 'insertImage',
    menu: 'objects',
    toolbar: 'objects',
    run: { window: true },
  },
  linkImage: {
    label: 'Image by Address…',
    icon: ImagePlus,
    menu: 'objects',
    run: { window: true },
  },
  describeImage: {
    label: 'Alternative Text…',
    icon: TextCursorInput,
    leadsTo: 'imageAlt',
    menu: 'image',
    contextMenu: 'object',
    run: { window: true },
  },
  imageWidth: {
    label: 'Image Width…',
    icon: Scaling,
    menu: 'image',
    contextMenu: 'object',
    run: { pick: 'imageWidth' },
  },
  imageCaption: {
    label: 'Image Caption',
    icon: Captions,
    isToggle: true,
    menu: 'image',
    contextMenu: 'object',
    run: { engine: ['imageCaption'] },
  },
  imageInline: {
    label: 'Image in Line with Text',
    icon: TextWrap,
    isToggle: true,
    menu: 'image',
    contextMenu: 'object',
    run: { engine: ['imageInline'] },
  },
} as const satisfies CommandEntries;
