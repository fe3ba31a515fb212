import type { DowncastApi } from '../../conversion/downcast.ts';
import type { Feature } from '../../editor.ts';
import { markAsBlock } from '../../html/elements.ts';
import type { ModelElement } from '../../model/element.ts';
import { isText, textOf } from '../../values.ts';
import type { ViewElement } from '../../view/element.ts';
import { keptAttributesFor } from '../opaque/attributes.ts';
import { KEPT_INLINE } from '../opaque/names.ts';
import { addCodeCommands } from './commands.ts';
import { CODE_BLOCK, CODE_LINE } from './names.ts';
import { upcastCodeBlock, upcastLineBreak } from './upcast.ts';

export const codeBlock: Feature = {
  name: 'codeBlock',
  schema(schema) {
    // `verbatim` marks source text that is edited like code but written as it is: raw HTML and front matter.
    schema.register(CODE_BLOCK, {
      allowWhere: '$container',
      allowAttributes: ['language', 'verbatim', 'codeAttributes'],
    });
    schema.register(CODE_LINE, { isBlock: true, allowIn: CODE_BLOCK, allowChildren: '$text' });
    schema.setAttributeProperties('language', { values: isText });
    schema.setAttributeProperties('verbatim', { values: ['html', 'frontMatter'] });
    schema.addChildCheck((context, child) =>
      context.last.name === CODE_LINE ? child.name === '$text' || child.name === KEPT_INLINE : undefined,
    );
    // Markup that a file has inside its code is kept, but none can be added.
    schema.addAttributeCheck((context, key) =>
      key !== 'keptWrappers' && context.endsWith(`${CODE_LINE} $text`) ? false : undefined,
    );
  },
  converters(conversion) {
    conversion
      .for('upcast')
      .add(upcastCodeBlock, { name: 'pre' })
      .add(upcastLineBreak, { name: 'br', priority: 'high' });
    conversion
      .for('editingDowncast')
      .elementToElement({ model: CODE_LINE, view: 'div' })
      .elementToElement({
        model: CODE_BLOCK,
        view: (block, { writer }) =>
          writer.createContainerElement('pre', {
            spellcheck: 'false',
            'data-language': textOf(block.getAttribute('language')),
            'data-verbatim': textOf(block.getAttribute('verbatim')),
          }),
      });
    conversion
      .for('dataDowncast')
      .elementToElement({
        model: CODE_LINE,
        view(line, { writer }) {
          // A reader drops the newline that ends the block, so an empty last line needs one more.
          const count = line.previousSibling ? 1 + Number(line.isEmpty && !line.nextSibling) : 0;
          return writer.createDocumentFragment(count > 0 ? [writer.createText('\n'.repeat(count))] : []);
        },
      })
      .elementToElement({
        model: CODE_BLOCK,
        view(block, api) {
          if (block.hasAttribute('verbatim')) return verbatimView(block, api);
          const kept = keptAttributesFor(block.getAttribute('codeAttributes'), 'data');
          const code = api.writer.createContainerElement('code', kept);
          const language = textOf(block.getAttribute('language'));
          if (language) code.addClass(`language-${language.replace(/\s+/g, '-')}`);
          api.setSlot(code);
          return api.writer.createContainerElement('pre', undefined, [code]);
        },
      });
  },
  editing: addCodeCommands,
};

function verbatimView(block: ModelElement, api: DowncastApi): ViewElement {
  api.setSlot(api.writer.createDocumentFragment(), () => false);
  const text = block
    .getChildElements()
    .map((line) => line.getFlatText())
    .join('\n');
  const source =
    block.getAttribute('verbatim') === 'html' ? text : `<!--\n${text.replaceAll('-->', '--&gt;')}\n-->`;
  return markAsBlock(api.writer.createRawElement('div', undefined, { kind: 'html', source }));
}
