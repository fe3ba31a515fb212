import { computed } from '@preact/signals';
import { wordsToCheck } from '../../../shared/features/spelling/words.ts';
import type { ModelPosition } from '../../../shared/model/position.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { MAX_WORD_LENGTH } from '../../../shared/protocol/requests.ts';
import { AfterPause } from '../../scheduling/pause.ts';
import { request } from '../../session/bridge.ts';
import { spansOnScreen } from '../../session/on-screen.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { personalWords, reportError, settings } from '../../session/workspace.ts';

const DELAY_MS = 350;
const MAX_VERDICTS = 50_000;
/** A block with this many unknown words, and more unknown than known, is in a language that is not being checked. */
const FOREIGN_FROM = 8;

const dictionaries = computed(() => (settings.value.spelling ? settings.value.dictionaries.join() : ''));
/** Whether each word seen is misspelled. Other dictionaries start with a new map. */
const verdicts = computed(() => (dictionaries.value ? new Map<string, boolean>() : null));
const personal = computed(() => new Set(personalWords.value));

function isMisspelled(word: string): boolean {
  const stem = word.replace(/['’]s$/, '');
  const isPersonal = [word, stem, stem.toLowerCase()].some((form) => personal.peek().has(form));
  return !isPersonal && verdicts.peek()?.get(word) === true;
}

export function misspelledWordAt({ parent, offset }: ModelPosition): ModelRange | null {
  if (!parent.is('element')) return null;
  const word = wordsToCheck(parent, Math.max(offset - MAX_WORD_LENGTH, 0), offset + MAX_WORD_LENGTH).find(
    (candidate) => candidate.offset <= offset && offset <= candidate.offset + candidate.text.length,
  );
  return word && isMisspelled(word.text)
    ? ModelRange.in(parent, word.offset, word.offset + word.text.length)
    : null;
}

/** After a failure the words pass, so that it is not reported again at every pause. */
async function findMisspelled(words: string[]): Promise<Set<string>> {
  try {
    return new Set(await request({ type: 'findMisspelled', words }));
  } catch (error) {
    reportError(error);
    return new Set();
  }
}

/** Underlines the misspelled words on screen, in pauses only. Main's worker does the checking. */
export function checkSpelling(page: ShownPage): void {
  const { model } = page.editor;
  let isTyping = false;

  async function check(): Promise<void> {
    const known = verdicts.peek();
    const blocks = (known ? spansOnScreen(page) : []).map(({ block, from, to }) => ({
      block,
      words: wordsToCheck(block, from, to).filter(({ text }) => text.length <= MAX_WORD_LENGTH),
    }));
    const unseen = [...new Set(blocks.flatMap(({ words }) => words.map(({ text }) => text)))].filter(
      (word) => !known?.has(word),
    );
    if (known && unseen.length > 0) {
      const misspelled = await findMisspelled(unseen);
      if (known.size > MAX_VERDICTS) known.clear();
      for (const word of unseen) known.set(word, misspelled.has(word));
      if (!page.view.lifetime.aborted) await check();
      return;
    }
    const ranges = blocks.flatMap(({ block, words }) => {
      const wrong = words.filter(({ text }) => isMisspelled(text));
      if (wrong.length >= FOREIGN_FROM && 2 * wrong.length > words.length) return [];
      return wrong.map(({ text, offset }) => ModelRange.in(block, offset, offset + text.length));
    });
    const { head } = model.selection.main;
    page.view.surface.highlight(
      'misspelled',
      isTyping ? ranges.filter(({ end }) => !end.isEqual(head)) : ranges,
    );
  }

  const checking = new AfterPause(DELAY_MS, check);
  page.parts.onDispose(
    page.view.onRender(checking.request),
    model.onChange(({ batch }) => (isTyping = batch !== null)),
    verdicts.subscribe(checking.request),
    personal.subscribe(checking.request),
    checking.cancel,
  );
}
