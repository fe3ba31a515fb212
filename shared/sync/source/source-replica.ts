import { ChangeSet, Text } from '@codemirror/state';
import { Emitter } from '../../emitter.ts';
import type { ChangesJSON, SourceTextMessage, SourceViewMessage } from './messages.ts';

type Opened = Extract<SourceTextMessage, { type: 'opened' }>;

/** Keeps a source view's text, which is edited without waiting, in step with main's. */
export class SourceReplica {
  private readonly changedElsewhere = new Emitter<ChangeSet>();
  /** Tells of others' edits, as they apply to this text. */
  readonly onRemoteChange = this.changedElsewhere.listen;

  private current: Text;
  private revision: number;
  /** The edits that await an answer, and those made since. */
  private sent: ChangeSet | undefined;
  private unsent: ChangeSet | undefined;
  private readonly waitingForDrain: (() => void)[] = [];
  private readonly waitingForSettle: ((isRead: boolean) => void)[] = [];

  constructor(
    { lines, revision }: Opened,
    private readonly send: (message: SourceViewMessage) => void,
  ) {
    this.current = Text.of(lines);
    this.revision = revision;
  }

  get text(): Text {
    return this.current;
  }

  edit(changes: ChangeSet): void {
    this.current = changes.apply(this.current);
    this.unsent = this.unsent?.compose(changes) ?? changes;
    this.flush();
  }

  receive(message: Exclude<SourceTextMessage, Opened>): void {
    if (message.type === 'changes') {
      this.applyRemote(ChangeSet.fromJSON(message.changes));
    } else if (message.type === 'settled') {
      this.waitingForSettle.shift()?.(message.isRead);
    } else {
      if (message.type === 'accepted') this.revision++;
      else this.unsent = this.unsent ? this.sent?.compose(this.unsent) : this.sent;
      this.sent = undefined;
      this.flush();
    }
  }

  /** Resolves once main holds every edit. */
  drain(): Promise<void> {
    return this.sent ? new Promise((resolve) => this.waitingForDrain.push(resolve)) : Promise.resolve();
  }

  /** Resolves once the text and the model are in step, or to false if the text cannot be read. */
  async settle(): Promise<boolean> {
    await this.drain();
    return new Promise((resolve) => {
      this.waitingForSettle.push(resolve);
      this.send({ type: 'settle' });
    });
  }

  private flush(): void {
    if (this.sent) return;
    [this.sent, this.unsent] = [this.unsent, undefined];
    if (this.sent)
      this.send({ type: 'changes', revision: this.revision, changes: this.sent.toJSON() as ChangesJSON });
    else for (const resolve of this.waitingForDrain.splice(0)) resolve();
  }

  /** Messages keep their order, so the edits under way will be answered as stale, and sent again then. */
  private applyRemote(remote: ChangeSet): void {
    let changes = remote;
    if (this.sent) [this.sent, changes] = reconcile(this.sent, changes);
    if (this.unsent) [this.unsent, changes] = reconcile(this.unsent, changes);
    this.revision++;
    this.current = changes.apply(this.current);
    this.changedElsewhere.emit(changes);
  }
}

/**
 * Of two edits to one text, makes each apply after the other. Neither removes what the other inserted, and where both
 * insert at one place the typed text comes first.
 */
export function reconcile(typed: ChangeSet, other: ChangeSet): [typed: ChangeSet, other: ChangeSet] {
  return [typed.map(other, true), other.map(typed)];
}
