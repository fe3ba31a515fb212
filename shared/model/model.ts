import { Emitter } from '../emitter.ts';
import { EngineError } from '../errors.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import { assertObeysSchema, repair } from '../schema/repair.ts';
import type { Schema } from '../schema/schema.ts';
import { DocumentSelection } from '../selection/document-selection.ts';
import { fixSelection } from '../selection/post-fixer.ts';
import { RegionSet, type ReadonlyRegionSet, type SelectionJSON } from '../selection/region-set.ts';
import { Region } from '../selection/region.ts';
import { Row } from '../selection/row.ts';
import { attributesEqual } from './attributes.ts';
import { Batch, type BatchJSON } from './batch.ts';
import type { Changes } from './changes.ts';
import { ModelRootElement, type ElementJSON } from './element.ts';
import { History, type HistoryCheckpoint, type HistoryJSON } from './history.ts';
import { LivePosition, LiveRange } from './live.ts';
import { MarkerCollection } from './markers.ts';
import { invertAll, type Operation } from './operations/operation.ts';
import { PositionTracker, type Side } from './position-tracker.ts';
import { ModelPosition } from './position.ts';
import type { ModelRange } from './range.ts';
import type { InitialContent, Snapshot } from './snapshot.ts';
import { Transaction } from './transaction.ts';
import { UndoGrouping } from './undo-grouping.ts';
import { ModelWriter } from './writer.ts';

const MAX_FIXER_ROUNDS = 50;
const NO_SELECTION: SelectionJSON = { regions: [], main: 0 };

/** Repairs what a change left wrong. It is run again on its own repairs, and on those of other fixers. */
export type PostFixer = (writer: ModelWriter, changes: Changes) => void;

export interface ChangeOptions {
  /** Changes of one group that follow each other directly are undone together. */
  readonly group?: string;
}

export interface ModelChange {
  /** Null when only the selection changed. */
  readonly batch: Batch | null;
  /** False when the batch was made on another copy of the model. */
  readonly isLocal: boolean;
}

/** What another process needs to carry on where this model stands. */
export interface ModelState {
  readonly snapshot: Snapshot;
  readonly version: number;
  readonly history: HistoryJSON;
  readonly selection: SelectionJSON;
}

/** A document with its markers, selection and history. */
export class Model {
  readonly root: ModelRootElement;
  readonly markers: MarkerCollection;
  readonly selection: DocumentSelection;
  readonly history = new History();
  readonly undoGrouping = new UndoGrouping();

  private readonly changes = new Emitter<ModelChange>();
  private readonly operations = new Emitter<Operation>();
  private readonly livePositions = new PositionTracker<LivePosition>();
  private readonly postFixers: PostFixer[] = [];
  private active: { transaction: Transaction; writer: ModelWriter } | null = null;
  private currentVersion = 0;

  /** Tells of each finished change. */
  readonly onChange = this.changes.listen;
  /** @internal Tells of each operation as it is applied, also of those that take others back. */
  readonly onOperation = this.operations.listen;

  constructor(
    readonly schema: Schema,
    snapshot?: InitialContent,
  ) {
    const json: ElementJSON = snapshot?.root ?? { name: '$root' };
    const needsBlock = !json.children?.length && schema.checkChild(json.name, PARAGRAPH);
    const children: ElementJSON['children'] = needsBlock ? [{ name: PARAGRAPH }] : json.children;
    this.root = ModelRootElement.fromJSON({ ...json, children }, snapshot?.blocks);
    this.markers = new MarkerCollection(this.root);
    for (const { name, ...state } of snapshot?.markers ?? []) this.markers.set(name, state);
    const start = new RegionSet([firstCaret(schema, this.root)]);
    this.selection = new DocumentSelection(schema, fixSelection(schema, start));
  }

  get version(): number {
    return this.currentVersion;
  }

  registerPostFixer(fixer: PostFixer): void {
    this.postFixers.push(fixer);
  }

  /** Runs the block as one undo step, or as part of the change under way. If it throws, nothing has changed. */
  change<Result>(block: (writer: ModelWriter) => Result, { group }: ChangeOptions = {}): Result {
    if (this.active) return this.attempt(this.active.transaction, block.bind(undefined, this.active.writer));
    const before = this.selection.regionSet;
    const { pendingAttributes } = this.selection;
    const { result, operations } = this.transact((transaction, writer) => {
      const value = block(writer);
      this.runPostFixers(transaction, writer);
      return value;
    });
    if (operations.length) {
      const batch = this.makeBatch('edit', operations, before, this.undoGrouping.joins(group));
      this.history.recordEdit(batch);
      this.publish(batch, true);
    } else if (
      !before.isEqual(this.selection.regionSet) ||
      before.main.affinity !== this.selection.main.affinity ||
      !attributesEqual(pendingAttributes, this.selection.pendingAttributes)
    ) {
      this.undoGrouping.end();
      this.changes.emit({ batch: null, isLocal: true });
    }
    return result;
  }

  undo(): void {
    this.travel('undo');
  }

  redo(): void {
    this.travel('redo');
  }

  /** Applies a batch made on another copy of this model, or throws and changes nothing. */
  applyBatch(json: BatchJSON): void {
    if (json.baseVersion !== this.version) {
      throw new EngineError('batch-stale', `Made on version ${json.baseVersion}, not on ${this.version}.`);
    }
    const batch = Batch.fromJSON(json);
    const isTravel = this.history.expects(batch);
    this.transact((transaction) => {
      for (const operation of batch.operations) transaction.apply(operation);
      if (json.kind === 'edit') assertObeysSchema(this.schema, transaction.takeChanges());
    });
    if (isTravel && json.kind !== 'edit') this.history.recordTravel(json.kind);
    else this.history.recordEdit(batch);
    this.undoGrouping.interrupt();
    this.publish(batch, false);
  }

  /** @internal Unmakes the latest batches as if they had never been. */
  takeBack(batches: readonly Batch[], checkpoint: HistoryCheckpoint): void {
    const before = this.selection.regionSet;
    const { operations } = this.transact((transaction) => {
      for (const operation of invertAll(batches.flatMap((batch) => batch.operations)))
        transaction.apply(operation);
    });
    const batch = this.makeBatch('undo', operations, before, false);
    this.history.checkpoint = checkpoint;
    this.currentVersion -= batches.length;
    this.changes.emit({ batch, isLocal: false });
  }

  createLivePosition(position: ModelPosition, side: Side = 'right'): LivePosition {
    if (position.root !== this.root || !position.isValid) {
      throw new EngineError(
        'position-out-of-range',
        `The document has no position [${position.path.join()}].`,
      );
    }
    return new LivePosition(position, side, this.livePositions);
  }

  /** Content inserted at its edges stays outside. */
  createLiveRange({ start, end }: ModelRange): LiveRange {
    const liveStart = this.createLivePosition(start, 'right');
    return new LiveRange(liveStart, start.isEqual(end) ? liveStart : this.createLivePosition(end, 'left'));
  }

  toSnapshot(): Snapshot {
    return { root: this.root.toJSON(), markers: this.markers.toJSON() };
  }

  getState(): ModelState {
    const selection = this.selection.regionSet.toJSON();
    return { snapshot: this.toSnapshot(), version: this.version, history: this.history.toJSON(), selection };
  }

  /** Takes on the rest of the state whose snapshot this model was made from. */
  resume({ version, history, selection }: Pick<ModelState, 'version'> & Partial<ModelState>): void {
    this.currentVersion = version;
    this.history.load(history ?? { done: [], undone: [], floor: version });
    if (selection) this.restoreSelection(selection);
    this.fixSelection();
  }

  private travel(kind: 'undo' | 'redo'): void {
    const step = this.history.peek(kind);
    if (!step) return;
    const before = this.selection.regionSet;
    this.transact((transaction) => {
      for (const operation of step.operations) transaction.apply(operation);
      this.restoreSelection(step.selection);
    });
    this.history.recordTravel(kind);
    this.undoGrouping.interrupt();
    this.publish(this.makeBatch(kind, step.operations, before, false), true);
  }

  private transact<Result>(work: (transaction: Transaction, writer: ModelWriter) => Result): {
    result: Result;
    operations: readonly Operation[];
  } {
    if (this.active) throw new EngineError('change-under-way', 'This cannot be done inside a change block.');
    const { root, markers, selection, livePositions } = this;
    const notify = (operation: Operation): void => this.operations.emit(operation);
    const transaction = new Transaction({ root, markers, selection, livePositions, notify });
    const writer: ModelWriter = new ModelWriter(this, () =>
      this.active?.writer === writer ? transaction : null,
    );
    this.active = { transaction, writer };
    try {
      const before = selection.regionSet;
      const result = this.attempt(transaction, () => work(transaction, writer), true);
      if (selection.regionSet !== before) this.fixSelection();
      return { result, operations: transaction.operations };
    } finally {
      this.active = null;
    }
  }

  /** A nested block's selection is mapped back, as reading it beforehand would cost a pass over all regions. */
  private attempt<Result>(transaction: Transaction, work: () => Result, isOutermost = false): Result {
    const count = transaction.operations.length;
    const regions = isOutermost ? this.selection.regionSet : null;
    const { pendingAttributes } = this.selection;
    try {
      return work();
    } catch (error) {
      transaction.rollBack(count);
      this.selection.set(regions ?? this.selection.regionSet, pendingAttributes);
      throw error;
    }
  }

  private runPostFixers(transaction: Transaction, writer: ModelWriter): void {
    for (let round = 0, changes = transaction.takeChanges(); !changes.isEmpty; round++) {
      if (round === MAX_FIXER_ROUNDS) {
        throw new EngineError('post-fixer-loop', 'The post-fixers keep changing the document.');
      }
      for (const fixer of [repair, ...this.postFixers]) fixer(writer, changes);
      changes = transaction.takeChanges();
    }
  }

  private fixSelection(): void {
    this.selection.set(fixSelection(this.schema, this.selection.regionSet), this.selection.pendingAttributes);
  }

  /** A selection from elsewhere is not trusted to fit. */
  private restoreSelection(json: SelectionJSON): void {
    const fits = (path: readonly number[]): boolean =>
      path.length > 0 && new ModelPosition(this.root, path).isValid;
    if (
      json.regions.length &&
      json.regions.every(({ anchor, head }) => fits(anchor) && (!head || fits(head)))
    ) {
      this.selection.set(RegionSet.fromJSON(json, this.root));
    }
  }

  private makeBatch(
    kind: BatchJSON['kind'],
    operations: readonly Operation[],
    before: ReadonlyRegionSet,
    joinsPrevious: boolean,
  ): Batch {
    // Undo goes back to where the step began, so a batch that continues one need not say where it did.
    const selections = {
      selectionBefore: joinsPrevious ? NO_SELECTION : before.toJSON(),
      selection: this.selection.regionSet.toJSON(),
    };
    return new Batch({ baseVersion: this.version, kind, joinsPrevious, ...selections }, operations);
  }

  private publish(batch: Batch, isLocal: boolean): void {
    this.currentVersion++;
    this.changes.emit({ batch, isLocal });
  }
}

/** Never a selected object, which the first key would replace. */
function firstCaret(schema: Schema, root: ModelRootElement): Region {
  const start = ModelPosition.at(root);
  const row = Row.beyond(schema, start, 'forward');
  return row?.isObject ? new Region(row.start, row.end, { gap: 'before' }) : new Region(row?.start ?? start);
}
