import { TextQuote } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const BLOCK_QUOTE_ENTRIES = {
  blockQuote: {
    label: 'Block Quote',
    icon: TextQuote,
    keys: ['Mod+Shift+B'],
    isToggle: true,
    menu: 'containers',
    toolbar: 'lists',
    run: { engine: ['blockQuote'] },
  },
} as const satisfies CommandEntries;
