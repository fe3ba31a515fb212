import type { Feature } from '../../editor.ts';
import { addHeadingCommands } from './commands.ts';
import { HEADINGS, levelOfHeading } from './names.ts';

export const heading: Feature = {
  name: 'heading',
  schema(schema) {
    for (const name of HEADINGS) schema.register(name, { inheritAllFrom: '$block' });
  },
  converters(conversion) {
    for (const model of HEADINGS) {
      const names = { model, view: `h${levelOfHeading(model)}` };
      conversion.for('upcast').elementToElement(names);
      conversion.for('downcast').elementToElement(names);
    }
  },
  editing: addHeadingCommands,
};
