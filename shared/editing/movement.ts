import type { ModelChild } from '../model/node.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { Direction } from '../model/tree-walker.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import type { Schema } from '../schema/schema.ts';
import { Region } from '../selection/region.ts';
import { stepInText, stepOverWord, type TextUnit } from '../selection/text-units.ts';
import { modifySelection } from './modify-selection.ts';

/** Where an arrow key takes a region: over a unit of text, onto an inline object, or to the next block. */
export function moveByUnit(schema: Schema, region: Region, direction: Direction, unit: TextUnit): Region {
  const isForward = direction === 'forward';
  const edge = isForward ? region.to : region.from;
  if (!schema.holdsText(edge.parent)) return leaveBlock(schema, region, direction) ?? region;
  if (!region.empty && unit !== 'word') return new Region(edge);
  if (isForward ? edge.isAtEnd : edge.isAtStart)
    return leaveBlock(schema, new Region(edge), direction) ?? new Region(edge);
  const next = isForward ? edge.nodeAfter : edge.nodeBefore;
  if (next && unit !== 'word' && schema.isObject(next)) return Region.of(ModelRange.on(next));
  return new Region(unit === 'word' ? stepOverWord(edge, direction) : stepInText(edge, direction, unit));
}

/** Like `modifySelection`, but the head also gets over the places between blocks, where it could not stay. */
export function extendByUnit(schema: Schema, region: Region, direction: Direction, unit: TextUnit): Region {
  const start = region.gap ? new Region(region.gap === 'before' ? region.from : region.to) : region;
  const isInText =
    schema.holdsText(start.head.parent) &&
    !(direction === 'forward' ? start.head.isAtEnd : start.head.isAtStart);
  if (unit === 'word' && isInText) return new Region(start.anchor, stepOverWord(start.head, direction));
  const extended = modifySelection(schema, start, { direction, unit });
  const { head, isBackward } = extended;
  const isShrinking = isBackward === (direction === 'forward');
  if (!isShrinking || schema.holdsText(head.parent)) return extended;
  const nearest = schema.getNearestSelectionRange(head, direction);
  return nearest ? new Region(region.anchor, isBackward ? nearest.start : nearest.end) : extended;
}

/** The next stop outside the block or object that the region is in or on. Null at the end of the document. */
export function leaveBlock(schema: Schema, region: Region, direction: Direction): Region | null {
  const isForward = direction === 'forward';
  if (region.gap)
    return findStop(schema, region.gap === 'before' ? region.from : region.to, direction, false);
  const edge = isForward ? region.to : region.from;
  const { parent } = edge;
  return findStop(
    schema,
    schema.holdsText(parent) ? ModelPosition.at(parent, isForward ? 'after' : 'before') : edge,
    direction,
  );
}

/** From a place between blocks: the next text, childless object, or place beside an object that has no text. */
export function findStop(
  schema: Schema,
  from: ModelPosition,
  direction: Direction,
  mayStay = true,
): Region | null {
  const isForward = direction === 'forward';
  for (let position = from; ;) {
    const gap = (mayStay || position !== from) && gapAt(schema, position);
    if (gap) return gap;
    const ahead = isForward ? position.nodeAfter : position.nodeBefore;
    if (ahead?.is('element')) {
      if (ahead.isEmpty && schema.isObject(ahead)) return Region.of(ModelRange.on(ahead));
      position = ModelPosition.at(ahead, isForward ? 0 : 'end');
      if (schema.holdsText(ahead)) return new Region(position);
    } else if (position.parent.parent) {
      position = ModelPosition.at(position.parent, isForward ? 'after' : 'before');
    } else {
      return null;
    }
  }
}

/** A caret for a place between blocks that no caret in text could reach. */
export function gapAt(schema: Schema, position: ModelPosition): Region | null {
  const { nodeBefore: before, nodeAfter: after } = position;
  const isText = (node: ModelChild | null): boolean => node !== null && schema.holdsText(node);
  if (isText(before) || isText(after) || !schema.checkChild(position, PARAGRAPH)) return null;
  // The same goes for the top and bottom of a document that starts or ends with a container of lines.
  const isSealed = (node: ModelChild | null, other: ModelChild | null): node is ModelChild =>
    node !== null &&
    (schema.isObject(node) || (!other && !position.parent.parent && holdsOnlyLines(schema, node)));
  if (isSealed(before, after)) return new Region(position.getShiftedBy(-1), position, { gap: 'after' });
  return isSealed(after, before) ? new Region(position, position.getShiftedBy(1), { gap: 'before' }) : null;
}

function holdsOnlyLines(schema: Schema, node: ModelChild): boolean {
  const first = node.is('element') ? node.getChild(0) : null;
  return first !== null && schema.holdsText(first) && !schema.checkChild(node, PARAGRAPH);
}

/** The first or last place in a parent's tree where a caret can be. */
export function edgeOfDocument(
  schema: Schema,
  root: ModelPosition['root'],
  direction: Direction,
): ModelRange {
  const edge = ModelPosition.at(root, direction === 'forward' ? 'end' : 0);
  return (
    schema.getNearestSelectionRange(edge, direction === 'forward' ? 'backward' : 'forward') ??
    new ModelRange(edge)
  );
}

/** To the block's own edge, and from there to the same edge of the next. */
export function moveByParagraph(schema: Schema, region: Region, direction: Direction): Region {
  const edgeOf = ({ head }: Region): Region =>
    new Region(ModelPosition.at(head.parent, direction === 'forward' ? 'end' : 0));
  const isInText = schema.holdsText(region.head.parent);
  if (isInText && !edgeOf(region).head.isEqual(region.head)) return edgeOf(region);
  const next = leaveBlock(schema, isInText ? new Region(region.head) : region, direction) ?? region;
  return next.empty ? edgeOf(next) : next;
}

/** Where Ctrl+Home and Ctrl+End lead: into a table's cell, but beside an image. */
export function stopAtEdge(schema: Schema, root: ModelPosition['root'], direction: Direction): Region | null {
  const edge = ModelPosition.at(root, direction === 'forward' ? 'end' : 0);
  const stop = findStop(schema, edge, direction === 'forward' ? 'backward' : 'forward', false);
  return stop?.empty ? stop : (gapAt(schema, edge) ?? stop);
}
