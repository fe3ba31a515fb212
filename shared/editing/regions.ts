import type { ModelElement } from '../model/element.ts';
import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { Model } from '../model/model.ts';
import type { ModelWriter, Selectable } from '../model/writer.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import type { Schema } from '../schema/schema.ts';
import { RegionSet } from '../selection/region-set.ts';
import { Region } from '../selection/region.ts';
import { isWholeObject } from '../selection/row.ts';

/** What a region becomes through an edit: something new, or wherever the changes take it. */
export type EditResult = Selectable | 'follow';

/** Runs an edit at every region, each seeing its region as the edits before have left it. */
export function editRegions(writer: ModelWriter, edit: (region: Region, index: number) => EditResult): void {
  const { model } = writer;
  const { regions, indexOfMain } = model.selection.regionSet;
  const followed = regions.map((region) => follow(model, region));
  try {
    for (const [index, release] of followed.entries()) {
      const given = release();
      // Followed again during the edit, for one that leaves the region to itself.
      const unchanged = (followed[index] = follow(model, given));
      const result = edit(given, index);
      if (result === 'follow') continue;
      unchanged();
      followed[index] = follow(model, Region.of(result));
    }
  } catch (error) {
    for (const release of followed) release();
    throw error;
  }
  const results = followed.map((release) => release());
  writer.setSelection(new RegionSet(results, indexOfMain));
}

/** Returns a function that stops following and gives the region as it then is. */
function follow(model: Model, region: Region): () => Region {
  const live = model.createLiveRange(region.range);
  return () => {
    const { start, end } = live.detach();
    const options = start.isEqual(end) ? undefined : { gap: region.gap };
    return region.isBackward ? new Region(end, start, options) : new Region(start, end, options);
  };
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
export function canInsert({ schema, selection: { main } }: Model, name: string): boolean {
  const fits = (child: string): boolean => schema.findAllowedParent(main.from, child) !== null;
  if (!schema.isInline(name)) return fits(name);
  return schema.holdsText(main.from.parent) ? schema.checkChild(main.from, name) : fits(PARAGRAPH);
}
