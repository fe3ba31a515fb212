import { bisect } from '../../bisect.ts';
import type { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import { comparePlaces, type Passages } from './passages.ts';
import type { MatchTable } from './search.ts';

/** What a search found in one version of a document. There may be a million, so ranges are made on demand. */
export class Matches {
  static readonly NONE = new Matches(undefined, new Uint32Array());

  readonly size: number;

  constructor(
    private readonly searched: Passages | undefined,
    private readonly table: MatchTable,
  ) {
    this.size = table.length / 3;
  }

  at(index: number): ModelRange | undefined {
    if (!(index >= 0 && index < this.size)) return undefined;
    const [text = 0, from = 0, to = 0] = this.table.subarray(3 * index, 3 * index + 3);
    const start = this.searched?.positionAt([text, from]);
    return start && new ModelRange(start, this.searched?.positionAt([text, to]));
  }

  /** The index of the first match that starts at or after the position, or `size`. */
  indexFrom(position: ModelPosition): number {
    const { table } = this;
    const place = this.searched?.placeOf(position);
    if (!place) return 0;
    return bisect(
      0,
      this.size,
      (at) => comparePlaces([table[3 * at] ?? 0, table[3 * at + 1] ?? 0], place) >= 0,
    );
  }

  /** The index of the match that is exactly this range, or -1. */
  indexOf(range: ModelRange): number {
    const index = this.indexFrom(range.start);
    return this.at(index)?.isEqual(range) ? index : -1;
  }

  /** Those that start in the range, and one that reaches into it. */
  within({ start, end }: ModelRange, limit = Infinity): ModelRange[] {
    const next = this.indexFrom(start);
    const from = this.at(next - 1)?.end.isAfter(start) ? next - 1 : next;
    const length = Math.min(this.indexFrom(end) - from, limit);
    return Array.from({ length }, (_, index) => this.at(from + index) ?? []).flat();
  }
}
