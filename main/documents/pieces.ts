// A large reading leaves its worker as pieces of JSON text. That is several times faster than cloning it, lets
// main take one piece at a time, and can go on to a window as it is.
import type { NodeJSON } from '../../shared/model/element.ts';
import type { ReadResult } from '../formats/format.ts';

const BLOCKS_PER_PIECE = 500;

/** Texts of runs of the root's children, and last the rest, whose root has none. */
export function* takeApart(parsed: ReadResult): Generator<string | ReadResult> {
  const blocks = childrenOf(parsed).splice(0);
  for (let from = 0; from < blocks.length; from += BLOCKS_PER_PIECE)
    yield JSON.stringify(blocks.slice(from, from + BLOCKS_PER_PIECE));
  yield parsed;
}

/** The root is filled in place, because the source may hold the same object. */
export function putTogether(rest: ReadResult, blocks: readonly NodeJSON[]): ReadResult {
  const children = childrenOf(rest);
  for (const block of blocks) children.push(block);
  return rest;
}

function childrenOf({ snapshot }: ReadResult): NodeJSON[] {
  return (snapshot.root.children ?? []) as NodeJSON[];
}
