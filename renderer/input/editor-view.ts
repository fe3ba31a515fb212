import type { Editor } from '../../shared/editor.ts';
import type { Dispose } from '../../shared/emitter.ts';
import type { ModelElement } from '../../shared/model/element.ts';
import { ModelPosition } from '../../shared/model/position.ts';
import { Region } from '../../shared/selection/region.ts';
import type { RenderOptions } from '../dom/dom-renderer.ts';
import { Page } from '../dom/page.ts';
import type { Surface } from '../dom/surface.ts';
import type { InputHooks } from './hooks.ts';
import { handleKey } from './keys.ts';
import { Navigation } from './navigation.ts';
import { Pointer } from './pointer.ts';
import { INPUT_TYPES, listenToText } from './text-input.ts';

export interface EditorViewOptions extends RenderOptions {
  /** The element that scrolls, into which the caller puts `dom`. */
  readonly scroller: HTMLElement;
}

/** An editor on screen: its page, and the keys and mouse that work on it. A window can have several. */
export class EditorView {
  readonly page: Page;
  readonly surface: Surface;
  readonly hooks: InputHooks;
  /** Tells once a frame that the DOM or the viewport has changed. */
  readonly onRender: (listener: () => void) => Dispose;
  private readonly ending = new AbortController();
  /** For listeners that are to end with the view. */
  readonly lifetime = this.ending.signal;

  constructor(editor: Editor, options: EditorViewOptions) {
    const page = (this.page = new Page(editor, options.scroller, options));
    this.surface = page.surface;
    this.onRender = page.onRender;
    const hooks: InputHooks = (this.hooks = {
      keyboard: {
        handleKey: () => false,
        takesText: () => true,
        offerText: () => undefined,
        run: (...call) => editor.execute(...call),
      },
      clicks: [],
      moves: [],
      inputTypes: new Map(INPUT_TYPES),
    });

    const navigation = new Navigation(editor, page, hooks);
    listenToText(editor, page, hooks, this.lifetime);
    new Pointer(page, navigation, hooks, this.lifetime);
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.isComposing || page.isComposing) return;
      page.sync();
      if (hooks.keyboard.handleKey(event) || handleKey(event, navigation, hooks.keyboard))
        event.preventDefault();
    };
    this.dom.addEventListener('keydown', onKeyDown, { signal: this.lifetime });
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

  /** Puts the caret at the start of an element, or after one that has no inside, and shows it. */
  goTo(element: ModelElement, place: 'nearest' | 'top'): void {
    const { model } = this.surface;
    const start =
      element.isEmpty && element.parent ? ModelPosition.after(element) : ModelPosition.at(element);
    const region = Region.of(model.schema.getNearestSelectionRange(start, 'forward') ?? start);
    model.change((writer) => writer.setSelection(region));
    this.scrollTo(model.selection.main.head, place);
  }

  /** Null for a position that is far from the viewport. */
  rectAt(position: ModelPosition): DOMRect | null {
    this.page.flush();
    return this.page.rectOf(position);
  }

  visibleBlocks(): ModelElement[] {
    return this.page.visibleBlocks();
  }

  setScreenReader(isOn: boolean): void {
    this.page.viewport.isReadAloud = isOn;
    this.dom.toggleAttribute('data-read-aloud', isOn);
    this.page.requestFrame();
  }

  destroy(): void {
    this.ending.abort();
    this.page.destroy();
  }
}
