import { SquareCode } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const CODE_BLOCK_ENTRIES = {
  codeBlock: {
    label: 'Code Block',
    icon: SquareCode,
    keys: ['Mod+Shift+C'],
    isToggle: true,
    menu: 'containers',
    toolbar: 'extras@1',
    run: { engine: ['codeBlock'] },
  },
  codeLanguage: {
    label: 'Code Language…',
    menu: 'containers',
    contextMenu: 'block',
    run: { pick: 'codeLanguage' },
  },
} as const satisfies CommandEntries;
