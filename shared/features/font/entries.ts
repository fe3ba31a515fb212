import { ALargeSmall, Baseline, Type } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const FONT_ENTRIES = {
  fontFamily: { label: 'Font…', icon: Type, menu: 'fonts', toolbar: 'fonts@2', run: { pick: 'fontFamily' } },
  fontSize: {
    label: 'Font Size…',
    icon: ALargeSmall,
    menu: 'fonts',
    toolbar: 'fonts@3',
    run: { pick: 'fontSize' },
  },
  fontColor: {
    label: 'Text Colour…',
    icon: Baseline,
    menu: 'fonts',
    toolbar: 'fonts@1',
    run: { pick: 'fontColor' },
  },
} as const satisfies CommandEntries;
