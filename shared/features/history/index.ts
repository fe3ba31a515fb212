import type { Feature } from '../../editor.ts';

export const history: Feature = {
  name: 'history',
  editing(editor) {
    const { model } = editor;
    editor.addCommand('undo', { isEnabled: () => model.history.canUndo, execute: () => model.undo() });
    editor.addCommand('redo', { isEnabled: () => model.history.canRedo, execute: () => model.redo() });
  },
};
