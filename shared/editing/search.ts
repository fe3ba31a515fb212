import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { Direction } from '../model/tree-walker.ts';
import type { Schema } from '../schema/schema.ts';

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** The matches of a global pattern from a position on, round the document's end and back to that position. */
export function* findAround(
  schema: Schema,
  pattern: RegExp,
  from: ModelPosition,
  direction: Direction,
): Generator<ModelRange> {
  const isForward = direction === 'forward';
  const matchesIn = (block: ModelParent): ModelRange[] => {
    const ranges = [...block.getFlatText().matchAll(pattern)].map(({ index, 0: text }) =>
      ModelRange.in(block, index, index + text.length),
    );
    return isForward ? ranges : ranges.reverse();
  };
  const isAhead = ({ start }: ModelRange): boolean => start.isBefore(from) !== isForward;
  for (const block of textBlocksFrom(schema, from, isForward)) yield* matchesIn(block).filter(isAhead);
  for (const block of textBlocksFrom(schema, ModelPosition.at(from.root, isForward ? 0 : 'end'), isForward)) {
    const matches = matchesIn(block);
    yield* matches.filter((match) => !isAhead(match));
    if (block === from.parent || matches.some(isAhead)) return;
  }
}

function* textBlocksFrom(schema: Schema, from: ModelPosition, isForward: boolean): Generator<ModelParent> {
  function* visit(parent: ModelParent, [offset, ...deeper]: readonly number[]): Generator<ModelParent> {
    if (schema.holdsText(parent)) {
      yield parent;
      return;
    }
    const first =
      offset === undefined
        ? isForward
          ? 0
          : parent.childCount - 1
        : offset - Number(!isForward && !deeper.length);
    for (let index = first, child; (child = parent.getChild(index)); index += isForward ? 1 : -1) {
      if (child.is('element')) yield* visit(child, index === first ? deeper : []);
    }
  }
  yield* visit(from.root, from.path);
}
