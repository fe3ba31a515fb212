import { getLeadingBlock, getSelectedBlocks } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import { BLOCK_QUOTE } from '../block-quote/names.ts';
import { isHeading } from '../heading/names.ts';
import { wordValue, type WordRole, type WordStyle } from './values.ts';

/** The document's own paragraph styles that the style picker lists. Lists have commands of their own. */
export function offeredStylesOf({ root }: Model): WordStyle[] {
  return wordValue(root, 'wordStyles')?.filter(({ isOffered, role }) => isOffered && role !== 'list') ?? [];
}

function roleOf(block: ModelElement): WordRole | undefined {
  if (block.name !== PARAGRAPH) return isHeading(block.name) ? block.name : undefined;
  return block.parent?.name === BLOCK_QUOTE ? 'quote' : 'body';
}

/** `paragraphStyle` takes a style's id, and has that of the style at the caret as its value. */
export function addStyleCommand(editor: Editor): void {
  const { model, schema } = editor;
  const all = (): readonly WordStyle[] => wordValue(model.root, 'wordStyles') ?? [];
  const canTake = (block: ModelElement | undefined): block is ModelElement =>
    !!block && schema.checkAttribute(block, 'wordStyle');
  editor.addCommand('paragraphStyle', {
    isEnabled: () => canTake(getLeadingBlock(model)),
    value() {
      const block = getLeadingBlock(model);
      const role = block && roleOf(block);
      const own = all().find(({ id }) => id === block?.getAttribute('wordStyle'));
      const applies =
        own && (own.role === role || (role === 'body' && own.role !== 'quote' && !isHeading(own.role)));
      return (applies ? own : all().find((style) => style.role === role && style.isUsual))?.id;
    },
    execute(id) {
      const style = all().find((each) => each.id === id);
      if (!style) return;
      model.change((writer) => {
        const isQuoted = getLeadingBlock(model)?.parent?.name === BLOCK_QUOTE;
        if (isQuoted !== (style.role === 'quote')) editor.execute('blockQuote');
        for (const block of getSelectedBlocks(model).filter(canTake)) {
          writer.rename(block, isHeading(style.role) ? style.role : PARAGRAPH);
          const isImplied = style.isUsual && style.role === roleOf(block);
          writer.setAttribute('wordStyle', isImplied ? undefined : style.id, block);
        }
      });
    },
  });
}
