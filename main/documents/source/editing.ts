import type { SourceTextMessage, SourceViewMessage } from '../../../shared/sync/source/messages.ts';
import type { TextEncoding } from '../../files/encoding.ts';
import { causeOf } from '../../files/file-error.ts';
import { textFormatOf } from '../../formats/index.ts';
import { contentOfText, encodingOf, textOf } from '../readings/reading.ts';
import type { Read, Readings, Replacement } from '../readings/readings.ts';
import { withUnwritten } from '../readings/unwritten.ts';
import { SourceText, type TextEdit, type Typing } from './text.ts';

const PAUSE_MS = 400;

export interface SourceHost {
  readonly readings: Readings;
  readonly title: () => string;
  /** Runs a task when no save, merge or other such task is under way. */
  readonly inTurn: (task: () => Promise<unknown>) => void;
  /** Hears of every change to the text or its problem, with the edits if it was typing. */
  readonly onChange: (typed?: readonly TextEdit[]) => void;
}

/** Keeps a document's model and the text of its source views in step. */
export class SourceEditing {
  /** There is one while a view shows it, or while it has typing that the model lacks. */
  text: SourceText | undefined;
  /** Why the typing cannot be read, for as long as it cannot. */
  problem: string | null = null;

  /** The version of the model that the text is based on. */
  private followed: number | undefined;
  private pause: NodeJS.Timeout | undefined;

  constructor(
    private readonly host: SourceHost,
    recovered?: Typing,
  ) {
    if (recovered) this.start(recovered);
    host.readings.model.onChange(({ batch }) => batch && this.awaitPause());
    this.awaitPause();
  }

  receive(view: string, message: SourceViewMessage, send: (message: SourceTextMessage) => void): void {
    if (message.type === 'open') {
      (this.text ?? this.startFromModel()).open(view, send);
    } else if (message.type === 'changes') {
      if (!this.text) throw new Error('The source view is not open.');
      this.text.receive(view, message.revision, message.changes);
    } else if (message.type === 'settle') {
      this.host.inTurn(async () => send({ type: 'settled', isRead: await this.settle() }));
    } else if (message.type === 'revert') {
      this.host.inTurn(() => {
        this.text?.revert();
        return this.settle();
      });
    } else {
      this.closeView(view);
    }
  }

  closeView(view: string): void {
    this.text?.close(view);
    this.awaitPause();
  }

  /** Gives the text the model's changes, and the model the text's. It must run in turn. Tells whether that worked. */
  async settle(): Promise<boolean> {
    const { text } = this;
    if (!text) return true;
    try {
      await this.host.readings.replace((read) => this.planReading(text, read));
      this.follow(text);
      this.problem = null;
    } catch (error) {
      this.problem = causeOf(error);
    }
    if (!text.hasViews && !text.hasUnread) [this.text, this.problem] = [undefined, null];
    this.host.onChange();
    return this.problem === null;
  }

  stop(): void {
    clearTimeout(this.pause);
  }

  private startFromModel(): SourceText {
    const { model, current } = this.host.readings;
    const base = textOf(model, current, { title: this.host.title() });
    this.followed = model.version;
    return this.start({ base, lineEnding: current.source.lineEnding, edits: [] });
  }

  private start(typing: Typing): SourceText {
    this.text = new SourceText(typing);
    this.text.onTyped((edits) => {
      this.host.onChange(edits);
      this.awaitPause();
    });
    return this.text;
  }

  private awaitPause(): void {
    if (!this.text) return;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.host.inTurn(() => this.settle()), PAUSE_MS).unref();
  }

  private follow(text: SourceText): void {
    const { model, current } = this.host.readings;
    if (this.followed === model.version) return;
    text.follow(textOf(model, current, { title: this.host.title() }), current.source.lineEnding);
    this.followed = model.version;
    // The journal's record of the typing started from the text that has just been replaced.
    this.host.onChange();
  }

  private async planReading(text: SourceText, read: Read): Promise<Replacement | null> {
    const { readings } = this.host;
    this.follow(text);
    if (!text.hasUnread) return null;
    const { base, typed } = text.take();
    if (typed === base) {
      text.confirm();
      return null;
    }
    const reading = await read(contentOfText(typed, this.encodingFor(base, typed)));
    return {
      reading,
      content: await withUnwritten(
        { readings, title: this.host.title() },
        { before: base, after: typed },
        reading,
        read,
      ),
      onReplaced: () => {
        text.confirm();
        if (readings.isExact) this.followed = readings.model.version;
        this.host.onChange();
      },
    };
  }

  /** Whoever edits the declared encoding wants the file in that one, or it would be read wrongly ever after. */
  private encodingFor(base: string, typed: string): TextEncoding {
    const { current } = this.host.readings;
    const format = textFormatOf(current.source);
    const [present, declared] = [encodingOf(current), format.declaredIn(typed)];
    const isRedeclared = declared !== undefined && declared !== format.declaredIn(base) && !present.hasBom;
    return isRedeclared && declared !== present.encoding ? { encoding: declared, hasBom: false } : present;
  }
}
