import type { Feature } from '../../editor.ts';
import { convertBlocks } from '../paragraph/index.ts';
import { addQuoteCommands } from './commands.ts';

export const blockQuote: Feature = {
  name: 'blockQuote',
  schema(schema) {
    schema.register('blockQuote', { inheritAllFrom: '$container' });
  },
  converters(conversion) {
    conversion
      .for('upcast')
      .add(
        (quote, api) => api.convertElement(quote, 'blockQuote', undefined, () => convertBlocks(quote, api)),
        {
          name: 'blockquote',
        },
      );
    conversion.for('downcast').elementToElement({ model: 'blockQuote', view: 'blockquote' });
  },
  editing: addQuoteCommands,
};
