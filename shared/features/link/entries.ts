import { Link, Unlink } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const LINK_ENTRIES = {
  editLink: {
    label: 'Link…',
    icon: Link,
    keys: ['Mod+K'],
    leadsTo: 'link',
    menu: 'objects',
    toolbar: 'objects',
    contextMenu: 'text',
    run: { window: true },
  },
  unlink: {
    label: 'Remove Link',
    icon: Unlink,
    menu: 'clear@1',
    contextMenu: 'text',
    run: { engine: ['unlink'] },
  },
} as const satisfies CommandEntries;
