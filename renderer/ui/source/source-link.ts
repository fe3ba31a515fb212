import { signal } from '@preact/signals';
import type { Editor } from '../../../shared/editor.ts';
import type { Replica } from '../../../shared/sync/replica.ts';
import type { SourceTextMessage, SourceViewMessage } from '../../../shared/sync/source/messages.ts';
import type { SourceReplica } from '../../../shared/sync/source/source-replica.ts';
import { request } from '../bridge.ts';
import { documents, reportError, send } from '../state.ts';
import { guessCaret } from './guess-caret.ts';
import type { SourceEditor } from './source-editor.ts';

export const shownSource = signal<SourceLink | undefined>(undefined);

export interface SourceOwner {
  readonly tab: string;
  readonly document: string;
  readonly editor: Editor;
  readonly replica: Replica;
}

type Library = typeof import('./source-editor.ts');

/** A tab's copy of its document's source text, from when the source view is turned on until it is turned off. */
export class SourceLink {
  /** There is one while the tab is on show. */
  editor: SourceEditor | undefined;

  private replica: SourceReplica | undefined;
  private onArrived: (() => void) | undefined;
  /** Where the caret was when the tab was last on show. */
  private caret: number | undefined;
  private travelling = Promise.resolve();
  private isTravelling = false;

  constructor(
    private readonly owner: SourceOwner,
    private readonly library: Library,
  ) {}

  /** Resolves when the text has arrived. */
  async open(): Promise<void> {
    await this.owner.replica.drain();
    const arrived = new Promise<void>((resolve) => (this.onArrived = resolve));
    await Promise.all([arrived, request({ type: 'source', tab: this.owner.tab, message: { type: 'open' } })]);
  }

  receive(message: SourceTextMessage): void {
    if (message.type !== 'opened') {
      this.replica?.receive(message);
      return;
    }
    this.replica = new this.library.SourceReplica(message, (reply) => this.send(reply));
    this.replica.onRemoteChange((changes) => this.editor?.apply(changes, this.isTravelling));
    this.onArrived?.();
  }

  /** Shows the text until the function that it gives is called. */
  show(root: ShadowRoot): () => void {
    const { replica, owner } = this;
    if (!replica) throw new Error('The source text has not arrived.');
    const editor = (this.editor = new this.library.SourceEditor(root, {
      text: replica.text,
      isMarkdown: documents.peek()[owner.document]?.status?.format === 'markdown',
      caret: this.caret ?? guessCaret(owner.editor.model, replica.text.toString()),
      onEdit: (changes) => replica.edit(changes),
    }));
    return () => {
      this.caret = editor.caret;
      this.editor = undefined;
      editor.destroy();
    };
  }

  /** Resolves once main has every key. */
  async drain(): Promise<void> {
    await this.replica?.drain();
  }

  /** Resolves once the page has what was typed, or to false if main cannot read it. */
  async settle(): Promise<boolean> {
    await this.owner.replica.drain();
    return (await this.replica?.settle()) ?? true;
  }

  /** Undo is the document's, so what was typed becomes a step first. Text that cannot be read never becomes one. */
  travel(command: 'undo' | 'redo'): void {
    const step = async (): Promise<void> => {
      const isRead = await this.settle();
      this.isTravelling = true;
      if (isRead) this.owner.editor.execute(command);
      else if (command === 'undo') this.send({ type: 'revert' });
      await this.settle();
      this.isTravelling = false;
    };
    this.travelling = this.travelling.then(step).catch(reportError);
  }

  async close(): Promise<void> {
    await this.drain();
    this.send({ type: 'close' });
  }

  private send(message: SourceViewMessage): void {
    send({ type: 'source', tab: this.owner.tab, message });
  }
}
