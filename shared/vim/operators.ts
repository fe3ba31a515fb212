import { copyRanges, type Clip } from '../editing/clip.ts';
import { deleteContent } from '../editing/delete-content.ts';
import { continueWith } from '../features/typing/input.ts';
import type { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter } from '../model/writer.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import { Region } from '../selection/region.ts';
import { Row } from '../selection/row.ts';
import { splitGraphemes } from '../selection/text-units.ts';
import { partsOf, rangeOf, rowsOf, type Span } from './extent.ts';
import type { Insertion } from './insertion.ts';
import { isSystemRegister } from './registers.ts';
import { areInOneLimit, copyRows, deleteRows } from './row-editing.ts';
import { firstNonBlank, indentOf, isBlank } from './scanner.ts';
import type { VimState } from './state.ts';

export interface OperatorContext {
  readonly state: VimState;
  readonly span: Span;
  readonly register: string | undefined;
  /** Only in visual mode does a count reach the operator. */
  readonly count: number;
}

/** The cursor is at the span's start when it is called. It may ask for insert mode. */
type Operator = (context: OperatorContext) => Insertion | undefined;

function isEmpty(span: Span): boolean {
  return span.kind === 'char' && rangeOf(span).isCollapsed;
}

export function copy({ model }: VimState, span: Span): Clip {
  if (span.kind === 'line') return { kind: 'line', pieces: [copyRows(model, span.start.row, span.end.row)] };
  const isWhole = span.kind === 'char' && areInOneLimit(model.schema, rangeOf(span));
  const clip = copyRanges(model, isWhole ? [rangeOf(span)] : partsOf(span), span.kind);
  const width = span.end.column - span.start.column;
  return span.kind === 'block' && width < Infinity ? { ...clip, width } : clip;
}

function keep({ state, span, register }: OperatorContext, isYank: boolean): undefined {
  if (isEmpty(span) && !isYank) return;
  const clip = copy(state, span);
  const isSmall = span.kind !== 'line' && span.start.row.isEqual(span.end.row);
  state.registers.store(register, clip, isYank ? 'yank' : isSmall ? 'small deletion' : 'deletion');
  if (isSystemRegister(register)) state.host.writeClipboard(clip);
}

/** Removes the text and joins the ends. Across the edge of a table's cell nothing is joined. Returns the seam. */
export function removeText(writer: ModelWriter, span: Span): ModelPosition {
  const { model } = writer;
  const range = rangeOf(span);
  if (span.kind !== 'block' && areInOneLimit(model.schema, range)) {
    const isAll = range.isFlat && range.start.isAtStart && range.end.isAtEnd;
    return deleteContent(writer, range, { exact: true, doNotAutoparagraph: !isAll });
  }
  const seam = model.createLivePosition(
    span.kind === 'block' ? span.start.row.positionAt(span.start.column) : range.start,
    'left',
  );
  for (const part of partsOf(span).reverse()) writer.remove(part);
  return seam.detach();
}

function deleteSpan(context: OperatorContext): undefined {
  const { state, span } = context;
  const { model } = state;
  keep(context, false);
  if (span.kind !== 'line') {
    model.change((writer) => writer.setSelection(removeText(writer, span)));
    state.moveTo(state.cursor);
    return;
  }
  const { next } = span.end.row;
  const after = next && model.createLivePosition(next.start);
  model.change((writer) => {
    deleteRows(writer, span.start.row, span.end.row);
    // At many carets the post-fixers run only after the last.
    if (!Row.beyond(model.schema, ModelRange.in(model.root).start, 'forward'))
      writer.insertElement(PARAGRAPH, undefined, model.root);
  });
  const place = after?.detach() ?? ModelRange.in(model.root).end;
  state.moveTo(firstNonBlank(Row.at(model.schema, place)));
}

function change(context: OperatorContext): Insertion {
  const { state, span } = context;
  const { model } = state;
  keep(context, false);
  const attributes = model.selection.getAttributes(Region.of(rangeOf(span)));
  const hasText = !isEmpty(span);
  model.change((writer) => {
    if (span.kind === 'block' && !span.start.row.isObject) {
      const rows = rowsOf(span).filter(
        (row, index) => !row.isObject && (!index || row.length >= span.start.column),
      );
      writer.setSelection(
        rows
          .map((row) => new ModelRange(row.positionAt(span.start.column), row.positionAt(span.end.column)))
          .reverse(),
      );
      state.editor.execute('input', '');
    } else if (span.start.row.isObject && (span.kind === 'block' || span.start.row.isEqual(span.end.row))) {
      state.editor.execute('input', '');
    } else {
      writer.setSelection(removeText(writer, span));
      if (hasText) continueWith(writer, attributes);
    }
  });
  return {};
}

function shift(command: 'indent' | 'outdent'): Operator {
  return ({ state, span, count }) => {
    const { model, editor } = state;
    const { start, end } = span;
    const bottom =
      span.kind === 'char' && end.column === 0 && start.row.isBefore(end.row)
        ? (end.row.previous ?? end.row)
        : end.row;
    const top = model.createLivePosition(start.row.start, 'left');
    model.change((writer) => {
      writer.setSelection(new ModelRange(start.row.start, bottom.end));
      for (let index = 0; index < count; index++) editor.execute(command);
    });
    state.moveTo(firstNonBlank(Row.at(model.schema, top.detach())));
    return undefined;
  };
}

/** Replaces each character in the ranges, which keeps its formatting. */
export function mapText(
  writer: ModelWriter,
  ranges: readonly ModelRange[],
  map: (character: string) => string,
): void {
  for (const { start, end } of ranges.toReversed()) {
    let to = end;
    for (const node of start.parent.sliceByOffset(start.offset, end.offset).reverse()) {
      const from = to.getShiftedBy(-node.offsetSize);
      const text = node.is('$text') ? splitGraphemes(node.data).map(map).join('') : undefined;
      if (node.is('$text') && text !== undefined && text !== node.data) {
        writer.insertText(text, node.attributes, to);
        writer.remove(new ModelRange(from, to));
      }
      to = from;
    }
  }
}

export function swapCase(character: string): string {
  return character === character.toLowerCase() ? character.toUpperCase() : character.toLowerCase();
}

export function mapping(map: (character: string) => string): Operator {
  return ({ state, span }) => {
    const start = span.start.row.positionAt(span.start.column);
    state.model.change((writer) => mapText(writer, partsOf(span), map));
    state.moveTo(start.isValid ? start : span.start.row.start);
    return undefined;
  };
}

/** Joins so many rows to the one at the cursor, with one space at each seam. */
export function joinRows(state: VimState, count: number): void {
  const { model } = state;
  model.change((writer) => {
    for (let left = count; left > 0; left--) {
      const { row } = state.cursor;
      const { next } = row;
      if (
        !next ||
        row.isObject ||
        next.isObject ||
        !areInOneLimit(model.schema, new ModelRange(row.end, next.start))
      )
        return;
      const first = next.cells[indentOf(next)];
      const needsSpace = row.length > 0 && !isBlank(row.cells.at(-1)) && first !== undefined && first !== ')';
      const seam = deleteContent(writer, new ModelRange(row.end, next.positionAt(indentOf(next))), {
        exact: true,
      });
      if (needsSpace) writer.insertText(' ', undefined, seam);
      state.moveTo(seam);
    }
  });
}

export const OPERATORS: ReadonlyMap<string, Operator> = new Map(
  Object.entries<Operator>({
    d: deleteSpan,
    c: change,
    y: (context) => keep(context, true),
    '>': shift('indent'),
    '<': shift('outdent'),
    gu: mapping((character) => character.toLowerCase()),
    gU: mapping((character) => character.toUpperCase()),
    'g~': mapping(swapCase),
  }),
);
