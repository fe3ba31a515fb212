import type { Feature } from '../../editor.ts';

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
};
