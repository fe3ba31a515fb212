import { FileCode } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const SOURCE_ENTRIES = {
  toggleSource: {
    label: 'Source',
    icon: FileCode,
    keys: ['Mod+/'],
    isToggle: true,
    menu: 'panels',
    toolbar: 'trailing@2',
    run: { window: true },
  },
} as const satisfies CommandEntries;
