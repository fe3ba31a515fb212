import { Redo2, Undo2 } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const HISTORY_ENTRIES = {
  undo: {
    label: 'Undo',
    icon: Undo2,
    keys: ['Mod+Z'],
    menu: 'history',
    toolbar: 'leading',
    run: { engine: ['undo'] },
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    macKeys: ['Mod+Shift+Z'],
    menu: 'history',
    toolbar: 'leading',
    run: { engine: ['redo'] },
  },
} as const satisfies CommandEntries;
