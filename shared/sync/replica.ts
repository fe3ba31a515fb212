import { Emitter, type Dispose } from '../emitter.ts';
import type { Batch, BatchJSON } from '../model/batch.ts';
import type { HistoryCheckpoint } from '../model/history.ts';
import type { Model, ModelChange, ModelState } from '../model/model.ts';
import type { AuthorityMessage, ReplicaMessage } from './messages.ts';
import { rebase } from './rebase.ts';

interface Pending {
  readonly batch: Batch;
  readonly historyBefore: HistoryCheckpoint;
}

/** Keeps a window's model, which is edited without waiting, in step with the authority's. */
export class Replica {
  private pending: Pending[] = [];
  /** How many of the pending batches await an answer. Null when no message is under way. */
  private sentCount: number | null = null;
  private isSelectionUnsent = false;
  private history: HistoryCheckpoint;
  private waiting: (() => void)[] = [];
  private readonly rejections = new Emitter<string>();
  private readonly stopListening: Dispose;

  /** The authority refused a batch, so this model has parted from it and must be opened anew. */
  readonly onRejected = this.rejections.listen;

  /** The model must have been made from the state's snapshot. */
  constructor(
    private readonly model: Model,
    state: Omit<ModelState, 'snapshot'>,
    private readonly send: (message: ReplicaMessage) => void,
  ) {
    model.resume(state);
    this.history = model.history.checkpoint;
    this.stopListening = model.onChange((change) => this.note(change));
  }

  receive(message: AuthorityMessage): void {
    if (message.type === 'batch') {
      this.applyRemote(message.batch);
    } else if (message.type === 'rejected') {
      this.dispose();
      this.rejections.emit(message.reason);
    } else {
      if (message.type === 'accepted') this.pending.splice(0, this.sentCount ?? 0);
      this.sentCount = null;
      this.flush();
    }
  }

  /** Resolves once the authority holds every edit. What is typed next is a new undo step. */
  drain(): Promise<void> {
    this.model.undoGrouping.interrupt();
    return this.pending.length ? new Promise((resolve) => this.waiting.push(resolve)) : Promise.resolve();
  }

  dispose(): void {
    this.stopListening();
    this.pending = [];
    this.releaseWaiting();
  }

  private note({ batch, isLocal }: ModelChange): void {
    if (isLocal && batch) this.pending.push({ batch, historyBefore: this.history });
    this.history = this.model.history.checkpoint;
    if (!isLocal) return;
    this.isSelectionUnsent = !batch;
    this.flush();
  }

  private flush(): void {
    if (this.sentCount !== null) return;
    if (this.pending.length) {
      this.sentCount = this.pending.length;
      this.send({ type: 'batches', batches: this.pending.map(({ batch }) => batch.toJSON()) });
      return;
    }
    this.releaseWaiting();
    if (!this.isSelectionUnsent) return;
    this.isSelectionUnsent = false;
    const { version, selection } = this.model;
    this.send({ type: 'selection', version, selection: selection.regionSet.toJSON() });
  }

  /** Messages keep their order, so the batches under way will be answered as stale, and sent again then. */
  private applyRemote(remote: BatchJSON): void {
    const [first] = this.pending;
    if (!first) {
      this.model.applyBatch(remote);
      return;
    }
    const batches = this.pending.splice(0).map(({ batch }) => batch);
    rebase(this.model, batches, first.historyBefore, remote);
  }

  private releaseWaiting(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
