import { jsonEquals, type JsonValue } from '../json.ts';
import type { SelectionJSON } from '../selection/region-set.ts';
import { Batch, type BatchJSON } from './batch.ts';
import { invertAll, type Operation } from './operations/operation.ts';

/** At least this many steps can be undone. Older ones are forgotten in bulk, when twice as many pile up. */
const KEPT_STEPS = 1000;

/** Stacks are linked and never changed, so that a checkpoint is two pointers. */
type Stack = { readonly batch: Batch; readonly below: Stack; readonly steps: number } | null;

export interface HistoryCheckpoint {
  readonly done: Stack;
  readonly undone: Stack;
  /** The state that undoing everything leads to. */
  readonly floor: number;
}

export interface HistoryJSON {
  /** Both oldest first. */
  readonly done: readonly BatchJSON[];
  readonly undone: readonly BatchJSON[];
  readonly floor: number;
}

export interface HistoryStep {
  readonly operations: readonly Operation[];
  readonly selection: SelectionJSON;
}

/** One line of edits for a document. Every copy of the model records the same batches, so they all agree. */
export class History {
  /** @internal */
  checkpoint: HistoryCheckpoint = { done: null, undone: null, floor: 0 };

  get canUndo(): boolean {
    return this.checkpoint.done !== null;
  }

  get canRedo(): boolean {
    return this.checkpoint.undone !== null;
  }

  /** Names the document's state: undo and redo bring an earlier id back. */
  get stateId(): number {
    const { done, floor } = this.checkpoint;
    return done ? idOf(done.batch) : floor;
  }

  toJSON(): HistoryJSON {
    const { done, undone, floor } = this.checkpoint;
    const toJSON = (batch: Batch): BatchJSON => batch.toJSON();
    return { done: unstack(done).reverse().map(toJSON), undone: unstack(undone).map(toJSON), floor };
  }

  /** @internal The states that undo or redo can still reach. */
  listStates(): number[] {
    const { done, undone, floor } = this.checkpoint;
    return [floor, ...[...unstack(done), ...unstack(undone)].map(idOf)];
  }

  /** @internal */
  load({ done, undone, floor }: HistoryJSON): void {
    const parse = (json: BatchJSON): Batch => Batch.fromJSON(json);
    this.checkpoint = {
      done: done.map(parse).reduce<Stack>(push, null),
      undone: undone.map(parse).reduceRight<Stack>(push, null),
      floor,
    };
  }

  /** @internal What undo or redo would do. */
  peek(kind: 'undo' | 'redo'): HistoryStep | null {
    const batches = this.nextStep(kind);
    const [first, last] = [batches[0], batches.at(-1)];
    if (!first || !last) return null;
    const operations = batches.flatMap((batch) => batch.operations);
    return kind === 'undo'
      ? { operations: invertAll(operations), selection: first.header.selectionBefore }
      : { operations, selection: last.header.selection };
  }

  /** @internal Whether the batch is the undo or redo that this history would make. */
  expects({ header: { kind }, operations }: Batch): boolean {
    const step = kind === 'edit' ? null : this.peek(kind);
    const plain = (list: readonly Operation[]): JsonValue => list.map((one) => one.toJSON() as JsonValue);
    return step !== null && jsonEquals(plain(step.operations), plain(operations));
  }

  /** @internal */
  recordEdit(batch: Batch): void {
    const done = push(this.checkpoint.done, batch);
    this.checkpoint = { done, undone: null, floor: this.checkpoint.floor };
    if (done.steps > 2 * KEPT_STEPS) this.forgetOldest();
  }

  /** @internal */
  recordTravel(kind: 'undo' | 'redo'): void {
    let { done, undone } = this.checkpoint;
    const batches = this.nextStep(kind);
    for (const batch of kind === 'undo' ? batches.reverse() : batches) {
      done = kind === 'undo' ? (done?.below ?? null) : push(done, batch);
      undone = kind === 'undo' ? push(undone, batch) : (undone?.below ?? null);
    }
    this.checkpoint = { ...this.checkpoint, done, undone };
  }

  /** The batches of one step, oldest first. */
  private nextStep(kind: 'undo' | 'redo'): Batch[] {
    const batches: Batch[] = [];
    for (let top = this.checkpoint[kind === 'undo' ? 'done' : 'undone']; top; top = top.below) {
      batches.push(top.batch);
      const later = kind === 'undo' ? top : top.below;
      if (!later?.batch.header.joinsPrevious) break;
    }
    return kind === 'undo' ? batches.reverse() : batches;
  }

  private forgetOldest(): void {
    const kept: Batch[] = [];
    let top = this.checkpoint.done;
    for (; top && top.steps > KEPT_STEPS; top = top.below) kept.push(top.batch);
    this.checkpoint = {
      done: kept.reduceRight<Stack>(push, null),
      undone: null,
      floor: top ? idOf(top.batch) : 0,
    };
  }
}

function idOf(batch: Batch): number {
  return batch.header.baseVersion + 1;
}

function push(below: Stack, batch: Batch): NonNullable<Stack> {
  return { batch, below, steps: (below?.steps ?? 0) + (batch.header.joinsPrevious ? 0 : 1) };
}

/** The top first. */
function unstack(stack: Stack): Batch[] {
  const batches: Batch[] = [];
  for (let top = stack; top; top = top.below) batches.push(top.batch);
  return batches;
}
