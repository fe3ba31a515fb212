import { effect, signal } from '@preact/signals';
import { escapePattern } from '../../../shared/editing/search.ts';
import type { Query } from '../../../shared/features/find/search.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { highlight } from '../decorations/highlight.ts';
import { spansOnScreen } from '../decorations/on-screen.ts';
import { AfterPause } from '../pause.ts';
import { shown, type Shown } from '../sessions.ts';
import { reportError } from '../state.ts';
import { Finder } from './finder.ts';

const MAX_SEED_LENGTH = 200;
const MAX_HIGHLIGHTS_IN_BLOCK = 2000;
const SEARCH_DELAY_MS = 150;

export const query = signal<Query>({ text: '', isCaseSensitive: false, isWholeWord: false, isRegExp: false });
/** Each request is a new object, so that asking again brings the focus back. Null when the bar is closed. */
export const findRequest = signal<{ hasReplace: boolean; takesFocus: boolean } | null>(null);
export const finder = signal<Finder | null>(null);

const isOpen = signal(false);

export function openFind(hasReplace: boolean): void {
  const { range } = shown.value?.session.editor.model.selection.main ?? {};
  const isFound = range && (finder.value?.found.value?.matches.indexOf(range) ?? -1) >= 0;
  const selected =
    range?.isFlat && !isFound ? range.start.parent.getFlatText(range.start.offset, range.end.offset) : '';
  if (selected && selected.length <= MAX_SEED_LENGTH && !/[\n\uFFFC]/.test(selected)) {
    const text = query.value.isRegExp ? escapePattern(selected) : selected;
    query.value = { ...query.value, text };
  }
  findRequest.value = { hasReplace, takesFocus: true };
  isOpen.value = true;
}

export function findNext(step: 1 | -1): void {
  findRequest.value ??= { hasReplace: false, takesFocus: query.value.text === '' };
  isOpen.value = true;
  finder.value?.selectNext(step).catch(reportError);
}

export function closeFind(): void {
  findRequest.value = null;
  isOpen.value = false;
  shown.value?.view.focus();
}

effect(() => (isOpen.value && shown.value ? follow(shown.value) : undefined));

/** Keeps the matches, and their marks on the page, up with the document. */
function follow(page: Shown): () => void {
  const { model } = page.session.editor;
  const current = new Finder(model, () => query.peek());
  const searching = new AfterPause(SEARCH_DELAY_MS, () => current.search());

  function mark(): void {
    const found = current.found.peek();
    // Until the next search the marks that are there move with the text.
    if (found?.version !== model.version) return;
    const ranges = spansOnScreen(page).flatMap(({ block, from, to }) =>
      found.matches.within(ModelRange.in(block, from, to), MAX_HIGHLIGHTS_IN_BLOCK),
    );
    const { range: selected } = model.selection.main;
    highlight(page.view, 'match', ranges);
    highlight(
      page.view,
      'current-match',
      ranges.filter((range) => range.isEqual(selected)),
      2,
    );
  }

  const disposers = [
    model.onChange(({ batch }) => batch && searching.request()),
    page.view.onRender(mark),
    current.found.subscribe(mark),
    searching.cancel,
  ];
  finder.value = current;
  void current.search();
  return () => {
    for (const dispose of disposers) dispose();
    for (const name of ['match', 'current-match']) highlight(page.view, name, []);
    current.dispose();
    finder.value = null;
  };
}
