import { ChangeSet } from '@codemirror/state';
import type { OpenDocument } from '../../../main/documents/document.ts';
import { createEditor } from '../../../shared/features/index.ts';
import type { Editor } from '../../../shared/editor.ts';
import { Replica } from '../../../shared/sync/replica.ts';
import type { SourceTextMessage, SourceViewMessage } from '../../../shared/sync/source/messages.ts';
import { SourceReplica } from '../../../shared/sync/source/source-replica.ts';

/** A tab on a document, with the replicas that a real one has. Its messages travel only when `deliver` is called. */
export class TestWindow {
  readonly editor: Editor;
  private readonly replica: Replica;
  private readonly toMain: (() => void)[] = [];
  private readonly toWindow: (() => void)[] = [];
  private source: SourceReplica | undefined;

  constructor(
    private readonly document: OpenDocument,
    private readonly id = 'tab',
  ) {
    const state = document.authority.open(id, (message) =>
      this.toWindow.push(() => this.replica.receive(message)),
    );
    this.editor = createEditor(document.format, state.snapshot);
    this.replica = new Replica(this.editor.model, state, (message) =>
      this.toMain.push(() => document.authority.receive(id, message)),
    );
    this.replica.onRejected((reason) => {
      throw new Error(reason);
    });
  }

  /** Opens the source view, if it is not open. */
  get sourceText() {
    return this.openSource().text.toString();
  }

  /** Replaces the first `old` in the source view. */
  typeInSource(old: string, insert: string) {
    const from = this.sourceText.indexOf(old);
    if (from < 0) throw new Error(`The source has no “${old}”.`);
    this.editSource(from, from + old.length, insert);
  }

  editSource(from: number, to: number, insert: string) {
    const source = this.openSource();
    source.edit(ChangeSet.of({ from, to, insert }, source.text.length));
  }

  deliver() {
    while (this.toMain.length + this.toWindow.length > 0) {
      this.toMain.shift()?.();
      this.toWindow.shift()?.();
    }
  }

  /** Brings the page, the source view and main into step. */
  async settle() {
    this.deliver();
    await this.document.whenUpToDate();
    this.deliver();
  }

  private openSource() {
    if (!this.source) {
      this.sendSource({ type: 'open' });
      this.deliver();
    }
    return this.source!;
  }

  private sendSource(message: SourceViewMessage) {
    const answer = (reply: SourceTextMessage) => this.toWindow.push(() => this.receiveSource(reply));
    this.toMain.push(() => this.document.sourceEditing.receive(this.id, message, answer));
  }

  private receiveSource(message: SourceTextMessage) {
    if (message.type === 'opened')
      this.source = new SourceReplica(message, (reply) => this.sendSource(reply));
    else this.source?.receive(message);
  }
}
