import { Minus } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const HORIZONTAL_LINE_ENTRIES = {
  horizontalLine: {
    label: 'Horizontal Line',
    icon: Minus,
    menu: 'objects',
    toolbar: 'extras@4',
    run: { engine: ['horizontalLine'] },
  },
} as const satisfies CommandEntries;
