import { EngineError } from '../errors.ts';
import type { BatchJSON } from '../model/batch.ts';
import type { Model, ModelChange, ModelState } from '../model/model.ts';
import { RegionSet, type SelectionJSON } from '../selection/region-set.ts';
import type { AuthorityMessage, ReplicaMessage } from './messages.ts';

type ViewId = string | number;

interface View {
  readonly send: (message: AuthorityMessage) => void;
  selection: SelectionJSON;
}

/** Keeps the one true order of a document's batches, and tells each view of the others'. */
export class Authority {
  private readonly views = new Map<ViewId, View>();
  private sender: View | undefined;

  constructor(readonly model: Model) {
    model.onChange((change) => this.broadcast(change));
  }

  /** Connects a view, in place of any earlier connection with its id, whose selection it gets back. */
  open(viewId: ViewId, send: View['send']): ModelState {
    return { snapshot: this.model.toSnapshot(), ...this.join(viewId, send) };
  }

  /** The same for a view that has the content already. */
  join(viewId: ViewId, send: View['send']): Omit<ModelState, 'snapshot'> {
    const { version, history } = this.model;
    const selection = this.views.get(viewId)?.selection ?? this.model.selection.regionSet.toJSON();
    this.views.set(viewId, { send, selection });
    return { version, history: history.toJSON(), selection };
  }

  close(viewId: ViewId): void {
    this.views.delete(viewId);
  }

  getSelection(viewId: ViewId): SelectionJSON | undefined {
    return this.views.get(viewId)?.selection;
  }

  receive(viewId: ViewId, message: ReplicaMessage): void {
    const view = this.views.get(viewId);
    if (!view) return;
    if (message.type === 'batches') view.send(this.applyBatches(view, message.batches));
    else if (message.version === this.model.version) view.selection = message.selection;
  }

  private applyBatches(view: View, batches: readonly BatchJSON[]): AuthorityMessage {
    if ((batches[0]?.baseVersion ?? Infinity) < this.model.version) return { type: 'stale' };
    this.sender = view;
    try {
      for (const batch of batches) {
        this.model.applyBatch(batch);
        view.selection = batch.selection;
      }
      return { type: 'accepted' };
    } catch (error) {
      if (error instanceof EngineError) return { type: 'rejected', reason: error.message };
      throw error;
    } finally {
      this.sender = undefined;
    }
  }

  private broadcast({ batch }: ModelChange): void {
    if (!batch) return;
    for (const view of this.views.values()) {
      if (view === this.sender) continue;
      view.selection = RegionSet.fromJSON(view.selection, this.model.root).map(batch.operations).toJSON();
      view.send({ type: 'batch', batch: batch.toJSON() });
    }
  }
}
