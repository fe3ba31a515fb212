import { computed, effect, signal, untracked } from '@preact/signals';
import { escapePattern } from '../../../shared/editing/search.ts';
import type { Dispose } from '../../../shared/emitter.ts';
import type { Query } from '../../../shared/features/find/search.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { AfterPause } from '../../scheduling/pause.ts';
import { spansOnScreen } from '../../session/on-screen.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { reportError } from '../../session/workspace.ts';
import { Finder } from './finder.ts';

const MAX_SEED_LENGTH = 200;
const MAX_HIGHLIGHTS_IN_BLOCK = 2000;
const SEARCH_DELAY_MS = 150;
const ABOVE_MATCHES = 2;

interface BarRequest {
  readonly hasReplace: boolean;
  readonly takesFocus: boolean;
}

/** A search goes on in the next tab that is shown, so each view starts as the last one ended. */
let handedOn: { query: Query; template: string; bar: BarRequest | null } = {
  query: { text: '', isCaseSensitive: false, isWholeWord: false, isRegExp: false },
  template: '',
  bar: null,
};

/** One view's search. */
export class FindOnPage {
  readonly query = signal(handedOn.query);
  readonly template = signal(handedOn.template);
  /** Each request is a new object, so that asking again brings the focus back. Null when the bar is closed. */
  readonly bar = signal(handedOn.bar);
  /** There is one while the bar is open. */
  readonly finder = signal<Finder | null>(null);

  constructor(private readonly page: ShownPage) {
    const isOpen = computed(() => this.bar.value !== null);
    page.parts.onDispose(
      effect(() => (isOpen.value ? untracked(() => this.follow()) : undefined)),
      () => (handedOn = { query: this.query.peek(), template: this.template.peek(), bar: this.bar.peek() }),
    );
  }

  open({ hasReplace }: Pick<BarRequest, 'hasReplace'>): void {
    const { range } = this.page.editor.model.selection.main;
    const isFound = (this.finder.value?.found.value?.matches.indexOf(range) ?? -1) >= 0;
    const selected =
      range.isFlat && !isFound ? range.start.parent.getFlatText(range.start.offset, range.end.offset) : '';
    if (selected && selected.length <= MAX_SEED_LENGTH && !/[\n\uFFFC]/.test(selected))
      this.query.value = {
        ...this.query.value,
        text: this.query.value.isRegExp ? escapePattern(selected) : selected,
      };
    this.bar.value = { hasReplace, takesFocus: true };
  }

  change(part: Partial<Query>): void {
    const finder = this.finder.value;
    this.query.value = { ...this.query.value, ...part };
    // At once, as it ends a search that has run away and that the selecting would wait for.
    void finder?.search();
    finder?.selectNearest(() => document.activeElement !== this.page.view.dom).catch(reportError);
  }

  next(step: 1 | -1): void {
    this.bar.value ??= { hasReplace: false, takesFocus: this.query.value.text === '' };
    this.finder.value?.selectNext(step).catch(reportError);
  }

  selectAll(): void {
    this.finder.value?.selectAll().then(() => this.close(), reportError);
  }

  close(): void {
    this.bar.value = null;
    this.page.view.focus();
  }

  /** Keeps the matches, and their marks on the page, up with the document. */
  private follow(): Dispose {
    const { editor, view } = this.page;
    const finder = new Finder(editor.model, () => this.query.peek());
    const searching = new AfterPause(SEARCH_DELAY_MS, () => finder.search());
    const disposers = [
      editor.model.onChange(({ batch }) => batch && searching.request()),
      view.onRender(() => this.markMatches(finder)),
      finder.found.subscribe(() => this.markMatches(finder)),
      searching.cancel,
    ];
    this.finder.value = finder;
    void finder.search();
    return () => {
      for (const dispose of disposers) dispose();
      this.mark([]);
      finder.dispose();
      this.finder.value = null;
    };
  }

  private markMatches(finder: Finder): void {
    const found = finder.found.peek();
    // Until the next search the marks that are there move with the text.
    if (found?.version !== this.page.editor.model.version) return;
    this.mark(
      spansOnScreen(this.page).flatMap(({ block, from, to }) =>
        found.matches.within(ModelRange.in(block, from, to), MAX_HIGHLIGHTS_IN_BLOCK),
      ),
    );
  }

  private mark(ranges: readonly ModelRange[]): void {
    const { surface } = this.page.view;
    const { range: selected } = surface.model.selection.main;
    surface.highlight('match', ranges);
    surface.highlight(
      'current-match',
      ranges.filter((range) => range.isEqual(selected)),
      ABOVE_MATCHES,
    );
  }
}
