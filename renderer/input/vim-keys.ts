import type { Editor } from '../../shared/editor.ts';
import { exportClip, importClip, type ClipboardData } from '../../shared/features/clipboard/transfer.ts';
import { jsonEquals, type JsonValue } from '../../shared/json.ts';
import type { ModelPosition } from '../../shared/model/position.ts';
import { ModelRange } from '../../shared/model/range.ts';
import type { Direction } from '../../shared/model/tree-walker.ts';
import { Region } from '../../shared/selection/region.ts';
import { textOf } from '../../shared/values.ts';
import type { Key } from '../../shared/vim/grammar.ts';
import { INSERT_KEYS } from '../../shared/vim/insertion.ts';
import { isSystemRegister, Registers } from '../../shared/vim/registers.ts';
import type { VimHost } from '../../shared/vim/state.ts';
import { Vim } from '../../shared/vim/vim.ts';
import type { Page } from '../dom/page.ts';
import type { TextTarget } from './text-input.ts';
import { moveByLine, moveByPage } from './visual-movement.ts';

/** What `:w`, `:q` and `"+` need from the window. */
export interface WindowHost {
  save(): void;
  close(force: boolean): void;
  saveAndClose(): void;
  readClipboard(): Promise<ClipboardData>;
  writeClipboard(data: Required<ClipboardData>): void;
}

const HIGHLIGHT = 'vim-search';

const NAMED_KEYS: Readonly<Record<string, Key>> = {
  Escape: '<Esc>',
  Enter: '<CR>',
  Backspace: '<BS>',
  Delete: '<Del>',
  Tab: '<Tab>',
  ArrowLeft: '<Left>',
  ArrowRight: '<Right>',
  ArrowUp: '<Up>',
  ArrowDown: '<Down>',
  Home: '<Home>',
  End: '<End>',
};

/** Every other key with Ctrl stays the app's. */
const CONTROL_KEYS: Readonly<Record<string, Key>> = {
  '[': '<Esc>',
  r: '<C-r>',
  v: '<C-v>',
  d: '<C-d>',
  u: '<C-u>',
};
const CONTROL_KEYS_WHILE_TYPING: Readonly<Record<string, Key>> = { '[': '<Esc>', w: '<C-w>' };

/** Shared by the window's tabs, so that a yank in one can be put in another. */
const registers = new Registers();
/** A tab's view comes and goes, while its marks and its last change stay. */
const machines = new WeakMap<Editor, Vim | null>();

/** Stands between the keyboard and the editor. While Vim keys are off, it passes everything on. */
export class VimKeys implements TextTarget {
  private vim: Vim | null = null;
  /** Keys that wait while the system's clipboard is read. */
  private queue: Key[] | null = null;
  private goalX: number | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly page: Page,
    private readonly host: WindowHost,
  ) {
    page.getBlockCaret = () => this.vim?.cursor ?? null;
    page.onRender(() => this.highlightMatches());
  }

  get status(): { mode?: string; message?: string } {
    if (!this.vim) return {};
    const { mode, message, pendingKeys, recordingName } = this.vim;
    const recording = recordingName === undefined ? '' : `recording @${recordingName}`;
    return { mode: mode.toUpperCase(), message: pendingKeys.join('') || message || recording };
  }

  setEnabled(isOn: boolean): void {
    const { editor } = this;
    const host: VimHost = {
      ...this.host,
      moveOnScreen: (from, direction, distance) => this.moveOnScreen(from, direction, distance),
      writeClipboard: (clip) => this.host.writeClipboard(exportClip(editor, clip)),
    };
    const known = machines.get(editor);
    if (!isOn) known?.dispose();
    this.vim = isOn ? (known ?? new Vim(editor, host, registers)) : null;
    this.vim?.setHost(host);
    machines.set(editor, this.vim);
    this.page.requestFrame();
  }

  /** When the view goes. Typing ends, so that no undo step is left open. */
  leave(): void {
    if (this.takesText()) this.vim?.press('<Esc>');
    CSS.highlights.delete(HIGHLIGHT);
  }

  takesText(): boolean {
    return !this.vim?.cursor;
  }

  /** In insert mode what is typed goes through Vim, which may have to repeat it. */
  run(name: string, argument?: JsonValue): void {
    const text = name === 'input' ? textOf(argument) : undefined;
    const key =
      text ??
      [...INSERT_KEYS].find(([, [command, unit]]) => command === name && jsonEquals(unit, argument))?.[0];
    if (this.vim && key && this.takesText()) this.press(key);
    else if (this.takesText()) this.editor.execute(name, argument);
  }

  /** An input method may spell the character after `f`, or a pattern, but never a command. */
  offerText(text: string): void {
    for (const character of text) {
      if (this.vim?.awaiting === 'argument' || this.vim?.awaiting === 'prompt') this.press(character);
    }
  }

  handleKey(event: KeyboardEvent): boolean {
    const key = this.vim && this.toKey(event);
    if (key) this.press(key);
    return !!key;
  }

  private toKey(event: KeyboardEvent): Key | undefined {
    const { key, ctrlKey, altKey, metaKey, shiftKey } = event;
    const isTyping = this.takesText() && !this.queue;
    const isAltGr = event.getModifierState('AltGraph');
    if (metaKey || (altKey && !isAltGr)) return undefined;
    if (ctrlKey && !isAltGr)
      return shiftKey ? undefined : (isTyping ? CONTROL_KEYS_WHILE_TYPING : CONTROL_KEYS)[key];
    if (isTyping) return key === 'Escape' ? '<Esc>' : undefined;
    return /^.$/u.test(key) ? key : NAMED_KEYS[key];
  }

  private press(key: Key): void {
    const { vim, queue } = this;
    if (queue) queue.push(key);
    if (queue || !vim) return;
    const namesClipboard =
      vim.pendingKeys.at(-1) === '"' && isSystemRegister(key) && vim.awaiting === 'argument';
    if (key !== 'g' && vim.pendingKeys.at(-1) !== 'g') this.goalX = undefined;
    vim.press(key);
    this.page.requestFrame();
    if (namesClipboard) void this.readClipboard();
  }

  private async readClipboard(): Promise<void> {
    const waiting: Key[] = (this.queue = []);
    try {
      const { html, text } = await this.host.readClipboard();
      const isRows = !html && text.endsWith('\n');
      const clip = importClip(this.editor, { html, text: isRows ? text.replace(/\r?\n$/, '') : text });
      registers.setSystem(isRows ? { ...clip, kind: 'line' } : clip);
    } finally {
      this.queue = null;
      for (const key of waiting) this.press(key);
    }
  }

  private moveOnScreen(from: ModelPosition, direction: Direction, distance: number | 'half'): ModelPosition {
    const { page, goalX } = this;
    page.mount(from);
    const isOnObject = !this.editor.schema.holdsText(from.parent);
    let region = new Region(from, isOnObject ? from.getShiftedBy(1) : from, { goalX });
    if (distance === 'half') return moveByPage(page, region, direction, 0.5).from;
    for (let left = distance; left > 0; left--) {
      do region = moveByLine(page, region, direction);
      while (region.gap && !moveByLine(page, region, direction).isEqual(region));
    }
    this.goalX = region.goalX;
    // The cursor covers a character, so it cannot be at the end of a wrapped line.
    return region.affinity === 'upstream' ? region.from.getShiftedBy(-1) : region.from;
  }

  private highlightMatches(): void {
    const pattern = this.vim?.shownPattern;
    if (!pattern) {
      CSS.highlights.delete(HIGHLIGHT);
      return;
    }
    const ranges = this.page
      .visibleBlocks()
      .flatMap((block) =>
        [...block.getFlatText().matchAll(pattern)].map(({ index, 0: text }) =>
          this.page.surface.domRange(ModelRange.in(block, index, index + text.length)),
        ),
      );
    CSS.highlights.set(HIGHLIGHT, new Highlight(...ranges));
  }
}
