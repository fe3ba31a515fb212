import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import { ModelTreeWalker, type Direction } from '../model/tree-walker.ts';
import type { AttributeName } from '../names.ts';
import { SchemaContext } from './context.ts';
import type { Schema } from './schema.ts';

export function findNearestSelectionRange(
  schema: Schema,
  position: ModelPosition,
  direction: Direction | 'both',
): ModelRange | null {
  if (schema.holdsText(position.parent)) return new ModelRange(position);
  const limit = schema.getLimitElement(position);
  const directions: Direction[] = direction === 'both' ? ['backward', 'forward'] : [direction];
  let searches = directions.map((way) => ({
    entering: way === 'forward' ? 'elementStart' : 'elementEnd',
    walker: new ModelTreeWalker(position, {
      direction: way,
      limit: ModelPosition.at(limit, way === 'forward' ? 'end' : 0),
    }),
  }));
  // The searches take turns, a step each, so that the nearer place wins.
  while (searches.length) {
    for (const search of searches) {
      const step = search.walker.next().value;
      if (!step) searches = searches.filter((other) => other !== search);
      else if (step.type === search.entering && schema.isObject(step.item)) return ModelRange.on(step.item);
      else if (schema.holdsText(step.nextPosition.parent)) return new ModelRange(step.nextPosition);
    }
  }
  return null;
}

export function* findValidRanges(
  schema: Schema,
  ranges: Iterable<ModelRange>,
  key: AttributeName,
): Generator<ModelRange> {
  for (const range of ranges) {
    for (const { start, end } of range.getMinimalFlatRanges()) {
      yield* findValidSpans(schema, start.parent, start.offset, end.offset, key);
    }
  }
}

function* findValidSpans(
  schema: Schema,
  parent: ModelParent,
  from: number,
  to: number,
  key: AttributeName,
): Generator<ModelRange> {
  const context = new SchemaContext(parent);
  let start = from;
  let offset = from;
  for (const node of parent.sliceByOffset(from, to)) {
    if (!schema.checkAttribute(context.push(node), key)) {
      if (start < offset) yield ModelRange.in(parent, start, offset);
      start = offset + node.offsetSize;
    }
    if (node.is('element') && !node.isEmpty) yield* findValidSpans(schema, node, 0, node.maxOffset, key);
    offset += node.offsetSize;
  }
  if (start < offset) yield ModelRange.in(parent, start, offset);
}
