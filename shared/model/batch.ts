import type { SelectionJSON } from '../selection/region-set.ts';
import { operationFromJSON } from './operations/from-json.ts';
import type { Operation, OperationJSON } from './operations/operation.ts';

interface BatchHeader {
  /** The version of the model that it was made on. Each batch raises the version by one. */
  readonly baseVersion: number;
  readonly kind: 'edit' | 'undo' | 'redo';
  /** Whether it is undone together with the batch before it. */
  readonly joinsPrevious: boolean;
  readonly selectionBefore: SelectionJSON;
  readonly selection: SelectionJSON;
}

export interface BatchJSON extends BatchHeader {
  readonly operations: readonly OperationJSON[];
}

/** The operations of one change block, repairs included. */
export class Batch {
  constructor(
    readonly header: BatchHeader,
    readonly operations: readonly Operation[],
  ) {}

  static fromJSON({ operations, ...header }: BatchJSON): Batch {
    return new Batch(header, operations.map(operationFromJSON));
  }

  toJSON(): BatchJSON {
    return { ...this.header, operations: this.operations.map((operation) => operation.toJSON()) };
  }
}
