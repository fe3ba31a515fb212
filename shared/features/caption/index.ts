import type { Feature } from '../../editor.ts';
import type { ElementName } from '../../names.ts';
import { IMAGE_BLOCK } from '../image/names.ts';
import { TABLE } from '../table/names.ts';
import { CAPTION } from './names.ts';

export const caption: Feature = {
  name: 'caption',
  schema(schema) {
    schema.register(CAPTION, { isLimit: true, allowIn: [TABLE, IMAGE_BLOCK], allowContentOf: '$block' });
  },
  converters(conversion) {
    for (const [view, parent] of Object.entries<ElementName>({ caption: TABLE, figcaption: IMAGE_BLOCK })) {
      conversion.for('upcast').elementToElement({
        view,
        model: (_, { builder }) => (builder.current.name === parent ? { name: CAPTION } : null),
      });
    }
    conversion.for('downcast').elementToElement({
      model: CAPTION,
      view: ({ parent }, { writer }) =>
        writer.createEditableElement(parent?.name === IMAGE_BLOCK ? 'figcaption' : 'caption'),
    });
  },
};
