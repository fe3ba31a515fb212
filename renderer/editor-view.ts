import type { Editor } from '../shared/editor.ts';
import { Emitter, type Dispose } from '../shared/emitter.ts';
import type { ModelElement } from '../shared/model/element.ts';
import type { ModelParent } from '../shared/model/parent.ts';
import type { ModelPosition } from '../shared/model/position.ts';
import type { RenderOptions } from './dom/dom-renderer.ts';
import './dom/page.css';
import { Page } from './dom/page.ts';
import type { Surface } from './dom/surface.ts';
import { listenToClipboard, type ImageStore } from './input/clipboard.ts';
import { handleKey } from './input/keys.ts';
import { Navigation } from './input/navigation.ts';
import { Pointer } from './input/pointer.ts';
import { listenToText, type TextTarget } from './input/text-input.ts';

export interface EditorViewOptions extends RenderOptions {
  /** The element that scrolls, into which the caller puts `dom`. */
  readonly scroller: HTMLElement;
  readonly storeImage: ImageStore;
  readonly openLink: (href: string) => void;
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
    const target: TextTarget = {
      takesText: () => true,
      run: (name, argument) => editor.execute(name, argument),
    };
    this.surface = page.surface;
    this.onRender = page.onRender;

    listenToText(editor, page, target, signal);
    listenToClipboard(editor, page, options.storeImage, signal);
    new Pointer(page, navigation, options.openLink, signal);
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.isComposing || page.isComposing) return;
      page.sync();
      if (handleKey(event, navigation, target)) event.preventDefault();
    };
    this.dom.addEventListener('keydown', onKeyDown, { signal });
    page.onRender(() => this.reportStatus());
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

  /** The text blocks and objects that are in the viewport, in document order. */
  visibleBlocks(): ModelElement[] {
    const { surface, editor, page } = this;
    const { mapper } = surface.view;
    page.flush();
    const { top, bottom } = page.scroller.getBoundingClientRect();
    const visit = (parent: ModelParent): ModelElement[] =>
      (mapper.toSlot(parent)?.children ?? []).flatMap((view) => {
        const block = mapper.toModelElement(view);
        const rect = block && surface.domElement(block)?.getBoundingClientRect();
        if (!block || !rect || rect.bottom <= top || rect.top >= bottom) return [];
        return editor.schema.holdsText(block) || block.isEmpty ? [block] : visit(block);
      });
    return visit(editor.model.root);
  }

  setVim(isOn: boolean): void {
    this.dom.toggleAttribute('data-vim', isOn);
  }

  setScreenReader(isOn: boolean): void {
    this.page.viewport.isReadAloud = isOn;
    this.dom.toggleAttribute('data-read-aloud', isOn);
    this.page.requestFrame();
  }

  destroy(): void {
    this.lifetime.abort();
    this.page.destroy();
  }

  private reportStatus(): void {
    const status = { caretCount: this.editor.model.selection.regions.length };
    const summary = JSON.stringify(status);
    if (summary !== this.lastStatus) this.statuses.emit(status);
    this.lastStatus = summary;
  }
}
