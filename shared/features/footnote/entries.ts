import { Asterisk } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const FOOTNOTE_ENTRIES = {
  insertFootnote: {
    label: 'Footnote',
    icon: Asterisk,
    keys: ['Mod+Alt+F'],
    macKeys: ['Mod+Alt+E'],
    menu: 'notesAndFormulas',
    toolbar: 'extras@3',
    run: { engine: ['insertFootnote'] },
  },
} as const satisfies CommandEntries;
