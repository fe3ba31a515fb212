import type { ModelChild } from '../model/node.ts';
import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { Direction } from '../model/tree-walker.ts';
import type { Schema } from '../schema/schema.ts';
import type { ReadonlyRegionSet } from './region-set.ts';
import { Region } from './region.ts';

/** Gives back the same set when every region of it is valid. */
export function fixSelection(schema: Schema, set: ReadonlyRegionSet): ReadonlyRegionSet {
  if (set.regions.every((region) => isValidRegion(schema, region))) return set;
  return set.transform((region) =>
    isValidRegion(schema, region) ? region : Region.of(fixRange(schema, region.range), region.isBackward),
  );
}

/** Each end is in text or against a selectable element inside the region, and no limit's edge is crossed. */
export function isValidRegion(schema: Schema, region: Region): boolean {
  const { from, to } = region;
  if (from.hasSameParentAs(to) && schema.holdsText(from.parent)) return true;
  if (region.empty) return false;
  if (region.gap) return region.range.getContainedElement() !== null;
  const limit = schema.getLimitElement(from);
  return (
    limit === schema.getLimitElement(to) &&
    isValidEnd(schema, from, 'forward') &&
    isValidEnd(schema, to, 'backward')
  );
}

function isValidEnd(schema: Schema, position: ModelPosition, inward: Direction): boolean {
  if (schema.holdsText(position.parent)) return true;
  return isSelectable(schema, inward === 'forward' ? position.nodeAfter : position.nodeBefore);
}

function isSelectable(schema: Schema, node: ModelChild | null): boolean {
  return node !== null && schema.isSelectable(node);
}

function fixRange(schema: Schema, range: ModelRange): ModelRange {
  if (range.isCollapsed) return fixCaret(schema, range.start);
  const { start, end } = widenToOneLimit(schema, range);
  const from = moveInward(schema, start, 'forward');
  const to = moveInward(schema, end, 'backward');
  // Moving inward may have entered a limit.
  return from && to && !from.isAfter(to)
    ? widenToOneLimit(schema, new ModelRange(from, to))
    : fixCaret(schema, start);
}

/** A caret with nowhere to go in its limit selects the object that it is in, or looks further out. */
function fixCaret(schema: Schema, position: ModelPosition): ModelRange {
  const nearest = schema.getNearestSelectionRange(position);
  if (nearest) return nearest;
  const limit = schema.getLimitElement(position);
  if (!limit.parent) return new ModelRange(position);
  return schema.isObject(limit) ? ModelRange.on(limit) : fixCaret(schema, ModelPosition.before(limit));
}

/** Takes in whole every limit that only one end is in. */
function widenToOneLimit(schema: Schema, range: ModelRange): ModelRange {
  const limit = schema.getLimitElement(range);
  const first = outermostLimit(schema, range.start, limit);
  const last = outermostLimit(schema, range.end, limit);
  const widened = new ModelRange(
    first ? ModelPosition.before(first) : range.start,
    last ? ModelPosition.after(last) : range.end,
  );
  // Part of an object's frame, such as its rows, cannot be selected: the object is.
  const isInFrame = !schema.holdsText(limit) && !schema.checkChild(limit, '$block');
  const isOnSelectables =
    !first &&
    !last &&
    isValidEnd(schema, range.start, 'forward') &&
    isValidEnd(schema, range.end, 'backward');
  const object = isInFrame && !isOnSelectables && limit.closest((element) => schema.isObject(element));
  return object ? ModelRange.on(object) : widened;
}

function outermostLimit(
  schema: Schema,
  position: ModelPosition,
  within: ModelParent,
): ModelParent | undefined {
  const ancestors = position.getAncestors();
  return ancestors.slice(ancestors.indexOf(within) + 1).find((ancestor) => schema.isLimit(ancestor));
}

function moveInward(schema: Schema, position: ModelPosition, inward: Direction): ModelPosition | undefined {
  if (isValidEnd(schema, position, inward)) return position;
  return schema.getNearestSelectionRange(position, inward)?.[inward === 'forward' ? 'start' : 'end'];
}
