import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import { textOf } from '../../../shared/values.ts';
import { childElementsOf, elementOf } from '../nodes.ts';

/** A table as Markdown has it: a full grid under one header row, with one line of text a cell. */
export function asPipeTable(table: ElementJSON, lost: Set<string>): ElementJSON {
  const rows = childElementsOf(table).filter(({ name }) => name === 'tableRow');
  const grid = rows.map((): (NodeJSON[] | undefined)[] => []);
  // A span that reaches past all cells, as `colspan="100"` is meant to, adds no columns.
  const mostCells = rows.reduce((most, row) => Math.max(most, row.children?.length ?? 0), 1);
  const alignments: (string | undefined)[] = [];
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of childElementsOf(row)) {
      while (grid[top]?.[left]) left++;
      const { colspan = 1, rowspan = 1, cellAlignment, cellStyle } = cell.attributes ?? {};
      if (colspan !== 1 || rowspan !== 1) lost.add('colspan');
      if (cellStyle) lost.add('cellStyle');
      if (top === 0) alignments[left] = textOf(cellAlignment);
      const content = linesOf(cell, lost).flatMap((line, index) =>
        index > 0 ? [{ name: 'softBreak' }, ...line] : line,
      );
      grid.slice(top, top + Number(rowspan)).forEach((covered, down) => {
        for (let across = 0; across < Math.min(Number(colspan), mostCells); across++)
          covered[left + across] = down + across === 0 ? content : [];
      });
    }
  });
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 1);
  const children = grid.map((row, top) => {
    const cells = Array.from({ length: width }, (_, column) => {
      const alignment = alignments[column];
      const attributes = {
        ...(top === 0 && { header: true }),
        ...(alignment && alignment !== 'justify' && { cellAlignment: alignment }),
      };
      return elementOf('tableCell', attributes, [elementOf('paragraph', undefined, row[column] ?? [])]);
    });
    return elementOf('tableRow', undefined, cells);
  });
  return { ...table, children };
}

function linesOf(parent: ElementJSON, lost: Set<string>): (readonly NodeJSON[])[] {
  return childElementsOf(parent).flatMap((block) => {
    if (block.name !== 'paragraph') lost.add('cellBlocks');
    if (block.name === 'imageBlock')
      return [[{ name: 'imageInline', attributes: block.attributes }], ...linesOf(block, lost)];
    if (block.name === 'mathBlock') return [[{ name: 'mathInline', attributes: block.attributes }]];
    if (!/^(?:paragraph|heading\d|codeLine|caption)$/.test(block.name)) return linesOf(block, lost);
    return block.children ? [block.children] : [];
  });
}
