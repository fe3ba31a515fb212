import { edgeOfDocument } from '../../editing/movement.ts';
import type { Feature } from '../../editor.ts';
import type { Model } from '../../model/model.ts';
import { ModelRange } from '../../model/range.ts';
import type { CommandName } from '../../names.ts';
import type { Schema } from '../../schema/schema.ts';
import { RegionSet, type ReadonlyRegionSet } from '../../selection/region-set.ts';
import { Region } from '../../selection/region.ts';
import { RowSelection } from '../../selection/row-selection.ts';
import { Row } from '../../selection/row.ts';
import { moveRows } from './move-rows.ts';
import { addNextOccurrence, selectAllOccurrences } from './occurrences.ts';

/** Commands that make and use many regions, and rows. */
export const carets: Feature = {
  name: 'carets',
  editing(editor) {
    const { model, schema } = editor;
    const addSelecting = (name: CommandName, select: (model: Model) => ReadonlyRegionSet): void =>
      editor.addCommand(name, {
        execute: () => model.change((writer) => writer.setSelection(select(model))),
      });
    addSelecting('selectAll', selectAll);
    addSelecting('selectNextOccurrence', addNextOccurrence);
    addSelecting('selectAllOccurrences', selectAllOccurrences);
    addSelecting('selectLine', ({ selection }) =>
      selection.regionSet.transform((region) => selectRows(schema, region)),
    );
    addSelecting(
      'splitIntoLines',
      ({ selection }) => new RegionSet(selection.regions.flatMap((region) => splitIntoRows(schema, region))),
    );
    editor.addCommand('moveRowsUp', {
      execute: () => model.change((writer) => moveRows(writer, 'backward')),
    });
    editor.addCommand('moveRowsDown', {
      execute: () => model.change((writer) => moveRows(writer, 'forward')),
    });
  },
};

function selectAll({ schema, root }: Model): RegionSet {
  const { start } = edgeOfDocument(schema, root, 'backward');
  return new RegionSet([new Region(start, edgeOfDocument(schema, root, 'forward').end)]);
}

/** The region's rows, up to the start of the next; so each time it takes in one more. */
function selectRows(schema: Schema, { from, to }: Region): Region {
  const [top, bottom] = [Row.at(schema, from), Row.at(schema, to)];
  const rows = new RowSelection('line', { row: top, column: 0 }, { row: bottom, column: 0 }).toRegionSet()
    .main;
  const { next } = bottom;
  const isReachable =
    next && !next.isObject && schema.getLimitElement(next.start) === schema.getLimitElement(from);
  return isReachable ? new Region(rows.from, next.start) : rows;
}

/** A caret at the end of each row's selected part. */
function splitIntoRows(schema: Schema, region: Region): Region[] {
  if (region.empty) return [region];
  const rows = [...Row.at(schema, region.from).through(Row.at(schema, region.to, 'backward'))];
  return rows
    .filter((row) => !row.isObject && (row.start.isBefore(region.to) || row.text === ''))
    .map((row) => Region.of(new ModelRange(row.end.isAfter(region.to) ? region.to : row.end)))
    .concat(rows.every(({ isObject }) => isObject) ? [region] : []);
}
