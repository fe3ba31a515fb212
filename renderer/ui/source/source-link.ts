import { signal } from '@preact/signals';
import type { Model } from '../../../shared/model/model.ts';
import { request } from '../bridge.ts';
import { AfterPause } from '../pause.ts';
import type { Session } from '../sessions.ts';
import { documents, reportError } from '../state.ts';
import type { SourceEditor } from './source-editor.ts';

const DELAY_MS = 400;
/** Continuous typing must not keep the text from main's journal for longer than this. */
const MAX_DELAY_MS = 2000;
const LANDMARK_LENGTHS = [40, 16, 6];

export const shownSource = signal<SourceLink | undefined>(undefined);

/** Keeps a source editor and a document in step. Main reads the text, and the window gets the operations. */
export class SourceLink {
  editor: SourceEditor | undefined;
  /** When the oldest edit was made that main does not have. */
  private unsentSince: number | null = null;
  private turn = Promise.resolve();
  private isSending = false;
  private isClosed = false;
  private readonly sending = new AfterPause(DELAY_MS, () => this.flush());
  private readonly stopListening: () => void;

  constructor(
    private readonly session: Session,
    root: ShadowRoot,
  ) {
    const { model } = session.editor;
    this.stopListening = model.onChange(({ batch, isLocal }) => {
      if (batch && !isLocal && !this.isSending) void this.inTurn(() => this.refresh(false));
    });
    void this.inTurn(async () => {
      const [{ SourceEditor }, text] = await Promise.all([import('./source-editor.ts'), this.read()]);
      const status = documents.peek()[session.document]?.status;
      if (this.isClosed || !status) return;
      this.editor = new SourceEditor(root, {
        text,
        isMarkdown: status.format === 'markdown',
        lineEnding: status.lineEnding ?? '\n',
        caret: guessCaret(model, text),
        onEdit: () => this.noteEdit(),
      });
    });
  }

  /** Resolves when main has the text, or has refused it; `hasUnsent` then tells which. */
  flush(): Promise<void> {
    this.sending.cancel();
    return this.inTurn(async () => {
      const { editor, unsentSince } = this;
      if (!editor || unsentSince === null) return;
      this.unsentSince = null;
      this.isSending = true;
      try {
        await request({ type: 'editSource', tab: this.session.tab, text: editor.text });
      } catch (error) {
        this.unsentSince = performance.now();
        throw error;
      } finally {
        this.isSending = false;
      }
    });
  }

  get hasUnsent(): boolean {
    return this.unsentSince !== null;
  }

  travel(command: 'undo' | 'redo'): void {
    void this.flush();
    void this.inTurn(async () => {
      if (this.session.editor.execute(command)) await this.refresh(true);
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.stopListening();
    await this.flush();
    this.editor?.destroy();
  }

  private noteEdit(): void {
    this.unsentSince ??= performance.now();
    if (performance.now() - this.unsentSince > MAX_DELAY_MS && !this.isSending) void this.flush();
    else this.sending.request();
  }

  private async refresh(movesCaret: boolean): Promise<void> {
    const text = await this.read();
    if (!this.hasUnsent) this.editor?.setText(text, movesCaret);
  }

  private async read(): Promise<string> {
    await this.session.replica.drain();
    return request({ type: 'readSource', tab: this.session.tab });
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    return (this.turn = this.turn.then(task).catch(reportError));
  }
}

/** Looks for the text before the caret, or else after it, nearest to the same fraction of the source. */
function guessCaret({ root, selection }: Model, source: string): number {
  const { parent, offset, path } = selection.main.head;
  const estimate = Math.round((source.length * (root.weightBefore(path[0] ?? 0) + offset)) / root.weight);
  for (const length of LANDMARK_LENGTHS) {
    const before = parent.getFlatText(offset - length, offset);
    const landmark = before || parent.getFlatText(offset, offset + length);
    const [nearest] = [source.lastIndexOf(landmark, estimate), source.indexOf(landmark, estimate)]
      .filter((index) => index >= 0)
      .sort((a, b) => Math.abs(a - estimate) - Math.abs(b - estimate));
    if (landmark && nearest !== undefined) return nearest + before.length;
  }
  return source.lastIndexOf('\n', estimate) + 1;
}
