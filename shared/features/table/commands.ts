import { elementAround, elementAttributeCommand, elementsAround } from '../../commands/element-attribute.ts';
import { insertObject } from '../../commands/insert-object.ts';
import { outermost } from '../../editing/containers.ts';
import { canInsert, type EditResult } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import type { CommandName } from '../../names.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../schema/definitions.ts';
import { fieldsOf, textOf } from '../../values.ts';
import { StylesMap } from '../../view/styles/styles-map.ts';
import { insertSoftBreak } from '../typing/enter.ts';
import { Grid, type Area } from './grid.ts';
import { SPANS, TABLE, TABLE_CELL, TABLE_ROW } from './names.ts';
import { getSelectedCells } from './selection.ts';
import {
  createTable,
  insertColumn,
  insertRow,
  isHeaderRow,
  mergeCells,
  removeColumns,
  removeRows,
  splitCell,
} from './structure.ts';

export const MAX_NEW_SIZE = 200;

type Axis = 'rows' | 'columns';
type TableEdit = (writer: ModelWriter, table: ModelElement, area: Area) => void;

export function addTableCommands(editor: Editor): void {
  const { model, schema } = editor;
  const mainCell = (): ModelElement | null => elementAround(model.selection.main, TABLE_CELL);
  // Without spans it is a Markdown table: its first row is the header, and alignment goes by column.
  const isPlainGrid = !schema.getDefinition(TABLE_CELL)?.allowAttributes.has('colspan');

  const addEdit = (name: CommandName, axis: Axis, edit: TableEdit): void =>
    editor.addCommand(name, {
      isEnabled: () => mainCell() !== null,
      execute: () =>
        model.change((writer) => {
          for (const { table, area } of selectedAreas(model, axis)) {
            if (!table.isAttached()) continue;
            edit(writer, table, area);
            if (isPlainGrid && table.isAttached()) keepHeaderFirst(writer, table);
          }
        }),
    });
  addEdit('insertRowAbove', 'rows', (writer, table, { top }) => insertRow(writer, table, top));
  addEdit('insertRowBelow', 'rows', (writer, table, { bottom }) => insertRow(writer, table, bottom));
  addEdit('insertColumnLeft', 'columns', (writer, table, { left }) => insertColumn(writer, table, left));
  addEdit('insertColumnRight', 'columns', (writer, table, { right }) => insertColumn(writer, table, right));
  addEdit('removeRow', 'rows', (writer, table, area) => removePart(writer, table, area, 'rows'));
  addEdit('removeColumn', 'columns', (writer, table, area) => removePart(writer, table, area, 'columns'));

  editor.addCommand('insertTable', {
    isEnabled: () => canInsert(model, TABLE),
    execute(argument) {
      const { rows, columns } = fieldsOf(argument);
      const [height = 1, width = 1] = [rows, columns].map((size) =>
        Math.min(Math.max(Number(size) || 3, 1), MAX_NEW_SIZE),
      );
      model.change((writer) =>
        insertObject(
          writer,
          () => createTable(height, width),
          (table) => caretIn(model, Grid.of(table).cellAt(0, 0) ?? table),
        ),
      );
    },
  });
  editor.addCommand('removeTable', {
    isEnabled: () => elementAround(model.selection.main, TABLE) !== null,
    execute: () =>
      model.change((writer) =>
        outermost(elementsAround(model, TABLE)).forEach((table) => removeTable(writer, table)),
      ),
  });

  const firstRow = (): ModelElement | undefined =>
    mainCell()
      ?.findAncestor(TABLE)
      ?.getChildren(0, 2)
      .find((row) => row.is('element', TABLE_ROW));
  editor.addCommand('headerRow', {
    isEnabled: () => !isPlainGrid && mainCell() !== null,
    value: () => isHeaderRow(firstRow()),
    execute() {
      const row = firstRow();
      if (row)
        model.change((writer) =>
          writer.setAttribute('header', isHeaderRow(row) ? null : true, ModelRange.in(row)),
        );
    },
  });
  editor.addCommand('mergeCells', {
    isEnabled() {
      const cells = getSelectedCells(model);
      return (
        !isPlainGrid &&
        !!cells[0] &&
        cells.length > 1 &&
        Grid.around(cells[0]).rectangleOf(cells).length === cells.length
      );
    },
    execute() {
      const [first, ...others] = getSelectedCells(model);
      if (!first) return;
      model.change((writer) => {
        mergeCells(writer, first, others);
        writer.setSelection(caretIn(model, first));
      });
    },
  });
  editor.addCommand('splitCell', {
    isEnabled: () => SPANS.some((key) => mainCell()?.hasAttribute(key)),
    execute: () =>
      model.change((writer) => elementsAround(model, TABLE_CELL).forEach((cell) => splitCell(writer, cell))),
  });

  editor.addCommand('cellAlignment', {
    ...elementAttributeCommand(model, 'cellAlignment', TABLE_CELL),
    execute(value) {
      const cells = isPlainGrid
        ? selectedAreas(model, 'columns').flatMap(({ table, area: { left, right } }) =>
            Grid.of(table).cellsIn({ left, right }),
          )
        : elementsAround(model, TABLE_CELL);
      model.change((writer) => cells.forEach((cell) => writer.setAttribute('cellAlignment', value, cell)));
    },
  });
  editor.addCommand('cellStyle', {
    ...elementAttributeCommand(model, 'cellStyle', TABLE_CELL),
    execute(argument) {
      model.change((writer) => {
        for (const cell of elementsAround(model, TABLE_CELL)) {
          const styles = new StylesMap().setTo(textOf(cell.getAttribute('cellStyle')) ?? '');
          for (const [property, value] of Object.entries(fieldsOf(argument))) {
            styles.remove(property);
            if (value) styles.set(property, textOf(value) ?? '');
          }
          writer.setAttribute('cellStyle', styles.isEmpty ? null : styles.toString(), cell);
        }
      });
    },
  });
  for (const key of ['columnWidths', 'tableAlignment'] as const)
    editor.addCommand(key, elementAttributeCommand(model, key, TABLE));

  editor.addRule('tab', TABLE_CELL, (writer, _, cell) => selectNeighbour(writer, cell, 1));
  editor.addRule('shiftTab', TABLE_CELL, (writer, _, cell) => selectNeighbour(writer, cell, -1));
  if (isPlainGrid) {
    editor.addRule('enter', TABLE_CELL, (writer, { head }) => insertSoftBreak(writer, head));
    model.registerPostFixer((writer, { parents }) => {
      for (const cell of parents)
        if (cell.is('element', TABLE_CELL) && cell.isAttached()) joinParagraphs(writer, cell);
    });
  }
}

/** The selected rows or columns, last first. Selected cells are one area; carets each have their own. */
function selectedAreas(model: Model, axis: Axis): { table: ModelElement; area: Area }[] {
  const cells = elementsAround(model, TABLE_CELL);
  const [start, end] = axis === 'rows' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  return [...new Set(cells.map((cell) => Grid.around(cell)))].reverse().flatMap((grid) => {
    const own = cells.filter((cell) => Grid.around(cell) === grid);
    const areas = (getSelectedCells(model).length ? [own] : own).map((group) => grid.areaOf(group));
    return areas
      .sort((a, b) => a[start] - b[start])
      .filter((area, index) => areas.slice(0, index).every((earlier) => earlier[end] <= area[start]))
      .reverse()
      .map((area) => ({ table: grid.table, area }));
  });
}

function removePart(writer: ModelWriter, table: ModelElement, area: Area, part: Axis): void {
  const { height, width } = Grid.of(table);
  if (part === 'rows' ? area.bottom - area.top === height : area.right - area.left === width) {
    removeTable(writer, table);
    return;
  }
  (part === 'rows' ? removeRows : removeColumns)(writer, table, area);
  const grid = Grid.of(table);
  const cell = grid.cellAt(Math.min(area.top, grid.height - 1), Math.min(area.left, grid.width - 1));
  if (!grid.width) removeTable(writer, table);
  else if (cell) writer.setSelection(caretIn(writer.model, cell));
}

function removeTable(writer: ModelWriter, table: ModelElement): void {
  const paragraph = writer.insertElement(PARAGRAPH, undefined, table, 'after');
  writer.remove(table);
  writer.setSelection(paragraph, 0);
}

function keepHeaderFirst(writer: ModelWriter, table: ModelElement): void {
  Grid.of(table)
    .rows.slice(0, 2)
    .forEach((row, index) => writer.setAttribute('header', index ? null : true, ModelRange.in(row)));
}

function joinParagraphs(writer: ModelWriter, cell: ModelElement): void {
  for (
    let first = cell.getChild(0);
    first?.is('element', PARAGRAPH) && first.nextSibling?.name === PARAGRAPH;
  ) {
    writer.insertElement(SOFT_BREAK, undefined, first, 'end');
    writer.merge(ModelPosition.after(first));
    first = cell.getChild(0);
  }
}

function caretIn({ schema }: Model, cell: ModelElement, edge: 0 | 'end' = 0): ModelRange {
  const position = ModelPosition.at(cell, edge);
  return schema.getNearestSelectionRange(position, edge ? 'backward' : 'forward') ?? new ModelRange(position);
}

/** Past the last cell a row is added. */
function selectNeighbour(writer: ModelWriter, cell: ModelElement, step: 1 | -1): EditResult {
  const { table, height } = Grid.around(cell);
  const find = (): ModelElement | undefined => {
    const cells = Grid.of(table).cellsIn({});
    return cells[cells.indexOf(cell) + step];
  };
  if (step > 0 && !find()) insertRow(writer, table, height);
  const next = find();
  return next
    ? ModelRange.between(caretIn(writer.model, next).start, caretIn(writer.model, next, 'end').end)
    : 'follow';
}
