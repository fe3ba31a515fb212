import { TextAlignCenter, TextAlignEnd, TextAlignJustify, TextAlignStart } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

const ALIGNMENT_CHOICE = 'Alignment';

export const BLOCK_FORMAT_ENTRIES = {
  alignLeft: {
    label: 'Align Left',
    icon: TextAlignStart,
    isToggle: true,
    menu: 'alignment',
    toolbar: 'fonts',
    choice: ALIGNMENT_CHOICE,
    run: { engine: ['alignment', 'left'] },
  },
  alignCenter: {
    label: 'Centre',
    icon: TextAlignCenter,
    keys: ['Mod+Shift+E'],
    isToggle: true,
    menu: 'alignment',
    toolbar: 'fonts',
    choice: ALIGNMENT_CHOICE,
    run: { engine: ['alignment', 'center'] },
  },
  alignRight: {
    label: 'Align Right',
    icon: TextAlignEnd,
    keys: ['Mod+Shift+R'],
    isToggle: true,
    menu: 'alignment',
    toolbar: 'fonts',
    choice: ALIGNMENT_CHOICE,
    run: { engine: ['alignment', 'right'] },
  },
  justify: {
    label: 'Justify',
    icon: TextAlignJustify,
    keys: ['Mod+Shift+J'],
    isToggle: true,
    menu: 'alignment',
    toolbar: 'fonts',
    choice: ALIGNMENT_CHOICE,
    run: { engine: ['alignment', 'justify'] },
  },
  leftToRight: {
    label: 'Left to Right',
    isToggle: true,
    menu: 'direction',
    run: { engine: ['direction', 'ltr'] },
  },
  rightToLeft: {
    label: 'Right to Left',
    isToggle: true,
    menu: 'direction',
    run: { engine: ['direction', 'rtl'] },
  },
} as const satisfies CommandEntries;
