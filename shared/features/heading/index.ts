import type { Feature } from '../../editor.ts';
import { addHeadingCommands } from './commands.ts';

const LEVELS = [1, 2, 3, 4, 5, 6];

export const heading: Feature = {
  name: 'heading',
  schema(schema) {
    for (const level of LEVELS) schema.register(`heading${level}`, { inheritAllFrom: '$block' });
  },
  converters(conversion) {
    for (const level of LEVELS) {
      const names = { model: `heading${level}`, view: `h${level}` };
      conversion.for('upcast').elementToElement(names);
      conversion.for('downcast').elementToElement(names);
    }
  },
  editing: (editor) =>
    addHeadingCommands(
      editor,
      LEVELS.map((level) => `heading${level}`),
    ),
};
