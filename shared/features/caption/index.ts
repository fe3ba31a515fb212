import type { Feature } from '../../editor.ts';

export const caption: Feature = {
  name: 'caption',
  schema(schema) {
    schema.register('caption', { isLimit: true, allowIn: ['table', 'imageBlock'], allowContentOf: '$block' });
  },
  converters(conversion) {
    for (const [view, parent] of Object.entries({ caption: 'table', figcaption: 'imageBlock' })) {
      conversion.for('upcast').elementToElement({
        view,
        model: (_, { builder }) => (builder.current.name === parent ? { name: 'caption' } : null),
      });
    }
    conversion.for('downcast').elementToElement({
      model: 'caption',
      view: ({ parent }, { writer }) =>
        writer.createEditableElement(parent?.name === 'imageBlock' ? 'figcaption' : 'caption'),
    });
  },
};
