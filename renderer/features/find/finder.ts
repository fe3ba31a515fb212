import { signal } from '@preact/signals';
import { Matches } from '../../../shared/features/find/matches.ts';
import { Passages } from '../../../shared/features/find/passages.ts';
import { replaceRanges } from '../../../shared/features/find/replace.ts';
import {
  answer,
  compile,
  spansLines,
  type MatchTable,
  type Query,
  type SearchQuestion,
} from '../../../shared/features/find/search.ts';
import type { Model } from '../../../shared/model/model.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { BackgroundWorker } from '../../scheduling/background-worker.ts';
import type { FindMessage } from './worker.ts';

/** A search is given up after this long, plus this long for each million characters. */
const PATIENCE_MS = 2000;
const PATIENCE_PER_MILLION_MS = 300;
/** A document lighter than this, about 300,000 words, is searched for plain text in a few milliseconds. */
const QUICK_WEIGHT = 2_000_000;
const MAX_SELECTIONS = 100_000;

export interface SearchResult {
  readonly query: Query;
  readonly version: number;
  readonly matches: Matches;
  readonly problem?: string;
}

/** Finds and replaces in one model. Patterns run in a worker, so no pattern can freeze the window. */
export class Finder {
  readonly found = signal<SearchResult | null>(null);
  private readonly worker = new BackgroundWorker<FindMessage, MatchTable | string[]>(
    () => new Worker(new URL('worker.ts', import.meta.url), { type: 'module' }),
  );
  private read: { version: number; passages: Passages } | undefined;
  private sentTexts: readonly string[] | undefined;
  private latest: { query: Query; version: number; result: Promise<SearchResult> } | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private isDisposed = false;

  constructor(
    private readonly model: Model,
    private readonly getQuery: () => Query,
  ) {}

  /** The matches of the query and the document as they are when it resolves. */
  async search(): Promise<Matches> {
    while (!this.isDisposed) {
      const [query, { version }] = [this.getQuery(), this.model];
      if (this.latest?.query !== query || this.latest.version !== version) {
        if (this.worker.isBusy && this.latest?.query.isRegExp) this.worker.stop();
        this.latest = { query, version, result: this.run(query, version) };
      }
      const found = await this.latest.result;
      if (found.query === this.getQuery() && found.version === this.model.version)
        return (this.found.value = found).matches;
    }
    return Matches.NONE;
  }

  /** Selects the match at the selection's start or the next one, as while the query is typed. */
  selectNearest(isStillWanted: () => boolean): Promise<void> {
    return this.inTurn((matches) => {
      if (isStillWanted()) this.select(matches, matches.indexFrom(this.model.selection.main.from));
    });
  }

  selectNext(step: 1 | -1): Promise<void> {
    return this.inTurn((matches) => {
      const { from, to } = this.model.selection.main;
      this.select(matches, step > 0 ? matches.indexFrom(to) : matches.indexFrom(from) - 1);
    });
  }

  selectAll(): Promise<void> {
    return this.inTurn((matches) => {
      if (matches.size > MAX_SELECTIONS)
        throw new Error(`Deckle can select up to ${MAX_SELECTIONS.toLocaleString()} matches at once.`);
      const ranges = matches.within(ModelRange.in(this.model.root));
      if (ranges.length > 0) this.model.change((writer) => writer.setSelection(ranges));
    });
  }

  /** Replaces the selected match, if one is, and selects the next. */
  replace(template: string): Promise<void> {
    return this.inTurn(async (matches) => {
      const { range } = this.model.selection.main;
      const index = matches.indexOf(range);
      const text = index < 0 ? undefined : (await this.replacements(template))?.[index];
      const end = text === undefined ? undefined : replaceRanges(this.model, [range], [text]);
      const after = await this.search();
      this.select(after, after.indexFrom(end ?? range.start));
    });
  }

  /** Gives the number of replacements. */
  replaceAll(template: string): Promise<number> {
    return this.inTurn(async (matches) => {
      const texts = (matches.size > 0 && (await this.replacements(template))) || [];
      if (texts.length > 0) replaceRanges(this.model, matches.within(ModelRange.in(this.model.root)), texts);
      return texts.length;
    });
  }

  dispose(): void {
    this.isDisposed = true;
    this.worker.stop();
  }

  /** Keys come faster than answers, and each must act on what the one before left. */
  private inTurn<Result>(action: (matches: Matches) => Result | Promise<Result>): Promise<Result> {
    const result = this.turn.then(() => this.search()).then(action);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private select(matches: Matches, index: number): void {
    const range = matches.at((index + matches.size) % matches.size);
    if (range) this.model.change((writer) => writer.setSelection(range));
  }

  private async run(query: Query, version: number): Promise<SearchResult> {
    const none = { query, version, matches: Matches.NONE };
    try {
      compile(query);
    } catch (error) {
      return { ...none, problem: String(error).split(': ').at(-1) };
    }
    // An empty query finds nothing, but has the worker ready for the first key.
    const passages = this.passagesFor(query);
    const table = await this.ask({ query });
    if (table instanceof Uint32Array) return { query, version, matches: new Matches(passages, table) };
    return { ...none, problem: 'This pattern takes too long' };
  }

  /** Null if the document or the query changed meanwhile. */
  private async replacements(template: string): Promise<string[] | null> {
    const [query, { version }] = [this.getQuery(), this.model];
    const texts = await this.ask({ query, template });
    return Array.isArray(texts) && version === this.model.version && query === this.getQuery() ? texts : null;
  }

  private passagesFor(query: Query): Passages {
    const [{ version }, joinsBlocks] = [this.model, spansLines(query)];
    if (this.read?.version !== version || this.read.passages.joinsBlocks !== joinsBlocks)
      this.read = { version, passages: new Passages(this.model, joinsBlocks) };
    return this.read.passages;
  }

  private ask(question: SearchQuestion): Promise<MatchTable | string[] | null> {
    const { model, worker } = this;
    const { texts } = this.passagesFor(question.query);
    // Plain text cannot run away, and an answer at once is there before the next key.
    if (!question.query.isRegExp && model.root.weight < QUICK_WEIGHT)
      return Promise.resolve(answer(texts, question));
    const isKnown = worker.isStarted && this.sentTexts === texts;
    this.sentTexts = texts;
    const patience = PATIENCE_MS + (PATIENCE_PER_MILLION_MS * model.root.weight) / 1e6;
    return worker.ask(isKnown ? question : { ...question, texts }, patience);
  }
}
