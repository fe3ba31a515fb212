import { CODE_BLOCK } from '../../../shared/features/code-block/names.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { textOf } from '../../../shared/values.ts';
import type { Surface } from '../../dom/surface.ts';
import { BackgroundWorker } from '../../scheduling/background-worker.ts';
import type { CodeQuestion, CodeToken, TokenKind } from './worker.ts';

const PATIENCE_MS = 5000;
/** A long listing is read from this many lines above those wanted, to know of an open comment or string. */
const CONTEXT_LINES = 200;
const MAX_LINE_LENGTH = 2000;
const KINDS: readonly TokenKind[] = ['keyword', 'string', 'literal', 'comment', 'name', 'type', 'deleted'];
const VERBATIM_LANGUAGES: Readonly<Record<string, string>> = { html: 'html', frontMatter: 'yaml' };

const worker = new BackgroundWorker<CodeQuestion, CodeToken[]>(
  () => new Worker(new URL('worker.ts', import.meta.url), { type: 'module' }),
);
const lastAnswers = new WeakMap<ModelElement, { key: string; tokens: Promise<CodeToken[] | null> }>();

export function paintTokens(surface: Surface, tokens: readonly (readonly [TokenKind, ModelRange])[]): void {
  for (const kind of KINDS)
    surface.highlight(
      `code-${kind}`,
      tokens.flatMap(([own, range]) => (own === kind ? range : [])),
    );
}

/** The tokens of those blocks that are lines of code. */
export async function tokensOf(
  blocks: readonly ModelElement[],
): Promise<(readonly [TokenKind, ModelRange])[]> {
  const listings = new Map<ModelElement, ModelElement[]>();
  for (const line of blocks) {
    const { parent } = line;
    if (parent?.is('element', CODE_BLOCK) && !listings.get(parent)?.push(line)) listings.set(parent, [line]);
  }
  const result: (readonly [TokenKind, ModelRange])[] = [];
  for (const [listing, wanted] of listings) {
    const [first, last] = [wanted[0]?.index ?? 0, wanted.at(-1)?.index ?? 0];
    const start = Math.max(first - CONTEXT_LINES, 0);
    const lines = listing.getChildren(start, last + 1).filter((line) => line.is('element'));
    for (const [kind, index, from, to] of (await tokenise(listing, start, lines)) ?? []) {
      const line = lines[index];
      if (line && start + index >= first && to <= line.maxOffset)
        result.push([kind, ModelRange.in(line, from, to)]);
    }
  }
  return result;
}

function tokenise(
  listing: ModelElement,
  start: number,
  lines: readonly ModelElement[],
): Promise<CodeToken[] | null> {
  const named =
    textOf(listing.getAttribute('language')) ??
    VERBATIM_LANGUAGES[textOf(listing.getAttribute('verbatim')) ?? ''];
  const language = /[\w+#-]+/.exec(named ?? '')?.[0].toLowerCase();
  if (!language) return Promise.resolve(null);
  const key = [listing.revision, start, lines.length].join();
  const last = lastAnswers.get(listing);
  if (last?.key === key) return last.tokens;
  const code = lines.map((line) => line.getFlatText(0, MAX_LINE_LENGTH)).join('\n');
  const tokens = worker.ask({ language, code }, PATIENCE_MS);
  lastAnswers.set(listing, { key, tokens });
  return tokens;
}
