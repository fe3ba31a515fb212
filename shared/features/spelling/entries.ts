import type { CommandEntries } from '../../catalogue/entry.ts';

export const SPELLING_ENTRIES = {
  toggleSpelling: {
    label: 'Check Spelling',
    keys: ['F7'],
    isToggle: true,
    menu: 'editingModes@1',
    run: { main: 'toggleSpelling' },
  },
} as const satisfies CommandEntries;
