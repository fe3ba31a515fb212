import type { Feature } from '../../editor.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import { formatLine, formatPrefix } from './blocks.ts';
import { formatFormula, formatLink, formatText, linkAddress } from './inline.ts';

/** In HTML and Word documents the commonest of Markdown's marks are shortcuts, and addresses become links. */
export const autoformat: Feature = {
  name: 'autoformat',
  editing(editor) {
    editor.addRule('typed', PARAGRAPH, formatPrefix);
    editor.addRule('enter', PARAGRAPH, formatLine);
    for (const rule of [formatText, formatLink, formatFormula]) editor.addRule('typed', '$block', rule);
    editor.addRule('typed', '$block', (writer, { head }) =>
      linkAddress(writer, head, ' ') ? head : undefined,
    );
    // Enter goes on to do what it does anyway.
    editor.addRule('enter', '$block', (writer, { head }) => void linkAddress(writer, head, ''));
  },
};
