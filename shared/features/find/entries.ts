import { Search } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const FIND_ENTRIES = {
  find: {
    label: 'Find…',
    icon: Search,
    keys: ['Mod+F'],
    needs: 'document',
    menu: 'find',
    toolbar: 'trailing@1',
    run: { window: true },
  },
  findNext: {
    label: 'Find Next',
    keys: ['F3', 'Mod+G'],
    macKeys: ['Mod+G'],
    needs: 'document',
    menu: 'find',
    run: { window: true },
  },
  findPrevious: {
    label: 'Find Previous',
    keys: ['Shift+F3', 'Mod+Shift+G'],
    macKeys: ['Mod+Shift+G'],
    needs: 'document',
    menu: 'find',
    run: { window: true },
  },
  replace: {
    label: 'Replace…',
    keys: ['Mod+H'],
    macKeys: ['Mod+Alt+F'],
    needs: 'document',
    menu: 'find',
    run: { window: true },
  },
} as const satisfies CommandEntries;
