import type { Feature } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { TABLE, TABLE_CELL, TABLE_PARTS } from './names.ts';

/** Keeps tables as Markdown has them: one header row, which is the first, and one alignment a column. */
export const pipeTable: Feature = {
  name: 'pipeTable',
  editing({ model }) {
    model.registerPostFixer((writer, { elements, parents }) => {
      const changed = [...elements, ...parents].filter(
        (each) => TABLE_PARTS.has(each.name) && each.isAttached(),
      );
      for (const table of new Set(changed.flatMap((each) => each.closest(TABLE) ?? [])))
        regularise(writer, table, elements);
    });
  },
};

function regularise(writer: ModelWriter, table: ModelElement, changed: ReadonlySet<ModelElement>): void {
  const rows = table.getChildElements();
  const grid = rows.map((row) => row.getChildElements());
  const width = grid.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  for (let column = 0; column < width; column++) {
    const cells = grid.flatMap((row) => row[column] ?? []);
    // A cell that was just aligned speaks for its column. One in a new row does not.
    const isInOldRow = ({ parent }: ModelElement): boolean =>
      parent?.is('element') === true && !changed.has(parent);
    const leader =
      cells.find((cell) => changed.has(cell) && isInOldRow(cell)) ?? cells.find(isInOldRow) ?? cells[0];
    const alignment = leader?.getAttribute('cellAlignment') ?? null;
    rows.forEach((row, top) => {
      const cell = grid[top]?.[column] ?? writer.insertElement(TABLE_CELL, undefined, row, 'end');
      writer.setAttributes(
        { header: top === 0 || null, cellAlignment: alignment === 'justify' ? null : alignment },
        cell,
      );
    });
  }
}
