import { editRegions } from '../../editing/regions.ts';
import type { Feature } from '../../editor.ts';
import { SOFT_BREAK } from '../../schema/definitions.ts';
import { textOf } from '../values.ts';
import { deleteAtRegions } from './delete.ts';
import { breakAtRegions } from './enter.ts';
import { leaveFormatting, typeAtRegions } from './input.ts';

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
    for (const [key, command] of [
      ['tab', 'indent'],
      ['shiftTab', 'outdent'],
    ] as const) {
      editor.addCommand(key, {
        execute() {
          const { main } = model.selection;
          const isInText = main.range.isFlat && schema.holdsText(main.from.parent);
          let isHandled = false as boolean;
          model.change((writer) => {
            if (main.range.isFlat) {
              editRegions(writer, (region) => {
                const result = editor.applyRules(key, writer, region);
                isHandled ||= result !== undefined;
                return result ?? 'follow';
              });
            }
            if (isHandled) return;
            if (key === 'tab' && isInText && !(main.from.isAtStart && editor.query(command).isEnabled)) {
              editor.execute('input', '\t');
            } else {
              editor.execute(command);
            }
          });
        },
      });
    }
  },
};
