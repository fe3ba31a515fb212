import { bisect } from '../../bisect.ts';
import { countBefore } from '../../editing/text-blocks.ts';
import type { ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import type { ModelParent } from '../../model/parent.ts';
import type { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { MatchTable } from './search.ts';

/** What a search found in one version of a document. There may be a million, so ranges are made on demand. */
export class Matches {
  readonly size: number;

  /** `blocks` are those whose texts were searched. */
  constructor(
    private readonly blocks: readonly ModelElement[],
    private readonly table: MatchTable,
  ) {
    this.size = table.length / 3;
  }

  at(index: number): ModelRange | undefined {
    const [block = -1, from, to] = this.table.subarray(3 * index, 3 * index + 3);
    const element = index >= 0 ? this.blocks[block] : undefined;
    return element && ModelRange.in(element, from, to);
  }

  /** The index of the first match that starts at or after the position, or `size`. */
  indexFrom(position: ModelPosition): number {
    const before = countBefore(this.blocks, position);
    const isInside = this.blocks[before - 1] === position.parent;
    const [block, offset] = isInside ? [before - 1, position.offset] : [before, 0];
    return bisect(
      0,
      this.size,
      (at) => ((this.table[3 * at] ?? 0) - block || (this.table[3 * at + 1] ?? 0) - offset) >= 0,
    );
  }

  /** The index of the match that is exactly this range, or -1. */
  indexOf(range: ModelRange): number {
    const index = this.indexFrom(range.start);
    return this.at(index)?.isEqual(range) ? index : -1;
  }

  within({ start, end }: ModelRange, limit = Infinity): ModelRange[] {
    const from = this.indexFrom(start);
    const length = Math.min(this.indexFrom(end) - from, limit);
    return Array.from({ length }, (_, index) => this.at(from + index) ?? []).flat();
  }
}

/** Replaces each range, in document order, with the text of the same index, as one undo step. */
export function replaceRanges(model: Model, ranges: readonly ModelRange[], texts: readonly string[]): void {
  model.change((writer) => {
    // From the end, so that the ranges still to come stay true.
    for (let index = ranges.length - 1; index >= 0; index--) {
      const range = ranges[index];
      if (!range) continue;
      const { parent } = range.start;
      const { from, to, text } = narrow(parent, range, texts[index] ?? '');
      const { attributes } =
        parent.getChildAtOffset(from < to || from === range.start.offset ? from : from - 1) ?? {};
      const nodes = text.split('\n').flatMap((line, row) => {
        const run = writer.createText(line, attributes);
        if (row === 0) return [run];
        const hasBreaks =
          model.schema.isRegistered('softBreak') && model.schema.checkChild(parent, 'softBreak');
        return [hasBreaks ? writer.createElement('softBreak') : writer.createText(' ', attributes), run];
      });
      writer.insert(nodes, parent, to);
      if (from < to) writer.remove(ModelRange.in(parent, from, to));
    }
  });
}

/** Leaves out what stays the same at either end, which so keeps its own formatting and comments. */
function narrow(
  parent: ModelParent,
  { start, end }: ModelRange,
  text: string,
): { from: number; to: number; text: string } {
  const old = parent.getFlatText(start.offset, end.offset);
  const isInPair = (index: number): boolean => /[\uDC00-\uDFFF]/.test(old[index] ?? '');
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  if (isInPair(head)) head--;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (isInPair(old.length - tail)) tail--;
  return { from: start.offset + head, to: end.offset - tail, text: text.slice(head, text.length - tail) };
}
