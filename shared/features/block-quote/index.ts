import type { Feature } from '../../editor.ts';
import { convertBlocks } from '../paragraph/index.ts';
import { addQuoteCommands } from './commands.ts';
import { BLOCK_QUOTE } from './names.ts';

export const blockQuote: Feature = {
  name: 'blockQuote',
  schema(schema) {
    schema.register(BLOCK_QUOTE, { inheritAllFrom: '$container' });
  },
  converters(conversion) {
    conversion
      .for('upcast')
      .add(
        (quote, api) => api.convertElement(quote, BLOCK_QUOTE, undefined, () => convertBlocks(quote, api)),
        {
          name: 'blockquote',
        },
      );
    conversion.for('downcast').elementToElement({ model: BLOCK_QUOTE, view: 'blockquote' });
  },
  editing: addQuoteCommands,
};
