import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';

/** At a soft wrap one position has two places on screen: upstream is the end of the earlier line. */
export type Affinity = 'upstream' | 'downstream';

export interface RegionOptions {
  readonly affinity?: Affinity;
  /** The x coordinate that vertical movement aims for. */
  readonly goalX?: number;
  /** Makes a region on an object a caret before or after it, where no text can stand yet. */
  readonly gap?: 'before' | 'after';
}

const NO_OPTIONS: RegionOptions = {};

/** A caret, or a range with a direction. */
export class Region {
  readonly isBackward: boolean;
  readonly empty: boolean;

  constructor(
    readonly anchor: ModelPosition,
    readonly head: ModelPosition = anchor,
    readonly options: RegionOptions = NO_OPTIONS,
  ) {
    const order = anchor === head ? 0 : anchor.compareWith(head);
    this.isBackward = order > 0;
    this.empty = order === 0;
  }

  static of(target: Region | ModelRange | ModelPosition, backward = false): Region {
    if (target instanceof Region) return target;
    if (target instanceof ModelPosition) return new Region(target);
    return backward ? new Region(target.end, target.start) : new Region(target.start, target.end);
  }

  get from(): ModelPosition {
    return this.isBackward ? this.head : this.anchor;
  }

  get to(): ModelPosition {
    return this.isBackward ? this.anchor : this.head;
  }

  get range(): ModelRange {
    return new ModelRange(this.from, this.to);
  }

  get affinity(): Affinity {
    return this.options.affinity ?? 'downstream';
  }

  get goalX(): number | undefined {
    return this.options.goalX;
  }

  get gap(): RegionOptions['gap'] {
    return this.options.gap;
  }

  isEqual(other: Region): boolean {
    return this.anchor.isEqual(other.anchor) && this.head.isEqual(other.head) && this.gap === other.gap;
  }

  /** Ranges merge when their interiors meet; a caret merges with whatever it is in or touches. */
  mergesWith(other: Region): boolean {
    const clearance = Math.max(this.from.compareWith(other.to), other.from.compareWith(this.to));
    return clearance < 0 || (clearance === 0 && (this.empty || other.empty));
  }

  /** Covers both, in the direction of this one unless it is a caret. */
  mergedWith(other: Region): Region {
    if (other.empty) return this;
    if (this.empty) return other;
    const from = this.from.isBefore(other.from) ? this.from : other.from;
    const to = this.to.isAfter(other.to) ? this.to : other.to;
    return Region.of(new ModelRange(from, to), this.isBackward);
  }
}
