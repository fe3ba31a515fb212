import { PanelLeft } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const OUTLINE_ENTRIES = {
  toggleOutline: {
    label: 'Outline',
    icon: PanelLeft,
    keys: ['Mod+Shift+O'],
    isToggle: true,
    menu: 'panels',
    toolbar: 'leading@1',
    run: { main: 'toggleOutline' },
  },
} as const satisfies CommandEntries;
