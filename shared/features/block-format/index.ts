import type { Upcast } from '../../conversion/upcast.ts';
import type { Feature } from '../../editor.ts';
import type { AttributeName } from '../../names.ts';
import { isIntegerBetween, textOf } from '../../values.ts';
import type { ViewElement } from '../../view/element.ts';
import { addBlockFormatCommands } from './commands.ts';
import { ALIGNMENTS } from './names.ts';

const PIXELS_PER_LEVEL = 40;
const INDENT_PROPERTY = 'margin-inline-start';

/** Alignment, indent and direction. */
export const blockFormat: Feature = {
  name: 'blockFormat',
  schema(schema) {
    schema.extend('$block', { allowAttributes: ['alignment', 'indent', 'direction'] });
    schema.setAttributeProperties('alignment', { isFormatting: true, values: ALIGNMENTS });
    schema.setAttributeProperties('indent', {
      isFormatting: true,
      values: isIntegerBetween(0, 100),
      default: 0,
    });
    schema.setAttributeProperties('direction', { values: ['ltr', 'rtl'] });
  },
  converters(conversion) {
    const upcast = conversion.for('upcast');
    upcastAlignment(upcast, 'alignment');
    upcast.attributeToAttribute({ view: 'dir', model: 'direction' });
    for (const property of [INDENT_PROPERTY, 'margin-left']) {
      upcast.attributeToAttribute({
        view: { styles: { [property]: /^[1-9]\d*px$/ } },
        model: {
          key: 'indent',
          value: (block) => parseInt(block.getStyle(property) ?? '') / PIXELS_PER_LEVEL,
        },
      });
    }
    conversion
      .for('downcast')
      .attributeToAttribute({ model: 'direction', view: 'dir' })
      .attributeToAttribute({
        model: 'alignment',
        view: (value, block) => block.setStyle('text-align', textOf(value) ?? ''),
      })
      .attributeToAttribute({
        model: 'indent',
        view: (level, block) => block.setStyle(INDENT_PROPERTY, `${Number(level) * PIXELS_PER_LEVEL}px`),
      });
  },
  editing: addBlockFormatCommands,
};

/** Reads `text-align`, or else the older `align`. */
export function upcastAlignment(upcast: Upcast, key: AttributeName): void {
  const fromAttribute = (block: ViewElement): string | undefined =>
    block.getAttribute('align')?.toLowerCase();
  upcast
    .attributeToAttribute({ view: 'align', model: { key, value: fromAttribute } })
    .attributeToAttribute({ view: { styles: 'text-align' }, model: key })
    // Word writes both. Were one of them kept, it would come back when the alignment is removed.
    .attributeToAttribute({
      view: { styles: 'text-align', attributes: 'align' },
      model: { key, value: (block) => block.getStyle('text-align') },
    });
}
