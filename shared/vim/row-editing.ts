// Copying, deleting and inserting whole rows, which keep their kind: an item stays an item, a line of code a line.
import { cloneFragment, takeBlocks } from '../editing/clip.ts';
import { getSelectedContent } from '../editing/selected-content.ts';
import { BLOCK_QUOTE } from '../features/block-quote/names.ts';
import { fitTo } from '../features/clipboard/paste.ts';
import { splitLines, toPlainText } from '../features/clipboard/plain-text.ts';
import { LIST, LIST_ITEM } from '../features/list/names.ts';
import { itemOf, joinLists } from '../features/list/structure.ts';
import { ModelElement } from '../model/element.ts';
import { ModelDocumentFragment } from '../model/fragment.ts';
import type { Model } from '../model/model.ts';
import type { ChildrenInput, ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter } from '../model/writer.ts';
import { PARAGRAPH, SOFT_BREAK } from '../schema/definitions.ts';
import type { Schema } from '../schema/schema.ts';
import type { Row } from '../selection/row.ts';

export type RowSide = 'before' | 'after';

export function areInOneLimit(schema: Schema, { start, end }: ModelRange): boolean {
  return schema.getLimitElement(start) === schema.getLimitElement(end);
}

/** Rows that are only part of a block come as bare text. */
export function copyRows(model: Model, top: Row, bottom: Row): ModelDocumentFragment {
  const { schema } = model;
  const inner = new ModelRange(top.start, bottom.end);
  if (!areInOneLimit(schema, inner)) {
    const rows = [...top.through(bottom)];
    return new ModelDocumentFragment(
      rows.flatMap((row) => takeBlocks(schema, getSelectedContent(model, row.range))),
    );
  }
  const isCaption = schema.isLimit(top.block) && !top.isObject;
  if (isCaption || (top.block === bottom.block && !(top.startsBlock && bottom.endsBlock))) {
    return getSelectedContent(model, inner);
  }
  const range = new ModelRange(
    top.startsBlock ? ModelPosition.before(top.block) : top.start,
    bottom.endsBlock ? ModelPosition.after(bottom.block) : bottom.end,
  );
  const content = getSelectedContent(model, range);
  const holder = range.getCommonAncestor();
  const wrapIn = (nodes: ChildrenInput, { name, attributes }: ModelParent): ModelElement =>
    new ModelElement(name, attributes, nodes);
  if (holder.name === BLOCK_QUOTE) return new ModelDocumentFragment(wrapIn(content.removeChildren(), holder));
  if (holder.name !== LIST_ITEM || !holder.parent || !range.start.isAtStart) return content;
  return new ModelDocumentFragment(wrapIn(wrapIn(content.removeChildren(), holder), holder.parent));
}

export function deleteRows(writer: ModelWriter, top: Row, bottom: Row): void {
  const { schema } = writer.model;
  const isBareText = schema.isLimit(top.block) && !top.isObject;
  if (!areInOneLimit(schema, new ModelRange(top.start, bottom.end))) {
    let last = bottom;
    for (const [index, row] of [...top.through(bottom)].reverse().entries()) {
      if (index && row.endsBlock) last = row;
      if (row.startsBlock || row.isEqual(top)) deleteRows(writer, row, last);
    }
  } else if (top.block === bottom.block && !(top.startsBlock && bottom.endsBlock && !isBareText)) {
    const isLast = bottom.endsBlock;
    writer.remove(
      new ModelRange(
        top.start.getShiftedBy(isLast && !top.startsBlock ? -1 : 0),
        bottom.end.getShiftedBy(isLast ? 0 : 1),
      ),
    );
  } else {
    const start = top.startsBlock ? ModelPosition.before(top.block) : top.start.getShiftedBy(-1);
    writer.remove(
      new ModelRange(
        start,
        bottom.endsBlock ? ModelPosition.after(bottom.block) : bottom.end.getShiftedBy(1),
      ),
    );
  }
}

/** An empty row of the kind that belongs beside this one. */
export function createRowLike(row: Row, side: RowSide): ModelDocumentFragment {
  const item = itemOf(row.block);
  if (!(side === 'after' ? row.endsBlock : row.startsBlock)) return new ModelDocumentFragment();
  if (!item?.parent) return new ModelDocumentFragment(new ModelElement(PARAGRAPH));
  const paragraph = new ModelElement(PARAGRAPH, row.block.hasAttribute('bare') ? { bare: true } : undefined);
  const added = new ModelElement(
    LIST_ITEM,
    item.hasAttribute('checked') ? { checked: false } : undefined,
    paragraph,
  );
  return new ModelDocumentFragment(new ModelElement(LIST, item.parent.attributes, added));
}

/** Returns where the first inserted row starts. */
export function insertRows(
  writer: ModelWriter,
  given: ModelDocumentFragment,
  row: Row,
  side: RowSide,
): ModelPosition {
  const { schema } = writer.model;
  const edge = side === 'after' ? row.end : row.start;
  const isAtBlockEdge = side === 'after' ? row.endsBlock : row.startsBlock;
  const isInline = given.getChildren().every((node) => schema.isInline(node));
  const isCaption = schema.isLimit(row.block) && !row.isObject;
  if ((isInline && !(row.startsBlock && row.endsBlock)) || isCaption) {
    const text = fitTo(schema, row.block, cloneFragment(given)).removeChildren();
    const softBreak = new ModelElement(SOFT_BREAK);
    writer.insert(side === 'after' ? [softBreak, ...text] : [...text, softBreak], edge);
    return side === 'after' ? edge.getShiftedBy(1) : edge;
  }

  let place = ModelPosition.at(row.block, side);
  if (!isAtBlockEdge) {
    const softBreak = side === 'after' ? edge : edge.getShiftedBy(-1);
    writer.remove(new ModelRange(softBreak, softBreak.getShiftedBy(1)));
    place = writer.split(softBreak);
  }
  const content = cloneFragment(given);
  const only = content.childCount === 1 ? content.getChild(0) : null;
  const peer =
    only?.is('element') &&
    !schema.isObject(only) &&
    row.block.findAncestor((one) => one.name === only.name || schema.isLimit(one));
  if (only?.is('element') && peer && peer.name === only.name && isAtBlockEdge) {
    const child = row.block.closest(({ parent }) => parent === peer) ?? row.block;
    return writer.insert(only.removeChildren(), child, side).start;
  }
  const blocks = row.isPlain
    ? splitLines(toPlainText(schema, content)).map(
        (line) => new ModelElement(row.block.name, undefined, line),
      )
    : takeBlocks(schema, content);
  const live = writer.model.createLivePosition(writer.insert(blocks, place).start);
  for (const block of blocks) if (block.name === LIST && block.isAttached()) joinLists(writer, block);
  return live.detach();
}
