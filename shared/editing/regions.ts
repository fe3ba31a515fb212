import type { ModelElement } from '../model/element.ts';
import type { Model } from '../model/model.ts';
import type { Operation } from '../model/operations/operation.ts';
import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter, Selectable } from '../model/writer.ts';
import type { ElementName } from '../names.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import type { Schema } from '../schema/schema.ts';
import { RegionFollower } from '../selection/region-follower.ts';
import { RegionSet } from '../selection/region-set.ts';
import { Region } from '../selection/region.ts';
import { isWholeObject } from '../selection/row.ts';

/** What a region becomes through an edit: something new, or wherever the changes take it. */
export type EditResult = Selectable | 'follow';

/** Runs an edit at every region, each seeing its region as the edits before have left it. */
export function editRegions(writer: ModelWriter, edit: (region: Region, index: number) => EditResult): void {
  const { model } = writer;
  const { regions, indexOfMain } = model.selection.regionSet;
  const follower = new RegionFollower(model.schema, regions);
  const operations: Operation[] = [];
  const stopListening = model.onOperation((operation) => operations.push(operation));
  try {
    for (let index = 0; index < regions.length; index++) {
      const result = edit(follower.get(index), index);
      follower.advance(index, operations.splice(0), result === 'follow' ? undefined : Region.of(result));
    }
  } finally {
    stopListening();
  }
  writer.setSelection(new RegionSet(follower.getAll(), indexOfMain));
}

/** The range that new content replaces. For a caret beside an object, that is a paragraph made on the spot. */
export function openRegion(writer: ModelWriter, { range, gap }: Region): ModelRange {
  if (!gap) return range;
  const paragraph = writer.insertElement(PARAGRAPH, undefined, gap === 'before' ? range.start : range.end);
  return new ModelRange(ModelPosition.at(paragraph));
}

/** The text blocks and whole block objects that a range reaches into. One only touched at its end is not. */
export function* blocksIn(schema: Schema, range: ModelRange): Generator<ModelElement> {
  const { start, end } = range;
  const touched = !range.isFlat && end.isAtStart && !end.parent.isEmpty ? end.parent : null;
  function* visit(
    parent: ModelParent,
    from: readonly number[],
    to: readonly number[],
  ): Generator<ModelElement> {
    if (schema.holdsText(parent) || (!from.length && !to.length && isWholeObject(schema, parent))) {
      if (parent !== touched && parent.is('element')) yield parent;
      return;
    }
    const [first = 0, ...inFirst] = from;
    const [last = parent.maxOffset, ...inLast] = to;
    for (let offset = first; offset < last + Number(inLast.length > 0); offset++) {
      const child = parent.getChildAtOffset(offset);
      if (child?.is('element'))
        yield* visit(child, offset === first ? inFirst : [], offset === last ? inLast : []);
    }
  }
  yield* visit(start.root, start.path, end.path);
}

/** The blocks of all regions, each once, in document order. */
export function getSelectedBlocks({ schema, selection }: Model): ModelElement[] {
  return [
    ...new Set(selection.regions.flatMap(({ range, gap }) => (gap ? [] : [...blocksIn(schema, range)]))),
  ];
}

/** The block that commands read their state from. Finding it costs the same however much is selected. */
export function getLeadingBlock({ schema, selection: { main } }: Model): ModelElement | undefined {
  if (!main.gap) for (const block of blocksIn(schema, main.range)) return block;
  return undefined;
}

/** Whether an element of this name could be inserted at the main region, if need be by splitting. */
export function canInsert({ schema, selection: { main } }: Model, name: ElementName): boolean {
  const fits = (child: ElementName): boolean => schema.findAllowedParent(main.from, child) !== null;
  if (!schema.isInline(name)) return fits(name);
  return schema.holdsText(main.from.parent) ? schema.checkChild(main.from, name) : fits(PARAGRAPH);
}
