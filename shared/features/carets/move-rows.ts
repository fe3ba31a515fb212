import { findRuns, lift, outermost, type Run } from '../../editing/containers.ts';
import { blocksIn } from '../../editing/regions.ts';
import type { ModelElement } from '../../model/element.ts';
import type { ModelChild } from '../../model/node.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { Direction } from '../../model/tree-walker.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import type { Schema } from '../../schema/schema.ts';
import type { Region } from '../../selection/region.ts';
import { Row } from '../../selection/row.ts';
import { CAPTION } from '../caption/names.ts';
import { FOOTNOTE } from '../footnote/names.ts';
import { LIST_ITEM } from '../list/names.ts';
import { TABLE_CELL, TABLE_ROW } from '../table/names.ts';
import { isHeaderRow } from '../table/structure.ts';

/** Swaps the selected rows with their neighbour. It is the neighbour that moves, so the selection is not disturbed. */
export function moveRows(writer: ModelWriter, direction: Direction): void {
  const { schema, selection } = writer.model;
  const { regions, main } = selection;
  if (regions.length === 1 && swapWithinBlock(writer, main, direction)) return;
  const blocks = regions.flatMap(({ range }) => [...blocksIn(schema, range)]);
  const selected = selection.getSelectedElement();
  const units =
    selected && schema.isBlock(selected) ? [selected] : blocks.map((block) => unitOf(schema, block));
  for (const run of findRuns(outermost(units))) moveRun(writer, run, direction);
}

/** A block that starts a list item or a table cell stands for the item or the table's row. */
function unitOf(schema: Schema, block: ModelElement): ModelElement {
  const { parent } = block;
  if (!parent?.is('element')) return block;
  if (schema.isLimit(block) && !schema.isObject(block)) return parent;
  if (parent.name === TABLE_CELL && parent.childCount === 1) return parent.findAncestor(TABLE_ROW) ?? block;
  return parent.name === LIST_ITEM && !block.previousSibling ? parent : block;
}

function moveRun(writer: ModelWriter, run: Run, direction: Direction): void {
  const { schema } = writer.model;
  const isForward = direction === 'forward';
  const { first, last } = run;
  const neighbour = isForward ? last.nextSibling : first.previousSibling;
  const { parent } = first;
  if (neighbour) {
    if ([first, last, neighbour].some(isPinned)) return;
    writer.move(neighbour, isForward ? first : last, isForward ? 'before' : 'after');
  } else if (parent?.is('element') && !schema.isLimit(parent)) {
    const isAll = !first.previousSibling && !last.nextSibling;
    if (isAll) moveRun(writer, { first: parent, last: parent }, direction);
    else if (schema.checkChild(ModelPosition.before(parent), first) && schema.checkChild(parent, PARAGRAPH))
      lift(writer, run);
  }
}

/** What would tear a table apart, or cannot stand anywhere else. */
function isPinned(node: ModelChild): boolean {
  if (node.name === CAPTION || node.name === FOOTNOTE || node.getAttribute('verbatim') === 'frontMatter')
    return true;
  if (!node.is('element', TABLE_ROW)) return false;
  const rows = node.parent?.getChildElements() ?? [];
  return (
    isHeaderRow(node) || rows.some((row) => row.getChildren().some((cell) => cell.hasAttribute('rowspan')))
  );
}

function swapWithinBlock(writer: ModelWriter, { from, to, range }: Region, direction: Direction): boolean {
  const { schema } = writer.model;
  if (!range.isFlat || !schema.holdsText(from.parent)) return false;
  const [first, last] = [Row.at(schema, from), Row.at(schema, to)];
  const isForward = direction === 'forward';
  const neighbour = isForward ? !last.endsBlock && last.next : !first.startsBlock && first.previous;
  if (!neighbour) return false;
  const [start, end, size] = [first.start, last.end, neighbour.text.length + 1];
  if (isForward) {
    writer.move(new ModelRange(end, end.getShiftedBy(1)), start);
    writer.move(new ModelRange(end.getShiftedBy(1), end.getShiftedBy(size)), start);
  } else {
    writer.move(new ModelRange(start.getShiftedBy(-1), start), end);
    writer.move(new ModelRange(start.getShiftedBy(-size), start.getShiftedBy(-1)), end);
  }
  const shift = isForward ? size : -size;
  writer.setSelection(new ModelRange(from.getShiftedBy(shift), to.getShiftedBy(shift)));
  return true;
}
