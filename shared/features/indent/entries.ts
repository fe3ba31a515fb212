import { ListIndentDecrease, ListIndentIncrease } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const INDENT_ENTRIES = {
  indent: {
    label: 'Increase Indent',
    icon: ListIndentIncrease,
    keys: ['Mod+]'],
    menu: 'indent',
    toolbar: 'rare@2',
    run: { engine: ['indent'] },
  },
  outdent: {
    label: 'Decrease Indent',
    icon: ListIndentDecrease,
    keys: ['Mod+['],
    menu: 'indent',
    toolbar: 'rare@1',
    run: { engine: ['outdent'] },
  },
} as const satisfies CommandEntries;
