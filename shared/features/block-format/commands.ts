import { isRightToLeft } from '../../editing/direction.ts';
import { getLeadingBlock, getSelectedBlocks } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import { entriesOf } from '../../records.ts';

/** What a block does by itself, and so needs no attribute for. */
const NATURAL = {
  alignment: (block: ModelElement) => (isRightToLeft(block) ? 'right' : 'left'),
  direction: (block: ModelElement) => (isRightToLeft(block) ? 'rtl' : 'ltr'),
};

export function addBlockFormatCommands(editor: Editor): void {
  const { model, schema } = editor;
  for (const [key, natural] of entriesOf(NATURAL)) {
    const allows = (block: ModelElement | undefined): block is ModelElement =>
      !!block && schema.checkAttribute(block, key);
    editor.addCommand(key, {
      isEnabled: () => allows(getLeadingBlock(model)),
      value() {
        const block = getLeadingBlock(model);
        return block && (block.getAttribute(key) ?? natural(block));
      },
      execute(value) {
        model.change((writer) => {
          for (const block of getSelectedBlocks(model).filter(allows)) {
            const hadOwn = block.hasAttribute(key);
            writer.removeAttribute(key, block);
            // A style may align the block, so asking for the natural value a second time states it.
            if (value !== natural(block) || !hadOwn) writer.setAttribute(key, value, block);
          }
        });
      },
    });
  }
}
