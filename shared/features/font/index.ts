import { textAttributeCommand } from '../../commands/text-attribute.ts';
import type { Feature } from '../../editor.ts';
import { entriesOf, keysOf } from '../../records.ts';
import { isText, textOf } from '../../values.ts';

const PROPERTIES = { fontColor: 'color', fontFamily: 'font-family', fontSize: 'font-size' };
const FONT_TAG_ATTRIBUTES = { fontColor: 'color', fontFamily: 'face' };

export const font: Feature = {
  name: 'font',
  schema(schema) {
    schema.extend('$text', { allowAttributes: keysOf(PROPERTIES) });
    for (const key of keysOf(PROPERTIES)) {
      schema.setAttributeProperties(key, { isFormatting: true, values: isText });
    }
  },
  converters(conversion) {
    for (const [key, property] of entriesOf(PROPERTIES)) {
      conversion.for('upcast').elementToAttribute({
        view: { name: 'span', styles: property },
        model: { key, value: (span) => span.getStyle(property) },
      });
      conversion.for('downcast').attributeToElement({
        model: key,
        view(value, { writer }) {
          const span = writer.createAttributeElement('span', undefined, { priority: 8 });
          span.setStyle(property, textOf(value) ?? '');
          return span;
        },
      });
    }
    for (const [key, attribute] of entriesOf(FONT_TAG_ATTRIBUTES)) {
      conversion.for('upcast').elementToAttribute({
        view: { name: 'font', attributes: { [attribute]: /^[^;]*[^;\s]$/ } },
        model: { key, value: (element) => element.getAttribute(attribute)?.trim() },
      });
    }
  },
  editing(editor) {
    for (const key of keysOf(PROPERTIES)) editor.addCommand(key, textAttributeCommand(editor.model, key));
  },
};
