import { insertObject } from '../../commands/insert-object.ts';
import { canInsert } from '../../editing/regions.ts';
import type { Feature } from '../../editor.ts';
import { HORIZONTAL_LINE } from './names.ts';

export const horizontalLine: Feature = {
  name: 'horizontalLine',
  schema(schema) {
    schema.register(HORIZONTAL_LINE, { inheritAllFrom: '$blockObject' });
  },
  converters(conversion) {
    conversion.for('upcast').elementToElement({ view: 'hr', model: HORIZONTAL_LINE });
    conversion.for('downcast').elementToElement({
      model: HORIZONTAL_LINE,
      view(_, { writer }) {
        const line = writer.createEmptyElement('hr');
        line.setCustomProperty('label', 'Horizontal line');
        return line;
      },
    });
  },
  editing(editor) {
    const { model } = editor;
    editor.addCommand('horizontalLine', {
      isEnabled: () => canInsert(model, HORIZONTAL_LINE),
      execute: () =>
        model.change((writer) => insertObject(writer, () => writer.createElement(HORIZONTAL_LINE))),
    });
  },
};
