import { signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import type { Editor } from '../../shared/editor.ts';
import type { RenderOptions } from '../dom/dom-renderer.ts';
import { EditorView } from '../input/editor-view.ts';
import { AfterPause } from '../scheduling/pause.ts';
import { request } from './bridge.ts';
import { OwnedParts } from './parts.ts';
import { placeOf, scrollToPlace } from './place.ts';
import type { Session } from './session.ts';
import { isScreenReaderOn } from './workspace.ts';

const PLACE_DELAY_MS = 300;

export interface PageProps {
  readonly page: ShownPage;
}

/** One view of a session's document, for as long as it is on screen. It owns all that belongs to that view. */
export class ShownPage {
  readonly editor: Editor;
  readonly view: EditorView;
  readonly parts: OwnedParts<ShownPage> = new OwnedParts(this);
  /** The small form beside the selection. Each opening is a new object. */
  readonly form = signal<{ readonly Form: FunctionComponent<PageProps> } | null>(null);
  /** For the status bar. */
  readonly mode = signal<string | undefined>(undefined);
  readonly message = signal<string | undefined>(undefined);
  readonly regionCount = signal(1);

  constructor(
    readonly session: Session,
    readonly scroller: HTMLElement,
    sheet: HTMLElement,
    options: RenderOptions,
  ) {
    const { model } = (this.editor = session.editor);
    const view = (this.view = new EditorView(this.editor, { ...options, scroller }));
    sheet.append(view.dom);
    const remembering = new AfterPause(PLACE_DELAY_MS, () => this.rememberPlace());
    scroller.addEventListener('scroll', remembering.request, { passive: true, signal: view.lifetime });
    this.parts.onDispose(
      () => view.destroy(),
      remembering.cancel,
      model.onChange(remembering.request),
      view.onRender(() => (this.regionCount.value = model.selection.regions.length)),
      isScreenReaderOn.subscribe((isOn) => view.setScreenReader(isOn)),
    );
  }

  openForm(Form: FunctionComponent<PageProps>): void {
    this.form.value = { Form };
  }

  closeForm(): void {
    this.form.value = null;
    this.view.focus();
  }

  restorePlace(): void {
    const { place } = this.session;
    if (place) scrollToPlace(this.editor.model, this.view, this.scroller, place);
  }

  /** Notes where it is scrolled to, here and in main. */
  rememberPlace(): void {
    const place = placeOf(this.editor.model, this.view, this.scroller);
    if (!place) return;
    this.session.place = { ...place, caret: undefined };
    // The tab may have closed just now, and then its place does not matter.
    request({ type: 'place', tab: this.session.tab, place }).catch(() => undefined);
  }

  dispose(): void {
    this.rememberPlace();
    this.parts.dispose();
  }
}
