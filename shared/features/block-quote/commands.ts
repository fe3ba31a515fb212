import { findRuns, joinAlike, lift, outermost, rangeOfRun } from '../../editing/containers.ts';
import { getLeadingBlock, getSelectedBlocks, type EditResult } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import type { ModelParent } from '../../model/parent.ts';
import { ModelPosition } from '../../model/position.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { LIST_ITEM } from '../list/names.ts';
import { BLOCK_QUOTE } from './names.ts';

export function addQuoteCommands(editor: Editor): void {
  const { model, schema } = editor;
  /** The block, or what holds it, as it stands in a quote. */
  const quoted = (block: ModelElement | undefined): ModelElement | null =>
    block?.closest(({ parent }) => parent?.name === BLOCK_QUOTE) ?? null;
  /** A list or a code block is quoted whole. */
  const quotable = (block: ModelElement | undefined): ModelElement | null =>
    block?.closest(
      ({ parent }) => !!parent && parent.name !== LIST_ITEM && schema.checkChild(parent, BLOCK_QUOTE),
    ) ?? null;

  editor.addCommand('blockQuote', {
    isEnabled: () => quotable(getLeadingBlock(model)) !== null,
    value: () => quoted(getLeadingBlock(model)) !== null,
    execute() {
      const blocks = getSelectedBlocks(model);
      const unquoted = blocks.filter((block) => !quoted(block));
      const targets = unquoted.length ? unquoted.map(quotable) : blocks.map(quoted);
      model.change((writer) => {
        for (const run of findRuns(outermost(targets.filter((target) => target !== null)))) {
          if (!unquoted.length) lift(writer, run);
          else if (schema.checkWrap(rangeOfRun(run), BLOCK_QUOTE))
            joinAlike(writer, writer.wrap(rangeOfRun(run), BLOCK_QUOTE));
        }
      });
    },
  });
  editor.addRule('enter', BLOCK_QUOTE, (writer, { head: { parent } }, quote) =>
    parent.isEmpty ? leaveQuote(writer, parent, quote) : undefined,
  );
  editor.addRule('backspace', BLOCK_QUOTE, (writer, { head }, quote) =>
    head.isAtStart && !head.parent.previousSibling ? leaveQuote(writer, head.parent, quote) : undefined,
  );
}

function leaveQuote(writer: ModelWriter, block: ModelParent, quote: ModelElement): EditResult | undefined {
  if (block.parent !== quote || !block.is('element')) return undefined;
  lift(writer, { first: block, last: block });
  return ModelPosition.at(block);
}
