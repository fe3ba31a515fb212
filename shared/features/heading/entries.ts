import type { CommandEntries } from '../../catalogue/entry.ts';

export const BLOCK_STYLE_CHOICE = 'Paragraph style';

export const HEADING_ENTRIES = {
  paragraph: {
    label: 'Paragraph',
    keys: ['Mod+Alt+0'],
    isToggle: true,
    menu: 'blockStyles',
    toolbar: 'style',
    choice: BLOCK_STYLE_CHOICE,
    run: { engine: ['heading', 'paragraph'] },
  },
  heading1: {
    label: 'Heading 1',
    keys: ['Mod+1', 'Mod+Alt+1'],
    isToggle: true,
    menu: 'blockStyles',
    toolbar: 'style',
    choice: BLOCK_STYLE_CHOICE,
    run: { engine: ['heading', 'heading1'] },
  },
  heading2: {
    label: 'Heading 2',
    keys: ['Mod+2', 'Mod+Alt+2'],
    isToggle: true,
    menu: 'blockStyles',
    toolbar: 'style',
    choice: BLOCK_STYLE_CHOICE,
    run: { engine: ['heading', 'heading2'] },
  },
  heading3: {
    label: 'Heading 3',
    keys: ['Mod+3', 'Mod+Alt+3'],
    isToggle: true,
    menu: 'blockStyles',
    toolbar: 'style',
    choice: BLOCK_STYLE_CHOICE,
    run: { engine: ['heading', 'heading3'] },
  },
  heading4: {
    label: 'Heading 4',
    keys: ['Mod+4', 'Mod+Alt+4'],
    isToggle: true,
    menu: 'blockStyles',
    toolbar: 'style',
    choice: BLOCK_STYLE_CHOICE,
    run: { engine: ['heading', 'heading4'] },
  },
  heading5: {
    label: 'Heading 5',
    keys: ['Mod+5', 'Mod+Alt+5'],
    isToggle: true,
    menu: 'blockStyles',
    toolbar: 'style',
    choice: BLOCK_STYLE_CHOICE,
    run: { engine: ['heading', 'heading5'] },
  },
  heading6: {
    label: 'Heading 6',
    keys: ['Mod+6', 'Mod+Alt+6'],
    isToggle: true,
    menu: 'blockStyles',
    toolbar: 'style',
    choice: BLOCK_STYLE_CHOICE,
    run: { engine: ['heading', 'heading6'] },
  },
} as const satisfies CommandEntries;
