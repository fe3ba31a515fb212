import { ModelElement } from '../model/element.ts';
import { ModelDocumentFragment } from '../model/fragment.ts';
import type { Model } from '../model/model.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter } from '../model/writer.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import type { Schema } from '../schema/schema.ts';
import type { Cell, RowSelectionKind } from '../selection/row-selection.ts';
import { Row } from '../selection/row.ts';
import { splitGraphemes } from '../selection/text-units.ts';
import { insertContent } from './insert-content.ts';
import { getSelectedContent } from './selected-content.ts';

/** What was copied: a piece for each region, whole rows, or the rows of a rectangle. */
export interface Clip {
  readonly kind: RowSelectionKind;
  readonly pieces: readonly ModelDocumentFragment[];
  /** Of a rectangle that is wider than all its pieces. */
  readonly width?: number;
  /** The notes that the pieces refer to, where they stand in their document. */
  readonly notes?: readonly ModelElement[];
}

export function copyRanges(
  model: Model,
  ranges: readonly ModelRange[],
  kind: RowSelectionKind = 'char',
): Clip {
  return { kind, pieces: ranges.map((range) => copyWithBreaks(model, range)) };
}

/** A block that the range only touches adds nothing but the break before or after it, which is an empty block. */
function copyWithBreaks(model: Model, range: ModelRange): ModelDocumentFragment {
  const { schema } = model;
  const { start, end, isFlat } = range;
  const content = getSelectedContent(model, range);
  if (isFlat || content.markers.size || start.parent.parent !== end.parent.parent) return content;
  const first = content.getChild(0);
  const holder = first?.is('element') && !schema.checkChild(content, start.parent) ? first : content;
  const isTouched = ({ parent }: ModelPosition): boolean =>
    schema.holdsText(parent) && !parent.isEmpty && schema.checkChild(holder, parent);
  if (start.isAtEnd && isTouched(start)) holder.insertChildren(0, new ModelElement(start.parent.name));
  if (end.isAtStart && isTouched(end))
    holder.appendChild(new ModelElement(start.parent.name === end.parent.name ? end.parent.name : PARAGRAPH));
  return content;
}

/** Inserting uses a fragment up, so a clip hands out copies. */
export function cloneFragment(fragment: ModelDocumentFragment): ModelDocumentFragment {
  const copy = new ModelDocumentFragment(fragment.getChildren().map((child) => child.clone()));
  for (const [name, range] of fragment.markers)
    copy.markers.set(name, ModelRange.fromJSON(range.toJSON(), copy));
  for (const [name, data] of fragment.markerData) copy.markerData.set(name, data);
  return copy;
}

/** All pieces as one fragment, each starting a block of its own. */
export function joinPieces(schema: Schema, { pieces }: Clip): ModelDocumentFragment {
  const [first, ...others] = pieces.map(cloneFragment);
  if (!first || !others.length) return first ?? new ModelDocumentFragment();
  return new ModelDocumentFragment([first, ...others].flatMap((piece) => takeBlocks(schema, piece)));
}

/** Empties the fragment. Content that is all inline comes in a paragraph. */
export function takeBlocks(schema: Schema, fragment: ModelDocumentFragment): ModelElement[] {
  const nodes = fragment.removeChildren();
  const isInline = nodes.every((node) => schema.isInline(node));
  return isInline
    ? [new ModelElement(PARAGRAPH, undefined, nodes)]
    : nodes.filter((node) => node.is('element'));
}

/**
 * Puts each piece in the same column of a row of its own. As in Vim, short rows and short pieces are padded
 * with spaces, and rows are added at the end of the document. Returns where the first piece starts.
 */
export function insertRectangle(
  writer: ModelWriter,
  { pieces, width: least = 0 }: Clip,
  { row: top, column }: Cell,
  times = 1,
): ModelPosition {
  const { schema } = writer.model;
  const widthOf = (piece: ModelDocumentFragment): number => splitGraphemes(piece.getFlatText()).length;
  const width = pieces.reduce((widest, piece) => Math.max(widest, widthOf(piece)), least);
  const start = top.start;
  let row = top;
  for (const [index, piece] of pieces.entries()) {
    if (index) row = nextTextRow(writer, row);
    const hasTail = row.length > column;
    let position = writer.insertText(
      ' '.repeat(Math.max(column - row.length, 0)),
      undefined,
      row.positionAt(column),
    ).end;
    for (let left = times; left > 0; left--) {
      position = insertContent(writer, cloneFragment(piece), new ModelRange(position)).selection.end;
      if (hasTail || left > 1)
        position = writer.insertText(' '.repeat(width - widthOf(piece)), undefined, position).end;
    }
    row = Row.at(schema, position);
  }
  return Row.at(schema, start).positionAt(column);
}

function nextTextRow(writer: ModelWriter, row: Row): Row {
  const { schema } = writer.model;
  let { next } = row;
  while (next?.isObject) next = next.next;
  if (next) return next;
  const name = schema.checkChild(ModelPosition.after(row.block), PARAGRAPH) ? PARAGRAPH : row.block.name;
  return Row.at(schema, ModelPosition.at(writer.insertElement(name, undefined, row.block, 'after')));
}
