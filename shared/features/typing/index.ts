import type { Feature } from '../../editor.ts';
import { SOFT_BREAK } from '../../schema/definitions.ts';
import { textOf } from '../../values.ts';
import { deleteAtRegions } from './delete.ts';
import { breakAtRegions } from './enter.ts';
import { leaveFormatting, typeAtRegions } from './input.ts';
import { pressTab } from './tab.ts';

export const typing: Feature = {
  name: 'typing',
  editing(editor) {
    const { model, schema } = editor;
    editor.addCommand('input', { execute: (text) => typeAtRegions(editor, textOf(text) ?? '') });
    editor.addCommand('enter', { execute: () => breakAtRegions(editor, 'enter') });
    editor.addCommand('softBreak', {
      execute: () => breakAtRegions(editor, schema.isRegistered(SOFT_BREAK) ? 'softBreak' : 'enter'),
    });
    editor.addCommand('leaveFormatting', leaveFormatting(model));
    for (const [name, direction] of [
      ['backspace', 'backward'],
      ['delete', 'forward'],
    ] as const) {
      editor.addCommand(name, {
        execute: (unit) =>
          deleteAtRegions(editor, direction, unit === 'word' || unit === 'row' ? unit : 'character'),
      });
    }
    for (const key of ['tab', 'shiftTab'] as const)
      editor.addCommand(key, { execute: () => pressTab(editor, key) });
  },
};
