import type { Alignment } from '../block-format/names.ts';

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
}
