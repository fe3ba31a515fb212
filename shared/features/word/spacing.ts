import { insertObject } from '../../commands/insert-object.ts';
import { canInsert, getLeadingBlock, getSelectedBlocks } from '../../editing/regions.ts';
import type { Feature } from '../../editor.ts';
import type { JsonValue } from '../../json.ts';
import { ModelElement } from '../../model/element.ts';
import { entriesOf, keysOf } from '../../records.ts';
import { WORD_OBJECT } from './names.ts';
import { PAGE_BREAK, SINGLE_SPACING } from './values.ts';

/** Word's own limits: lines as a multiple of single spacing, and space in points. */
const SPACINGS = {
  lineSpacing: {
    most: 132,
    property: 'line-height',
    css: (lines: number) => (lines * SINGLE_SPACING).toFixed(2),
  },
  spaceBefore: { most: 1584, property: 'margin-top', css: (points: number) => `${points}pt` },
  spaceAfter: { most: 1584, property: 'margin-bottom', css: (points: number) => `${points}pt` },
};

/** A paragraph's own spacing, each with a command of its name, and `pageBreak`. */
export const spacing: Feature = {
  name: 'spacing',
  schema(schema) {
    for (const [key, { most }] of entriesOf(SPACINGS)) {
      const values = (value: JsonValue): boolean =>
        typeof value === 'number' && value <= most && (key === 'lineSpacing' ? value > 0 : value >= 0);
      schema.extend('$block', { allowAttributes: key });
      schema.setAttributeProperties(key, { isFormatting: true, values });
    }
  },
  converters(conversion) {
    for (const [model, { property, css }] of entriesOf(SPACINGS)) {
      conversion.for('editingDowncast').attributeToAttribute({
        model,
        view: (value, block) => block.setStyle(property, css(Number(value))),
      });
    }
  },
  editing(editor) {
    const { model, schema } = editor;
    for (const key of keysOf(SPACINGS)) {
      const allows = (block: ModelElement | undefined, value?: JsonValue): boolean =>
        !!block && schema.checkAttribute(block, key, value ?? undefined);
      editor.addCommand(key, {
        isEnabled: () => allows(getLeadingBlock(model)),
        value: () => getLeadingBlock(model)?.getAttribute(key),
        execute(value) {
          const blocks = getSelectedBlocks(model).filter((block) => allows(block, value));
          model.change((writer) => blocks.forEach((block) => writer.setAttribute(key, value, block)));
        },
      });
    }
    editor.addCommand('pageBreak', {
      isEnabled: () => canInsert(model, WORD_OBJECT),
      execute: () =>
        model.change((writer) => insertObject(writer, () => new ModelElement(WORD_OBJECT, PAGE_BREAK))),
    });
  },
};
