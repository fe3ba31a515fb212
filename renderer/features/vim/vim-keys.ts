import { computed } from '@preact/signals';
import type { Editor } from '../../../shared/editor.ts';
import { exportClip, importClip } from '../../../shared/features/clipboard/transfer.ts';
import { jsonEquals } from '../../../shared/json.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { ModelPosition } from '../../../shared/model/position.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import type { Direction } from '../../../shared/model/tree-walker.ts';
import type { CommandCall } from '../../../shared/names.ts';
import { Region } from '../../../shared/selection/region.ts';
import type { Key } from '../../../shared/vim/grammar.ts';
import { INSERT_KEYS } from '../../../shared/vim/insertion.ts';
import { isSystemRegister, Registers } from '../../../shared/vim/registers.ts';
import type { VimHost } from '../../../shared/vim/state.ts';
import { Vim } from '../../../shared/vim/vim.ts';
import type { Page } from '../../dom/page.ts';
import type { Keyboard } from '../../input/hooks.ts';
import { moveByLine, moveByPage } from '../../input/visual-movement.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { settings } from '../../session/workspace.ts';
import { WINDOW_HOST } from './window-host.ts';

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
const isVimOn = computed(() => settings.value.vim);

/** A tab's view comes and goes, while its marks and its last change stay. */
class VimOfSession {
  vim: Vim | null = null;
}

/** Stands between the keyboard and the editor. While Vim keys are off, it passes everything on. */
export class VimKeys implements Keyboard {
  private readonly editor: Editor;
  private readonly page: Page;
  private readonly kept: VimOfSession;
  /** Keys that wait while the system's clipboard is read. */
  private queue: Key[] | null = null;
  private goalX: number | undefined;

  constructor(private readonly shown: ShownPage) {
    this.editor = shown.editor;
    this.page = shown.view.page;
    this.kept = shown.session.parts.get(VimOfSession);
    this.page.getBlockCaret = () => this.vim?.cursor ?? null;
    shown.parts.onDispose(
      this.page.onRender(() => this.highlightMatches()),
      this.page.onRender(() => this.showStatus()),
      isVimOn.subscribe((isOn) => this.setEnabled(isOn)),
      // Typing ends with the view, so that no undo step is left open.
      () => this.takesText() && this.vim?.press('<Esc>'),
    );
  }

  private get vim(): Vim | null {
    return this.kept.vim;
  }

  takesText(): boolean {
    return !this.vim?.cursor;
  }

  /** In insert mode what is typed goes through Vim, which may have to repeat it. */
  run(...call: CommandCall): void {
    const [name, argument] = call;
    const key =
      name === 'input'
        ? argument
        : [...INSERT_KEYS].find(([, [command, unit]]) => command === name && jsonEquals(unit, argument))?.[0];
    if (this.vim && key && this.takesText()) this.press(key);
    else if (this.takesText()) this.editor.execute(...call);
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

  private setEnabled(isOn: boolean): void {
    const { editor, kept } = this;
    const host: VimHost = {
      ...WINDOW_HOST,
      moveOnScreen: (from, direction, distance) => this.moveOnScreen(from, direction, distance),
      writeClipboard: (clip) => WINDOW_HOST.writeClipboard(exportClip(editor, clip)),
    };
    if (!isOn) kept.vim?.dispose();
    kept.vim = isOn ? (kept.vim ?? new Vim(editor, host, registers)) : null;
    kept.vim?.setHost(host);
    this.page.requestFrame();
  }

  private showStatus(): void {
    const { mode, message, pendingKeys = [], recordingName } = this.vim ?? {};
    const recording = recordingName === undefined ? '' : `recording @${recordingName}`;
    this.shown.mode.value = mode?.toUpperCase();
    this.shown.message.value = pendingKeys.join('') || message || recording;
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
      const { html, text } = await WINDOW_HOST.readClipboard();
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
    const ranges = pattern ? this.page.visibleBlocks().flatMap((block) => matchesIn(block, pattern)) : [];
    this.page.surface.highlight(HIGHLIGHT, ranges);
  }
}

function matchesIn(block: ModelElement, pattern: RegExp): ModelRange[] {
  return Array.from(block.getFlatText().matchAll(pattern), ({ index, 0: text }) =>
    ModelRange.in(block, index, index + text.length),
  );
}
