import { Radical, Sigma } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const MATH_ENTRIES = {
  inlineMath: {
    label: 'Formula…',
    icon: Radical,
    keys: ['Mod+M'],
    macKeys: ['Ctrl+Mod+M'],
    leadsTo: 'insertMath',
    menu: 'notesAndFormulas',
    toolbar: 'extras@2',
    run: { window: true },
  },
  blockMath: {
    label: 'Formula Block…',
    icon: Sigma,
    keys: ['Mod+Shift+M'],
    leadsTo: 'insertMath',
    menu: 'notesAndFormulas',
    run: { window: true },
  },
} as const satisfies CommandEntries;
