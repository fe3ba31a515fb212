import type { Feature } from '../../editor.ts';
import { entriesOf, keysOf } from '../../records.ts';
import { addStyleCommands } from './commands.ts';
import type { BasicStyleName } from './names.ts';

interface BasicStyle {
  /** The tags that mean it. The first is the one that is written. */
  readonly tags: readonly [string, ...string[]];
  /** The declaration that means it on a `<span>`. */
  readonly css?: Readonly<Record<string, RegExp>>;
}

const STYLES: Readonly<Record<BasicStyleName, BasicStyle>> = {
  bold: { tags: ['strong', 'b'], css: { 'font-weight': /^(?:bold|bolder|[6-9]00)$/i } },
  italic: { tags: ['em', 'i'], css: { 'font-style': /^italic$/i } },
  underline: { tags: ['u'], css: { 'text-decoration': /^underline$/i } },
  strikethrough: { tags: ['s', 'del', 'strike'], css: { 'text-decoration': /^line-through$/i } },
  subscript: { tags: ['sub'], css: { 'vertical-align': /^sub$/i } },
  superscript: { tags: ['sup'], css: { 'vertical-align': /^super$/i } },
  highlight: { tags: ['mark'] },
  code: { tags: ['code'] },
};

export const basicStyles: Feature = {
  name: 'basicStyles',
  schema(schema) {
    schema.extend('$text', { allowAttributes: keysOf(STYLES) });
    for (const key of keysOf(STYLES)) {
      schema.setAttributeProperties(key, { isFormatting: true, values: [true] });
    }
    schema.setAttributeProperties('subscript', { excludes: 'superscript' });
  },
  converters(conversion) {
    const upcast = conversion.for('upcast');
    entriesOf(STYLES).forEach(([key, { tags, css }], index) => {
      for (const view of tags) upcast.elementToAttribute({ view, model: key });
      if (css) upcast.elementToAttribute({ view: { name: 'span', styles: css }, model: key });
      conversion.for('downcast').attributeToElement({
        model: key,
        view: (_, { writer }) => writer.createAttributeElement(tags[0], undefined, { priority: 10 + index }),
      });
    });
  },
  editing: (editor) => addStyleCommands(editor, keysOf(STYLES)),
};
