// Where the inline constructs of a text stand, and what each is read as.
import type { Token } from 'markdown-it';
import { MAIL_ADDRESS } from '../features/link/bare-address.ts';
import type { NodeJSON } from '../model/element.ts';
import type { Definitions } from './block-parser.ts';
import { parseInlineWithSpans, type ParsedSpan } from './inline-parser.ts';
import { pairTags, readByAllRules, readTokens, type ReaderTools } from './read-inline.ts';

export interface Construct extends Readonly<ParsedSpan> {
  /** An address has no marks. A `character` is an escape, an entity or a line end, and a `tag` one without its partner. */
  readonly kind: 'address' | 'character' | 'tag' | 'marked';
  readonly nodes: readonly NodeJSON[];
}

export interface Constructs {
  /** The outermost ones, in order. */
  readonly found: readonly Construct[];
  /** Where code, a formula, an address or a tag has been opened and not closed. Infinity if none has. */
  readonly unfinishedAt: number;
}

const KINDS: Readonly<Record<string, Construct['kind']>> = {
  bare_link: 'address',
  text_special: 'character',
  softbreak: 'character',
  hardbreak: 'character',
  html_inline: 'tag',
};

/** What the parser left as text but more keys may yet close. A sum of money ends at the first space. */
const UNFINISHED =
  /`|(?<!\d)\$(?:[^\s\d]|\d\S*$|\d\S*[\\^_{])|\]\((?![^(]*\))|<[^\s<>]+$|<!--|<[a-z][^<>]*=[^<>]*$/i;

export function findConstructs(text: string, definitions: Definitions, tools: ReaderTools): Constructs {
  const { tokens, spans } = parseInlineWithSpans(text, definitions);
  const endTags = pairTags(tokens);
  const found: Construct[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const own = tokens.slice(index, (endTags.get(index) ?? closerOf(tokens, index)) + 1);
    index += own.length - 1;
    const [first, last = first] = [own[0], own.at(-1)];
    const [start, end] = [first && spans.get(first)?.start, last && spans.get(last)?.end];
    if (!first || first.type === 'text' || start === undefined || end === undefined) continue;
    const kind = own.length > 1 ? 'marked' : (KINDS[first.type] ?? 'marked');
    if (kind !== 'character' || first.content !== text.slice(start, end))
      found.push({ start, end, kind, nodes: readTokens(own, tools) });
  }
  for (const { 0: address, index: start } of text.includes('@') ? text.matchAll(MAIL_ADDRESS) : []) {
    const end = start + address.length;
    if (found.every((other) => other.end <= start || other.start >= end))
      found.push({ start, end, kind: 'address', nodes: readByAllRules(address, definitions, tools) });
  }
  return {
    found: found.sort((a, b) => a.start - b.start),
    unfinishedAt: UNFINISHED.exec(withoutFinished(text, tokens, spans))?.index ?? Infinity,
  };
}

function closerOf(tokens: readonly Token[], opener: number): number {
  let index = opener;
  for (let depth = tokens[index]?.nesting ?? 0; depth > 0;) depth += tokens[++index]?.nesting ?? -1;
  return index;
}

/** Overwrites whatever hides marks from the parser. A closing bracket stays, since an address may follow it. */
function withoutFinished(
  text: string,
  tokens: readonly Token[],
  spans: ReadonlyMap<Token, ParsedSpan>,
): string {
  const characters = text.split('');
  tokens.forEach((token, index) => {
    if (token.type === 'text' || (token.nesting !== 0 && token.type !== 'link_open')) return;
    const { start = 0 } = spans.get(token) ?? {};
    const { end = 0 } = spans.get(tokens[closerOf(tokens, index)] ?? token) ?? {};
    characters.fill('x', start, text[end - 1] === ']' && token.type !== 'text_special' ? end - 1 : end);
  });
  return characters.join('');
}
