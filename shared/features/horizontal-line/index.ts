import type { Feature } from '../../editor.ts';
import { insertObject } from '../../commands/insert-object.ts';
import { canInsert } from '../../editing/regions.ts';

export const horizontalLine: Feature = {
  name: 'horizontalLine',
  schema(schema) {
    schema.register('horizontalLine', { inheritAllFrom: '$blockObject' });
  },
  converters(conversion) {
    conversion.for('upcast').elementToElement({ view: 'hr', model: 'horizontalLine' });
    conversion.for('downcast').elementToElement({
      model: 'horizontalLine',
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
      isEnabled: () => canInsert(model, 'horizontalLine'),
      execute: () =>
        model.change((writer) => insertObject(writer, () => writer.createElement('horizontalLine'))),
    });
  },
};
