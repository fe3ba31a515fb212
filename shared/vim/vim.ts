import type { Editor } from '../editor.ts';
import type { Dispose } from '../emitter.ts';
import { toPlainText } from '../features/clipboard/plain-text.ts';
import { joinPieces } from '../editing/clip.ts';
import type { ModelChange } from '../model/model.ts';
import type { ModelPosition } from '../model/position.ts';
import { RegionSet, type ReadonlyRegionSet } from '../selection/region-set.ts';
import { Region } from '../selection/region.ts';
import { stepInText } from '../selection/text-units.ts';
import { VimError } from './errors.ts';
import { parseCommand, splitKeys, type Key, type Unfinished, type VimCommand } from './grammar.ts';
import { InsertSession, type Insertion } from './insertion.ts';
import { isChange, NORMAL_WORDS, runInNormalMode, runInVisualMode, VISUAL_WORDS } from './interpreter.ts';
import { Registers } from './registers.ts';
import { VimState, type VimHost } from './state.ts';
import { applyShape, shapeOf, type Shape } from './visual.ts';

export type VimMode = 'normal' | 'insert' | 'replace' | 'visual' | 'visual line' | 'visual block';

/** A macro that calls itself is stopped here. */
const MAX_MACRO_DEPTH = 500;

interface RepeatableChange {
  readonly command: VimCommand;
  readonly shape: Shape | undefined;
  readonly typed: readonly Key[];
}

/** Vim's keys as a state machine: keys go in, and the editor's commands and the writer do the work. */
export class Vim {
  /** Why the last key did nothing. */
  message = '';
  private readonly state: VimState;
  private pending: Key[] = [];
  private typing: InsertSession | null = null;
  private lastChange: RepeatableChange | undefined;
  private recording: { readonly name: string; readonly keys: Key[] } | null = null;
  private lastMacro = '';
  private macroDepth = 0;
  private isActing = false;
  /** The selection as the last key left it. Any other was made by something else. */
  private shown: ReadonlyRegionSet;
  private readonly stopListening: Dispose;

  constructor(editor: Editor, host: VimHost, registers = new Registers()) {
    this.state = new VimState(editor, host, registers);
    this.shown = editor.model.selection.regionSet;
    this.stopListening = editor.model.onChange((change) => this.follow(change));
  }

  get mode(): VimMode {
    const { visual } = this.state;
    if (this.typing) return this.typing.insertion.isReplacing ? 'replace' : 'insert';
    if (!visual) return 'normal';
    return visual.kind === 'char' ? 'visual' : `visual ${visual.kind}`;
  }

  /** The keys of an unfinished command. */
  get pendingKeys(): readonly Key[] {
    return this.pending;
  }

  /** What the unfinished command lacks, or null when there is none. */
  get awaiting(): Unfinished | null {
    const parsed = this.pending.length ? this.parse() : null;
    return typeof parsed === 'string' ? parsed : null;
  }

  get recordingName(): string | undefined {
    return this.recording?.name;
  }

  /** The character that the cursor covers; null while text is typed. */
  get cursor(): ModelPosition | null {
    if (this.typing) return null;
    const { row, column } = this.state.cursor;
    return row.positionAt(column);
  }

  get shownPattern(): RegExp | undefined {
    return this.state.isSearchShown ? this.state.search?.pattern : undefined;
  }

  press(key: Key): void {
    this.message = '';
    this.isActing = true;
    const { model } = this.state;
    try {
      if (this.recording && key === 'q' && !this.typing && !this.pending.length) this.endRecording();
      else {
        this.recording?.keys.push(key);
        model.undoGrouping.hold();
        this.take(key);
      }
    } catch (error) {
      this.pending = [];
      if (!(error instanceof VimError)) throw error;
      this.message = error.message;
    } finally {
      this.isActing = false;
      this.shown = model.selection.regionSet;
      if (!this.typing) model.undoGrouping.release();
    }
  }

  /** For a document that is shown again, in a new view. */
  setHost(host: VimHost): void {
    this.state.host = host;
  }

  dispose(): void {
    this.stopListening();
    this.state.dispose();
    this.state.model.undoGrouping.release();
  }

  private parse(): VimCommand | Unfinished {
    const isVisual = this.state.visual !== null;
    return parseCommand(this.pending, isVisual ? VISUAL_WORDS : NORMAL_WORDS, isVisual);
  }

  private take(key: Key): void {
    const { state, typing } = this;
    if (key === '<Esc>') {
      if (typing) this.endTyping(typing);
      else if (!this.pending.splice(0).length) {
        state.leaveVisual();
        state.moveTo(state.cursor);
      }
    } else if (typing) {
      typing.press(key);
    } else if (key === '<BS>' && this.awaiting === 'prompt') {
      this.pending.pop();
    } else {
      this.pending.push(
        ...(key === ':' && state.visual && !this.pending.length ? splitKeys(":'<,'>") : [key]),
      );
      const command = this.parse();
      if (command === 'unknown') throw new VimError(`Unknown command: ${this.pending.join('')}`);
      if (typeof command === 'string') return;
      this.pending = [];
      this.run(command);
    }
  }

  private run(command: VimCommand): void {
    const { state } = this;
    const { kind, name, argument, count } = command;
    if (kind === 'action' && name === '.') this.repeat(count);
    else if (kind === 'action' && name === '@') this.play(argument, count ?? 1);
    else if (kind === 'action' && name === 'q') {
      if (!/^[a-zA-Z\d]$/.test(argument)) throw new VimError('A macro is named by a letter');
      this.recording = { name: argument, keys: [] };
    } else {
      const { selection } = state;
      const isRepeatable = isChange(command, selection !== null);
      const shape =
        selection && isRepeatable ? shapeOf(selection, state.wantedColumn === Infinity) : undefined;
      const insertion = selection
        ? runInVisualMode(state, command, selection)
        : this.runAtCarets(command, isRepeatable);
      if (insertion) this.typing = new InsertSession(state, insertion);
      if (isRepeatable) this.lastChange = { command, shape, typed: this.typing?.keys ?? [] };
    }
  }

  /** Motions and changes work at each of many carets. */
  private runAtCarets(command: VimCommand, isRepeatable: boolean): Insertion | undefined {
    const { state } = this;
    const { model } = state;
    const { regions, indexOfMain } = model.selection.regionSet;
    if (regions.length === 1 || !(isRepeatable || command.kind === 'motion'))
      return runInNormalMode(state, command);
    return model.change((writer) => {
      const carets = regions.map(({ from }) => model.createLivePosition(from));
      let insertion: Insertion | undefined;
      try {
        for (const [index, caret] of carets.entries()) {
          writer.setSelection(caret.detach());
          state.wantedColumn = undefined;
          insertion = runInNormalMode(state, command);
          carets[index] = model.createLivePosition(model.selection.main.from);
        }
      } finally {
        writer.setSelection(
          new RegionSet(
            carets.map((caret) => new Region(caret.detach())),
            indexOfMain,
          ),
        );
      }
      return insertion;
    });
  }

  private endTyping(typing: InsertSession): void {
    this.typing = null;
    this.state.wantedColumn = undefined;
    typing.finish();
  }

  private repeat(count: number | undefined): void {
    if (!this.lastChange) throw new VimError('Nothing to repeat');
    const { state } = this;
    const { shape, typed } = this.lastChange;
    const command =
      shape || count === undefined ? this.lastChange.command : { ...this.lastChange.command, count };
    this.lastChange = { command, shape, typed };
    const insertion = shape
      ? runInVisualMode(state, command, applyShape(shape, state.cursor))
      : this.runAtCarets(command, true);
    if (!insertion) return;
    const typing = new InsertSession(state, insertion);
    for (const key of typed) typing.press(key);
    this.endTyping(typing);
  }

  private endRecording(): void {
    const { macros } = this.state.registers;
    const { name = '', keys = [] } = this.recording ?? {};
    const earlier = name === name.toLowerCase() ? [] : (macros.get(name.toLowerCase()) ?? []);
    macros.set(name.toLowerCase(), [...earlier, ...keys]);
    this.recording = null;
  }

  /** A register that holds text is played as keys. */
  private play(given: string, count: number): void {
    const { registers, model } = this.state;
    const name = (this.lastMacro = given === '@' ? this.lastMacro : given.toLowerCase());
    const keys =
      registers.macros.get(name) ??
      splitKeys(toPlainText(model.schema, joinPieces(model.schema, registers.get(name))));
    if (this.macroDepth >= MAX_MACRO_DEPTH) throw new VimError('The macro calls itself too often');
    this.macroDepth++;
    try {
      for (let left = count; left > 0; left--) for (const key of keys) this.take(key === '\n' ? '<CR>' : key);
    } finally {
      this.macroDepth--;
    }
  }

  /** Takes on a selection that the mouse, a menu or another window has made. */
  private follow({ batch }: ModelChange): void {
    const { state, typing } = this;
    const { regionSet, main, isCollapsed } = state.model.selection;
    if (this.isActing) return;
    const isSame =
      regionSet.isEqual(this.shown) &&
      [state.visual?.anchor, state.visual?.head].every((end) => end?.isValid ?? true);
    this.shown = regionSet;
    if (isSame) return;
    state.wantedColumn = undefined;
    state.visual = null;
    if (typing) {
      if (batch) return;
      // Moving the caret starts a new insertion, for undo and for `.`.
      state.model.undoGrouping.interrupt();
      this.typing = new InsertSession(state, { isReplacing: typing.insertion.isReplacing });
      this.lastChange = {
        command: { kind: 'action', name: 'i', argument: '', register: undefined, count: undefined },
        shape: undefined,
        typed: this.typing.keys,
      };
    } else if (regionSet.size > 1 && !isCollapsed) {
      this.typing = new InsertSession(state, {});
    } else if (!main.empty && !main.range.getContainedElement()) {
      const last = state.model.schema.holdsText(main.to.parent)
        ? stepInText(main.to, 'backward', 'character')
        : main.to.getShiftedBy(-1);
      state.visual = main.isBackward
        ? { kind: 'char', anchor: last, head: main.from }
        : { kind: 'char', anchor: main.from, head: last };
    }
  }
}
