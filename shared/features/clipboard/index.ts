import type { Feature } from '../../editor.ts';
import { fieldsOf, textOf } from '../../values.ts';
import { htmlOfEditorCode } from './clean-editor-code.ts';
import { paste } from './paste.ts';

export const clipboard: Feature = {
  name: 'clipboard',
  editing(editor) {
    editor.addCommand('paste', {
      execute(argument) {
        const { html, text, imageSources, editorMode, isLiteral } = fieldsOf(argument);
        const [plain, mode] = [textOf(text) ?? '', textOf(editorMode)];
        const markup = mode !== undefined && plain.trim() ? htmlOfEditorCode(plain, mode) : textOf(html);
        paste(editor, { html: markup, text: plain, isLiteral: isLiteral === true }, fieldsOf(imageSources));
      },
    });
  },
};
