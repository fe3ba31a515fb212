import { outermost } from '../../editing/containers.ts';
import { getLeadingBlock, getSelectedBlocks } from '../../editing/regions.ts';
import type { Feature } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { SOFT_BREAK } from '../../schema/definitions.ts';
import type { Schema } from '../../schema/schema.ts';
import { indentUnitOf, outdentLine } from '../code-block/commands.ts';
import { LIST_ITEM } from '../list/names.ts';
import { canIndentItem, indentItem, itemOf, outdentItem } from '../list/structure.ts';

type IndentStep = 1 | -1;

/** A list item changes its level, a line of code or of a plain file its leading white space, a block its margin. */
export const indent: Feature = {
  name: 'indent',
  editing(editor) {
    const { model, schema } = editor;
    for (const [name, step] of [
      ['indent', 1],
      ['outdent', -1],
    ] as const) {
      editor.addCommand(name, {
        isEnabled() {
          const block = getLeadingBlock(model);
          return !!block && (!model.selection.main.range.isFlat || canShift(schema, targetOf(block), step));
        },
        execute() {
          const targets = outermost(getSelectedBlocks(model).map(targetOf));
          model.change((writer) => {
            for (const target of targets) if (canShift(schema, target, step)) shift(writer, target, step);
          });
        },
      });
    }
    editor.addRule('backspace', '$block', (writer, { head }, block) => {
      if (!head.isAtStart || !block.hasAttribute('indent')) return undefined;
      shift(writer, block, -1);
      return 'follow';
    });
  },
};

function targetOf(block: ModelElement): ModelElement {
  return itemOf(block) ?? block;
}

function isPlainLine(schema: Schema, block: ModelElement): boolean {
  return schema.holdsText(block) && !schema.checkChild(block, SOFT_BREAK);
}

function canShift(schema: Schema, target: ModelElement, step: IndentStep): boolean {
  if (target.name === LIST_ITEM) return step < 0 || canIndentItem(target);
  if (isPlainLine(schema, target))
    return step > 0 ? !target.isEmpty : /^[ \t]/.test(target.getFlatText(0, 1));
  return schema.checkAttribute(target, 'indent', Number(target.getAttribute('indent') ?? 0) + step);
}

function shift(writer: ModelWriter, target: ModelElement, step: IndentStep): void {
  if (target.name === LIST_ITEM) (step > 0 ? indentItem : outdentItem)(writer, target);
  else if (!isPlainLine(writer.model.schema, target)) {
    writer.setAttribute('indent', Number(target.getAttribute('indent') ?? 0) + step, target);
  } else if (step > 0) writer.insertText(indentUnitOf(target), undefined, target);
  else outdentLine(writer, target);
}
