import { ModelElement, type ElementJSON, type NodeJSON } from '../../../model/element.ts';
import { appendNode } from '../../../model/node-json.ts';
import { ModelPosition } from '../../../model/position.ts';
import { ModelRange } from '../../../model/range.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import { PARAGRAPH } from '../../../schema/definitions.ts';
import { CODE_LINE } from '../../code-block/names.ts';
import { cellsOf, OPAQUE, characterOf, type TypedCell } from './cells.ts';
import { REACH, type TypingRun } from './run.ts';

/** A paragraph as the line of Markdown that was typed for it. */
export interface TypedLine {
  readonly block: ModelElement;
  /** What has formatting of its own is opaque here, since the line is to be replaced by what it is read as. */
  readonly source: string;
  readonly opaque: readonly TypedCell[];
  /** Whether all of it was typed in one go. */
  readonly isTyped: boolean;
}

/** Undefined unless the caret is at the end of a block that is short and has no comment. */
export function lineOf({ model }: ModelWriter, run: TypingRun): TypedLine | undefined {
  const { block } = run;
  if (run.caret !== block.maxOffset || run.caret > REACH) return undefined;
  if (model.markers.getMarkersTouchingRange(ModelRange.in(block)).length > 0) return undefined;
  const { cells } = run.read(0, run.caret);
  // Formatting that is carried over from the line before is on the first mark too, and hides nothing.
  const plain = JSON.stringify(cells[0]?.attributes);
  const isOpaque = (cell: TypedCell): boolean =>
    characterOf(cell) === OPAQUE || (!!cell.attributes && JSON.stringify(cell.attributes) !== plain);
  return {
    block,
    source: cells.map((cell) => (isOpaque(cell) ? OPAQUE : characterOf(cell))).join(''),
    opaque: cells.filter(isOpaque),
    isTyped: run.start === 0 && run.end > 0,
  };
}

/** The element with what was opaque back in its places. Undefined if one of those is gone. */
export function withOpaque(element: ElementJSON, opaque: readonly TypedCell[]): ModelElement | undefined {
  const left = [...opaque];
  const fill = (parent: ElementJSON): ElementJSON => {
    const children: NodeJSON[] = [];
    for (const cell of cellsOf(parent.children ?? [])) {
      const kept =
        'data' in cell && cell.data === OPAQUE && parent.name !== CODE_LINE ? left.shift() : undefined;
      if (kept) appendNode(children, { ...kept, attributes: { ...cell.attributes, ...kept.attributes } });
      else appendNode(children, 'name' in cell ? fill(cell) : cell);
    }
    return { ...parent, children };
  };
  const filled = fill(element);
  return left.length === 0 ? ModelElement.fromJSON(filled) : undefined;
}

/** Puts the element before the line, which is emptied. False, with nothing done, if it cannot stand there. */
export function putBefore(writer: ModelWriter, element: ModelElement, block: ModelElement): boolean {
  if (!writer.model.schema.checkChild(ModelPosition.before(block), element)) return false;
  writer.insert(element, block, 'before');
  writer.remove(ModelRange.in(block));
  return true;
}

/** The start of a new paragraph after the element. */
export function lineAfter(writer: ModelWriter, element: ModelElement): ModelPosition {
  return ModelPosition.at(writer.insertElement(PARAGRAPH, undefined, element, 'after'));
}
