import type { ModelChild } from '../model/node.ts';
import { ModelRange } from '../model/range.ts';
import type { CommandCall } from '../names.ts';
import { splitGraphemes, stepInText } from '../selection/text-units.ts';
import type { Key } from './grammar.ts';
import type { VimState } from './state.ts';

/** How a command wants insert mode. */
export interface Insertion {
  readonly isReplacing?: boolean;
  /** How often the typed text is to go in, and what is done before each further time. */
  readonly count?: number;
  readonly beforeRepeat?: () => void;
  /** Where the cursor goes afterwards, when that is not onto the last typed character. */
  readonly finish?: () => void;
}

/** The keys of insert mode that are not text, with the editor's command for each. */
export const INSERT_KEYS: ReadonlyMap<Key, CommandCall> = new Map<Key, CommandCall>([
  ['<CR>', ['enter']],
  ['<S-CR>', ['softBreak']],
  ['<BS>', ['backspace']],
  ['<Del>', ['delete']],
  ['<Tab>', ['tab']],
  ['<S-Tab>', ['shiftTab']],
  ['<C-w>', ['backspace', 'word']],
  ['<C-u>', ['backspace', 'row']],
]);

/** One stay in insert or replace mode. */
export class InsertSession {
  readonly keys: Key[] = [];
  /** For each character typed in replace mode, what it replaced. */
  private readonly replaced: ModelChild[][] = [];

  constructor(
    private readonly state: VimState,
    readonly insertion: Insertion,
  ) {}

  press(key: Key): void {
    this.keys.push(key);
    this.apply(key);
  }

  finish(): void {
    const { count = 1, beforeRepeat, finish } = this.insertion;
    const { model } = this.state;
    model.change(() => {
      for (let time = 1; time < count; time++) {
        beforeRepeat?.();
        for (const key of this.keys) this.apply(key);
      }
    });
    const { row, column } = this.state.cellAt(model.selection.main.from);
    if (finish) finish();
    else this.state.moveTo({ row, column: Math.max(column - 1, 0) });
  }

  private apply(key: Key): void {
    const { editor } = this.state;
    const command = INSERT_KEYS.get(key);
    if (!this.insertion.isReplacing || (command && key !== '<BS>')) {
      this.replaced.length = 0;
      editor.execute(...(command ?? ['input', key]));
    } else if (key === '<BS>') this.restore();
    else for (const character of splitGraphemes(key)) this.overtype(character);
  }

  private overtype(character: string): void {
    const { editor, model } = this.state;
    const { head, empty } = model.selection.main;
    const isAtRowEnd =
      !empty || head.isAtEnd || head.parent.getFlatText(head.offset, head.offset + 1) === '\n';
    const end = isAtRowEnd ? head : stepInText(head, 'forward', 'character');
    this.replaced.push(head.parent.sliceByOffset(head.offset, end.offset).map((node) => node.clone()));
    if (!isAtRowEnd) model.change((writer) => writer.setSelection(new ModelRange(head, end)));
    editor.execute('input', character);
  }

  private restore(): void {
    const { model } = this.state;
    const { head, empty } = model.selection.main;
    if (!empty) return;
    const start = stepInText(head, 'backward', 'character');
    const old = this.replaced.pop();
    model.change((writer) => {
      if (old) {
        writer.remove(new ModelRange(start, head));
        writer.insert(old, start);
      }
      writer.setSelection(start);
    });
  }
}
