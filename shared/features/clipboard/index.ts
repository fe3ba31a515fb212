import type { Feature } from '../../editor.ts';
import { fieldsOf, textOf } from '../../values.ts';
import { paste } from './paste.ts';

export const clipboard: Feature = {
  name: 'clipboard',
  editing(editor) {
    editor.addCommand('paste', {
      execute(argument) {
        const { html, text, imageSources } = fieldsOf(argument);
        paste(editor, { html: textOf(html), text: textOf(text) ?? '' }, fieldsOf(imageSources));
      },
    });
  },
};
