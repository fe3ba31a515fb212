import type { Feature } from '../../editor.ts';
import { isText } from '../../values.ts';
import { CODE_BLOCK } from '../code-block/names.ts';
import { FOOTNOTE } from '../footnote/names.ts';
import { LIST } from '../list/names.ts';

/**
 * What a Markdown source says and the page does not show. As attributes, it moves with its content.
 *
 * - `endsLine` marks a space that is a line end in the source.
 * - `spelling` is the source of a block that came from outside the file, such as pasted Markdown. The writer uses it
 *   as it uses the file's own text, so it stays of use when the block is edited.
 */
export const sourceForm: Feature = {
  name: 'sourceForm',
  schema(schema) {
    schema.extend('$text', { allowAttributes: 'endsLine' });
    schema.setAttributeProperties('endsLine', { values: [true], passesToTyping: false });
    for (const name of ['$block', '$blockObject', '$container', LIST, CODE_BLOCK, FOOTNOTE] as const)
      schema.extend(name, { allowAttributes: 'spelling' });
    schema.setAttributeProperties('spelling', { values: isText, copyOnSplit: false });
  },
};
