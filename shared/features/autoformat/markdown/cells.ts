// A block's content, offset by offset, as the parser is to see it.
import { attributesEqual, filterAttributes, type Attributes } from '../../../model/attributes.ts';
import { nodeFromJSON, type ModelElement, type NodeJSON } from '../../../model/element.ts';
import { appendNode } from '../../../model/node-json.ts';
import { ModelRange } from '../../../model/range.ts';
import type { ModelWriter } from '../../../model/writer.ts';

/** One unit of text, or an inline element. */
export type TypedCell = NodeJSON;

/** Stands for what is finished and is not to be read again: an object, code, or an address that is a link. */
export const OPAQUE = '\uFFFC';

export function cellsIn(block: ModelElement, from: number, to: number): TypedCell[] {
  return cellsOf(block.sliceByOffset(from, to).map((node) => node.toJSON()));
}

export function cellsOf(nodes: readonly NodeJSON[]): TypedCell[] {
  return nodes.flatMap((node): TypedCell[] =>
    'data' in node ? node.data.split('').map((data) => ({ ...node, data })) : [node],
  );
}

export function characterOf(cell: TypedCell): string {
  return 'data' in cell && !cell.attributes?.code && !cell.attributes?.autolink ? cell.data : OPAQUE;
}

export function sourceOf(cells: readonly TypedCell[]): string {
  return cells.map(characterOf).join('');
}

/** By which to tell later whether the block has been edited. */
export function contentOf(block: ModelElement): string {
  return JSON.stringify(block.toJSON().children ?? block.attributes);
}

export function insertCells(
  writer: ModelWriter,
  cells: readonly TypedCell[],
  block: ModelElement,
  at: number,
): void {
  const nodes: NodeJSON[] = [];
  for (const cell of cells) appendNode(nodes, cell);
  writer.insert(nodes.map(nodeFromJSON), block, at);
}

/** False if something opaque would end up where only characters can be, such as in a formula or an address. */
export function keepsOpaque(cells: readonly TypedCell[], read: readonly TypedCell[]): boolean {
  const kept = read.filter((cell) => 'data' in cell && cell.data === OPAQUE && !cell.attributes?.code);
  return kept.length === cells.filter((cell) => characterOf(cell) === OPAQUE).length;
}

/**
 * Turns the cells at an offset into what they were read as. Text that is in both stays where it is, and so keeps its
 * formatting and its comments.
 */
export function rewrite(
  writer: ModelWriter,
  block: ModelElement,
  from: number,
  cells: readonly TypedCell[],
  read: readonly TypedCell[],
): void {
  const source = sourceOf(cells);
  const around = filterAttributes(cells[0]?.attributes ?? {}, (key) => key !== 'endsLine');
  let [taken, at] = [0, from];
  let stretch: { from: number; attributes: Attributes } = { from, attributes: {} };
  const formatAs = (attributes: Attributes): void => {
    if (at > stretch.from) writer.setAttributes(stretch.attributes, ModelRange.in(block, stretch.from, at));
    stretch = { from: at, attributes };
  };
  for (const cell of read) {
    const attributes = cell.attributes ?? {};
    const index = 'data' in cell ? source.indexOf(cell.data, taken) : -1;
    if (index < 0 || source.slice(taken, index).includes(OPAQUE)) {
      formatAs({});
      insertCells(writer, [{ ...cell, attributes: { ...around, ...attributes } }], block, at);
    } else {
      if (!attributesEqual(attributes, stretch.attributes)) formatAs(attributes);
      if (index > taken) writer.remove(ModelRange.in(block, at, at + index - taken));
      taken = index + 1;
    }
    at++;
  }
  formatAs({});
  writer.remove(ModelRange.in(block, at, at + cells.length - taken));
}
