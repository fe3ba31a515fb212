import { elementAttributeCommand, elementsAround, elementAround } from '../../commands/element-attribute.ts';
import { findRuns, outermost } from '../../editing/containers.ts';
import { getLeadingBlock, getSelectedBlocks, type EditResult } from '../../editing/regions.ts';
import type { Command, Editor } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import { ModelPosition } from '../../model/position.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import type { Region } from '../../selection/region.ts';
import { splitBlock } from '../typing/enter.ts';
import { LIST, LIST_ITEM } from './names.ts';
import {
  dissolveHeadlessItem,
  indentItem,
  itemOf,
  outdentItem,
  unlistItem,
  wrapInList,
} from './structure.ts';

type ListKind = 'bulleted' | 'numbered' | 'task';

export function addListCommands(editor: Editor): void {
  const { model } = editor;
  for (const kind of ['bulleted', 'numbered', 'task'] as const)
    editor.addCommand(`${kind}List`, listCommand(model, kind));
  editor.addCommand('listStyle', elementAttributeCommand(model, 'listStyle', LIST));
  editor.addCommand('listStart', {
    ...elementAttributeCommand(model, 'listStart', LIST),
    isEnabled: () => elementAround(model.selection.main, LIST)?.getAttribute('listType') === 'numbered',
  });
  editor.addCommand('toggleTask', {
    isEnabled: () => elementAround(model.selection.main, LIST_ITEM)?.hasAttribute('checked') ?? false,
    execute: () =>
      model.change((writer) => elementsAround(model, LIST_ITEM).forEach((item) => toggleTask(writer, item))),
  });

  editor.addRule('enter', LIST_ITEM, splitItem);
  editor.addRule('backspace', LIST_ITEM, (writer, { head }, item) => {
    if (!head.isAtStart || head.parent !== item.getChild(0)) return undefined;
    outdentItem(writer, item);
    return 'follow';
  });
  editor.addRule('backspace', PARAGRAPH, closeGapBetweenLists);
  for (const [key, change] of [
    ['tab', indentItem],
    ['shiftTab', outdentItem],
  ] as const) {
    editor.addRule(key, LIST_ITEM, (writer, _, item) => {
      change(writer, item);
      return 'follow';
    });
  }
  model.registerPostFixer((writer, { parents, elements }) => {
    for (const item of parents) {
      if (item.is('element', LIST_ITEM) && item.isAttached() && !elements.has(item))
        dissolveHeadlessItem(writer, item);
    }
  });
}

export function toggleTask(writer: ModelWriter, item: ModelElement): void {
  if (item.hasAttribute('checked'))
    writer.setAttribute('checked', item.getAttribute('checked') === false, item);
}

function kindOf(item: ModelElement | null): ListKind | null {
  if (!item) return null;
  if (item.hasAttribute('checked')) return 'task';
  return item.parent?.getAttribute('listType') === 'numbered' ? 'numbered' : 'bulleted';
}

/** Makes the selected blocks items of this kind, or takes them out of their list if they all are. */
function listCommand(model: Model, kind: ListKind): Command {
  const listType = kind === 'numbered' ? 'numbered' : 'bulleted';
  const canBeListed = (block: ModelElement | undefined): boolean =>
    !!block?.parent && model.schema.checkChild(block.parent, LIST);
  return {
    isEnabled: () => canBeListed(getLeadingBlock(model)),
    value: () => kindOf(itemOf(getLeadingBlock(model))) === kind,
    execute() {
      const blocks = getSelectedBlocks(model).filter(canBeListed);
      const items = [...new Set(blocks.flatMap((block) => itemOf(block) ?? []))];
      model.change((writer) => {
        if (blocks.every((block) => kindOf(itemOf(block)) === kind)) {
          for (const item of items) {
            while (item.parent && itemOf(item.parent)) outdentItem(writer, item);
            unlistItem(writer, item);
          }
          return;
        }
        const loose = outermost(blocks.filter((block) => !itemOf(block)));
        for (const item of items) {
          const list = item.findAncestor(LIST);
          if (list && kind !== 'task' && list.getAttribute('listType') !== listType) {
            writer.setAttributes({ listType, listStart: null, listStyle: null }, list);
          }
          writer.setAttribute(
            'checked',
            kind === 'task' ? (item.getAttribute('checked') ?? false) : null,
            item,
          );
        }
        for (const run of findRuns(loose))
          wrapInList(writer, run, { listType }, kind === 'task' ? { checked: false } : {});
      });
    },
  };
}

/** An empty item leaves its level; any other is split. */
function splitItem(writer: ModelWriter, { head }: Region, item: ModelElement): EditResult | undefined {
  const block = head.parent;
  if (block.parent !== item) return undefined;
  const isOnlyText = !block.previousSibling && (!block.nextSibling || block.nextSibling.name === LIST);
  if (block.isEmpty && isOnlyText) {
    outdentItem(writer, item);
    return ModelPosition.at(block);
  }
  const isPushedDown = head.isAtStart && !block.isEmpty && !block.previousSibling;
  const second = block.isEmpty && block.previousSibling ? block : splitBlock(writer, head).parent;
  const added = writer.split(ModelPosition.before(second)).nodeAfter;
  const fresh = isPushedDown ? item : added;
  if (fresh?.hasAttribute('checked')) writer.setAttribute('checked', false, fresh);
  return ModelPosition.at(second);
}

function closeGapBetweenLists(
  writer: ModelWriter,
  _: Region,
  paragraph: ModelElement,
): EditResult | undefined {
  const list = paragraph.previousSibling;
  if (!paragraph.isEmpty || !list?.is('element', LIST)) return undefined;
  const caret = writer.model.schema.getNearestSelectionRange(ModelPosition.after(list), 'backward');
  writer.remove(paragraph);
  if (list.nextSibling?.getAttribute('listType') === list.getAttribute('listType'))
    writer.merge(ModelPosition.after(list));
  return caret ?? 'follow';
}
