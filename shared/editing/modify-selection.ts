import { ModelPosition } from '../model/position.ts';
import { ModelTreeWalker, type Direction } from '../model/tree-walker.ts';
import type { Schema } from '../schema/schema.ts';
import { Region } from '../selection/region.ts';
import { stepInText, type TextUnit } from '../selection/text-units.ts';

export interface ModifyOptions {
  readonly direction?: Direction;
  readonly unit?: TextUnit;
}

/** Moves the region's head by one unit: over text, over a whole object or to the next block, within its limit. */
export function modifySelection(
  schema: Schema,
  region: Region,
  { direction = 'forward', unit = 'character' }: ModifyOptions = {},
): Region {
  const { head } = region;
  const isAtEdge = direction === 'forward' ? head.isAtEnd : head.isAtStart;
  const isInText = !isAtEdge && schema.holdsText(head.parent);
  return new Region(
    region.anchor,
    isInText ? stepInText(head, direction, unit) : stepOut(schema, head, direction),
  );
}

function stepOut(schema: Schema, from: ModelPosition, direction: Direction): ModelPosition {
  const entering = direction === 'forward' ? 'elementStart' : 'elementEnd';
  for (const { type, item, nextPosition } of new ModelTreeWalker(from, { direction })) {
    if (type !== entering && schema.isLimit(item)) break;
    if (type === entering && schema.isSelectable(item)) {
      return ModelPosition.at(item, direction === 'forward' ? 'after' : 'before');
    }
    if (schema.holdsText(nextPosition.parent)) return nextPosition;
  }
  return from;
}
