import type { Editor } from '../shared/editor.ts';
import { Emitter, type Dispose } from '../shared/emitter.ts';
import type { ModelElement } from '../shared/model/element.ts';
import type { ModelPosition } from '../shared/model/position.ts';
import type { RenderOptions } from './dom/dom-renderer.ts';
import './dom/page.css';
import { Page } from './dom/page.ts';
import type { Surface } from './dom/surface.ts';
import { listenToClipboard, type ImageStore } from './input/clipboard.ts';
import { handleKey } from './input/keys.ts';
import { Navigation } from './input/navigation.ts';
import { Pointer } from './input/pointer.ts';
import { listenToText } from './input/text-input.ts';
import { VimKeys, type WindowHost } from './input/vim-keys.ts';

export interface EditorViewOptions extends RenderOptions {
  /** The element that scrolls, into which the caller puts `dom`. */
  readonly scroller: HTMLElement;
  readonly images: ImageStore;
  readonly openLink: (href: string) => void;
  readonly host: WindowHost;
}

export interface ViewStatus {
  readonly mode?: string;
  readonly message?: string;
  readonly caretCount: number;
}

/** An editor on screen: its page, and the keys, mouse and clipboard that work on it. */
export class EditorView {
  readonly surface: Surface;
  /** Tells once a frame that the DOM or the viewport has changed. */
  readonly onRender: (listener: () => void) => Dispose;
  private readonly page: Page;
  private readonly vim: VimKeys;
  private readonly lifetime = new AbortController();
  private readonly statuses = new Emitter<ViewStatus>();
  private lastStatus = '';

  readonly onStatus = this.statuses.listen;

  constructor(
    private readonly editor: Editor,
    options: EditorViewOptions,
  ) {
    const page = (this.page = new Page(editor, options.scroller, options));
    const { signal } = this.lifetime;
    const navigation = new Navigation(editor, page);
    const target = (this.vim = new VimKeys(editor, page, options.host));
    this.surface = page.surface;
    this.onRender = page.onRender;

    listenToText(editor, page, target, signal);
    listenToClipboard(editor, page, options.images, signal);
    new Pointer(page, navigation, options.openLink, signal);
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.isComposing || page.isComposing) return;
      page.sync();
      if (target.handleKey(event) || handleKey(event, navigation, target)) event.preventDefault();
    };
    this.dom.addEventListener('keydown', onKeyDown, { signal });
    page.onRender(() => this.reportStatus());
    // The benchmark reads the launch time from this.
    if (!performance.getEntriesByName('editable').length)
      requestAnimationFrame(() => performance.mark('editable'));
  }

  get dom(): HTMLElement {
    return this.surface.dom;
  }

  focus(): void {
    this.page.focus();
  }

  scrollTo(position: ModelPosition, place: 'nearest' | 'top' = 'nearest'): void {
    this.page.reveal(position, place);
  }

  /** Null for a position that is far from the viewport. */
  rectAt(position: ModelPosition): DOMRect | null {
    this.page.flush();
    return this.page.rectOf(position);
  }

  visibleBlocks(): ModelElement[] {
    return this.page.visibleBlocks();
  }

  setVim(isOn: boolean): void {
    this.vim.setEnabled(isOn);
  }

  setScreenReader(isOn: boolean): void {
    this.page.viewport.isReadAloud = isOn;
    this.dom.toggleAttribute('data-read-aloud', isOn);
    this.page.requestFrame();
  }

  destroy(): void {
    this.lifetime.abort();
    this.vim.leave();
    this.page.destroy();
  }

  private reportStatus(): void {
    const status = { ...this.vim.status, caretCount: this.editor.model.selection.regions.length };
    const summary = JSON.stringify(status);
    if (summary !== this.lastStatus) this.statuses.emit(status);
    this.lastStatus = summary;
  }
}
