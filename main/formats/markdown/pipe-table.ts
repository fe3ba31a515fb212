import { IMAGE_BLOCK, IMAGE_INLINE } from '../../../shared/features/image/names.ts';
import { MATH_BLOCK, MATH_INLINE } from '../../../shared/features/math/names.ts';
import { TABLE_CELL, TABLE_ROW } from '../../../shared/features/table/names.ts';
import type { Attributes } from '../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import { elementOf } from '../../../shared/model/node-json.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../../shared/schema/definitions.ts';
import { textOf } from '../../../shared/values.ts';
import type { Loss } from '../convert/losses.ts';
import { childElementsOf, isTextBlock } from '../nodes.ts';

/** A table as Markdown has it: a full grid under one header row, with one line of text a cell. */
export function asPipeTable(table: ElementJSON, lost: Set<Loss>): ElementJSON {
  const rows = childElementsOf(table).filter(({ name }) => name === TABLE_ROW);
  const grid = rows.map((): (NodeJSON[] | undefined)[] => []);
  // Authors write `colspan="100"` to mean the whole row, so a span that reaches past all cells adds no columns.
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
      const content = linesOf(cell, lost).flatMap((line, index): readonly NodeJSON[] =>
        index > 0 ? [{ name: SOFT_BREAK }, ...line] : line,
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
      const attributes: Attributes = {
        ...(top === 0 && ({ header: true } satisfies Attributes)),
        ...(alignment && alignment !== 'justify' && ({ cellAlignment: alignment } satisfies Attributes)),
      };
      return elementOf(TABLE_CELL, attributes, [elementOf(PARAGRAPH, undefined, row[column] ?? [])]);
    });
    return elementOf(TABLE_ROW, undefined, cells);
  });
  return { ...table, children };
}

function linesOf(parent: ElementJSON, lost: Set<Loss>): (readonly NodeJSON[])[] {
  return childElementsOf(parent).flatMap((block) => {
    if (block.name !== PARAGRAPH) lost.add('cellBlocks');
    if (block.name === IMAGE_BLOCK)
      return [[{ name: IMAGE_INLINE, attributes: block.attributes }], ...linesOf(block, lost)];
    if (block.name === MATH_BLOCK) return [[{ name: MATH_INLINE, attributes: block.attributes }]];
    if (!isTextBlock(block.name)) return linesOf(block, lost);
    return block.children ? [block.children] : [];
  });
}
