import type { ElementName } from '../../names.ts';
import type { Alignment } from '../block-format/names.ts';

export const TABLE = 'table';
export const TABLE_ROW = 'tableRow';
export const TABLE_CELL = 'tableCell';

export const TABLE_PARTS: ReadonlySet<ElementName> = new Set([TABLE, TABLE_ROW, TABLE_CELL]);

export const SPANS = ['colspan', 'rowspan'] as const;

declare module '../../names.ts' {
  interface CommandArguments {
    insertTable: { rows?: number; columns?: number } | undefined;
    removeTable: undefined;
    insertRowAbove: undefined;
    insertRowBelow: undefined;
    insertColumnLeft: undefined;
    insertColumnRight: undefined;
    removeRow: undefined;
    removeColumn: undefined;
    headerRow: undefined;
    mergeCells: undefined;
    splitCell: undefined;
    cellAlignment: Alignment | null;
    /** CSS properties with their values, null for one to remove. */
    cellStyle: Readonly<Record<string, string | null | undefined>>;
    /** In percent of the table's width. */
    columnWidths: readonly number[] | null;
    tableAlignment: Exclude<Alignment, 'justify'> | null;
  }

  interface ElementNames {
    [TABLE]: true;
    [TABLE_ROW]: true;
    [TABLE_CELL]: true;
  }

  interface AttributeNames extends Record<(typeof SPANS)[number], true> {
    header: true;
    cellAlignment: true;
    cellStyle: true;
    columnWidths: true;
    tableAlignment: true;
  }
}
