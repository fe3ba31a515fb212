import type { CommandEntries } from '../../catalogue/entry.ts';

export const CARETS_ENTRIES = {
  selectAll: { label: 'Select All', keys: ['Mod+A'], menu: 'select', run: { engine: ['selectAll'] } },
  selectLine: { label: 'Select Line', keys: ['Mod+L'], menu: 'select', run: { engine: ['selectLine'] } },
  selectNextOccurrence: {
    label: 'Add Next Occurrence',
    keys: ['Mod+D'],
    menu: 'select',
    run: { engine: ['selectNextOccurrence'] },
  },
  selectAllOccurrences: {
    label: 'Select All Occurrences',
    keys: ['Mod+Shift+L'],
    menu: 'select',
    run: { engine: ['selectAllOccurrences'] },
  },
  splitIntoLines: {
    label: 'Split Selection into Lines',
    keys: ['Alt+Shift+I'],
    macKeys: ['Mod+Alt+L'],
    menu: 'select',
    run: { engine: ['splitIntoLines'] },
  },
  moveRowsUp: { label: 'Move Up', keys: ['Alt+Up'], menu: 'move', run: { engine: ['moveRowsUp'] } },
  moveRowsDown: { label: 'Move Down', keys: ['Alt+Down'], menu: 'move', run: { engine: ['moveRowsDown'] } },
} as const satisfies CommandEntries;
