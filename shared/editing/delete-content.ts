import { attributesEqual } from '../model/attributes.ts';
import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter } from '../model/writer.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import type { Schema } from '../schema/schema.ts';

export interface DeleteOptions {
  /** Keeps the blocks at the two ends apart. */
  readonly leaveUnmerged?: boolean;
  /** Leaves no empty paragraph in the place of a deleted object. */
  readonly doNotAutoparagraph?: boolean;
  /** Takes the range as it is: a block that it only touches is joined, and deleting all keeps the first block. */
  readonly exact?: boolean;
}

/** Removes what the range holds and joins its two ends. Returns where the caret belongs. */
export function deleteContent(
  writer: ModelWriter,
  given: ModelRange,
  options: DeleteOptions = {},
): ModelPosition {
  const { model } = writer;
  const { schema } = model;
  if (given.isCollapsed) return given.start;
  if (given.isFlat && schema.holdsText(given.start.parent)) {
    writer.remove(given);
    return given.start;
  }
  const limit = schema.getLimitElement(given);
  if (!schema.checkChild(limit, PARAGRAPH)) return clearParts(writer, given);
  if (!options.exact && coversAll(given, limit)) return resetContent(writer, limit);

  const range = options.exact ? given : withoutTouchedEnd(schema, given);
  const [first, last] = [range.start.parent, range.end.parent];
  const caret = model.createLivePosition(range.start, 'left');
  writer.remove(range);
  const start = caret.detach();

  if (schema.holdsText(first)) {
    if (!schema.holdsText(last) || first === last || options.leaveUnmerged) return start;
    return joinBlocks(writer, first, last);
  }
  if (schema.holdsText(last)) return ModelPosition.at(last);
  if (options.doNotAutoparagraph || !schema.checkChild(start, PARAGRAPH)) return start;
  return ModelPosition.at(writer.insertElement(PARAGRAPH, undefined, start));
}

/** Selecting a line by its end takes the start of the next one along, which was not meant to be joined. */
function withoutTouchedEnd(schema: Schema, range: ModelRange): ModelRange {
  const { start, end } = range;
  if (!end.isAtStart || !schema.holdsText(end.parent)) return range;
  const earlier = schema.getNearestSelectionRange(ModelPosition.before(end.parent), 'backward');
  if (!earlier?.isCollapsed || !earlier.end.isAfter(start)) return range;
  const trimmed = new ModelRange(start, earlier.end);
  for (const item of trimmed.getItems()) if (schema.isContent(item)) return trimmed;
  return range;
}

function coversAll({ start, end }: ModelRange, limit: ModelParent): boolean {
  return start.isTouching(ModelPosition.at(limit)) && end.isTouching(ModelPosition.at(limit, 'end'));
}

function resetContent(writer: ModelWriter, limit: ModelParent): ModelPosition {
  const { schema } = writer.model;
  writer.remove(ModelRange.in(limit));
  return ModelPosition.at(
    schema.holdsText(limit) ? limit : writer.insertElement(PARAGRAPH, undefined, limit),
  );
}

/** The parts of an object, such as a table's cells, are emptied and not removed. */
function clearParts(writer: ModelWriter, { start, end }: ModelRange): ModelPosition {
  const parts = start.parent.sliceByOffset(start.offset, end.offset).filter((node) => node.is('element'));
  return parts.map((part) => resetContent(writer, part))[0] ?? start;
}

/** An empty first block gives way to the second; otherwise the first takes the second's content. */
function joinBlocks(writer: ModelWriter, first: ModelParent, second: ModelParent): ModelPosition {
  if (!first.is('element') || !second.is('element')) return ModelPosition.at(first, 'end');
  const [left = [], right = []] = [first, second].map((block) => block.getAncestors({ parentFirst: true }));
  const seam = first.maxOffset;
  const survivor = first.isEmpty && !second.isEmpty ? second : first;
  if (survivor === second) {
    writer.remove(first);
  } else if (writer.model.schema.checkMerge(first, second)) {
    writer.move(second, first, 'after');
    writer.merge(ModelPosition.after(first));
  }
  joinAncestors(writer, left, right);
  return ModelPosition.at(survivor, seam);
}

/** Joins the containers that the range left in two, level by level, and removes those that it emptied. */
function joinAncestors(
  writer: ModelWriter,
  first: readonly ModelParent[],
  second: readonly ModelParent[],
): void {
  const [left, right] = [
    first.filter((one) => !second.includes(one)),
    second.filter((one) => !first.includes(one)),
  ];
  for (let level = 0; level < Math.max(left.length, right.length); level++) {
    const [before, after] = [left[level], right[level]];
    const areAlike =
      before && after && before.name === after.name && attributesEqual(before.attributes, after.attributes);
    if (areAlike && !before.isEmpty && !after.isEmpty) {
      writer.move(after, before, 'after');
      writer.merge(ModelPosition.after(before));
    } else {
      for (const container of [before, after]) if (container?.isEmpty) writer.remove(container);
    }
  }
}
