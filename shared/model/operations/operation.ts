import { EngineError } from '../../errors.ts';
import type { JsonValue } from '../../json.ts';
import type { AttributeName, ElementName, MarkerName } from '../../names.ts';
import type { Attributes } from '../attributes.ts';
import type { Changes } from '../changes.ts';
import type { NodeJSON } from '../element.ts';
import type { MarkerCollection, MarkerState } from '../markers.ts';
import type { ModelParent } from '../parent.ts';
import type { Path } from '../path.ts';
import { PositionTracker, type Side } from '../position-tracker.ts';
import { ModelPosition } from '../position.ts';
import type { OriginRun } from './origin.ts';

/** An element apart from its children. */
export interface Shell {
  readonly name: ElementName;
  readonly attributes: Attributes;
  readonly origin?: number;
}

export type OperationJSON =
  | { readonly type: 'insert'; readonly path: Path; readonly nodes: readonly NodeJSON[] }
  | { readonly type: 'remove'; readonly path: Path; readonly nodes: readonly NodeJSON[] }
  | { readonly type: 'move'; readonly path: Path; readonly size: number; readonly target: Path }
  | { readonly type: 'split'; readonly path: Path; readonly shell: Shell }
  | { readonly type: 'merge'; readonly path: Path; readonly shell: Shell }
  | {
      readonly type: 'rename';
      readonly path: Path;
      readonly oldName: ElementName;
      readonly newName: ElementName;
    }
  | {
      readonly type: 'attribute';
      /** Empty for the root itself. */
      readonly path: Path;
      readonly size: number;
      readonly key: AttributeName;
      readonly oldValue: JsonValue;
      readonly newValue: JsonValue;
    }
  | {
      readonly type: 'marker';
      readonly name: MarkerName;
      readonly oldState: MarkerState | null;
      readonly newState: MarkerState | null;
    }
  | { readonly type: 'origin'; readonly runs: readonly OriginRun[] };

export interface OperationTarget {
  readonly root: ModelParent;
  readonly changes: Changes;
  /** Detached trees have none. */
  readonly markers?: MarkerCollection;
}

export interface OffsetSpan {
  readonly start: Path;
  readonly size: number;
}

export interface MappedPosition {
  readonly position: ModelPosition;
  /** Whether the content on both sides of the position was removed. */
  readonly deleted: boolean;
}

/** The smallest change. It carries all that is needed to check it and to take it back. */
export abstract class Operation {
  /** Changes the target, or throws without changing it when it does not fit. */
  abstract apply(target: OperationTarget): void;
  abstract invert(): Operation;
  abstract toJSON(): OperationJSON;

  /** Moves the tracker's positions as this operation moves the content around them. */
  shiftPositions<Owner>(tracker: PositionTracker<Owner>): void;
  shiftPositions(): void {
    // Most kinds of operation leave every position where it is.
  }

  /** Where positions may be parted from their neighbours, or lose their place for good. */
  get disturbedSpan(): OffsetSpan | null {
    return null;
  }

  mapPosition(position: ModelPosition, side: Side = 'right'): MappedPosition {
    return mapPosition(position, side, [this]);
  }
}

function mapPosition(position: ModelPosition, side: Side, operations: Iterable<Operation>): MappedPosition {
  const tracker = new PositionTracker();
  const tracked = tracker.add(position.path, side, undefined);
  for (const operation of operations) operation.shiftPositions(tracker);
  return { position: new ModelPosition(position.root, tracked.path), deleted: tracked.deleted };
}

export function invertAll(operations: readonly Operation[]): Operation[] {
  return operations.map((operation) => operation.invert()).reverse();
}

export function mismatch(type: OperationJSON['type'], path: Path): EngineError {
  return new EngineError(
    'operation-mismatch',
    `The ${type} operation does not fit what is at [${path.join()}].`,
  );
}
