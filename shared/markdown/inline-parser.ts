// markdown-it's inline rules, with GFM's strikethrough and bare addresses, footnote references and math.
import MarkdownIt, { type Delimiter, type StateInline, type Token } from 'markdown-it';
import { bareAddressAt } from '../features/link/bare-address.ts';
import { createParser, normalizeLabel, type Definitions } from './block-parser.ts';

/** Brackets nested deeper than this are text. */
const MAX_BRACKETS = 100;
const parser = createParser(MAX_BRACKETS);

/** Where a rule other than plain text may apply. */
const INLINE_MARKUP = /[\n!$&*<[\\\]_`~]|www\.|(?:https?|ftp):\/\//g;

export function parseInline(text: string, definitions: Definitions): Token[] {
  const tokens: Token[] = [];
  parser.inline.parse(text, parser, definitions, tokens);
  return tokens;
}

export interface ParsedSpan {
  start: number;
  end: number;
}

class PlacingInlineState extends MarkdownIt.StateInline {
  readonly spans = new Map<Token, ParsedSpan>();
  private unended: ParsedSpan[] = [];
  private start = 0;

  /** Between two rules, what the first one took ends and what the next takes starts. */
  notePlace(): void {
    for (const span of this.unended) span.end = this.pos;
    this.unended = [];
    this.start = this.pos;
  }

  override push(...[type, tag, nesting]: Parameters<StateInline['push']>): Token {
    const token = super.push(type, tag, nesting);
    // A run of `*` or `_` is pushed as one token for each character.
    const span = { start: this.start + this.unended.length, end: this.pos };
    this.spans.set(token, span);
    this.unended.push(span);
    return token;
  }
}

/** The tokens, with where each but plain text stands. An opening token's end and a closing one's start are rough. */
export function parseInlineWithSpans(
  text: string,
  definitions: Definitions,
): { tokens: readonly Token[]; spans: ReadonlyMap<Token, ParsedSpan> } {
  const state = new PlacingInlineState(text, parser, definitions, []);
  parser.inline.tokenize(state);
  state.notePlace();
  for (const rule of parser.inline.ruler2.getRules('')) rule(state);
  for (const [{ type, markup }, span] of state.spans) {
    // Of a double mark, the inner character's token is the one that remains.
    if (type === 'strong_open') span.start--;
    if (type === 'strong_close' || type === 'em_close') span.end = span.start + markup.length;
  }
  return state;
}

function notePlace(state: StateInline, isProbe: boolean): boolean {
  if (!isProbe && state instanceof PlacingInlineState) state.notePlace();
  return false;
}

function plainText(state: StateInline, isProbe: boolean): boolean {
  INLINE_MARKUP.lastIndex = state.pos;
  const end = Math.min(INLINE_MARKUP.exec(state.src)?.index ?? Infinity, state.posMax);
  if (end === state.pos) return false;
  if (!isProbe) state.pending += state.src.slice(state.pos, end);
  state.pos = end;
  return true;
}

function take(
  state: StateInline,
  isProbe: boolean,
  length: number,
  type: string,
  fields: Partial<Token>,
): true {
  if (!isProbe) Object.assign(state.push(type, '', 0), fields);
  state.pos += length;
  return true;
}

function matchHere(pattern: RegExp, state: StateInline): RegExpExecArray | undefined {
  pattern.lastIndex = state.pos;
  const match = pattern.exec(state.src);
  return match && pattern.lastIndex <= state.posMax ? match : undefined;
}

function bareAddress(state: StateInline, isProbe: boolean): boolean {
  const address = isProbe || state.linkLevel > 0 ? undefined : bareAddressAt(state.src, state.pos);
  return (
    !!address &&
    take(state, false, address.text.length, 'bare_link', { content: address.text, info: address.href })
  );
}

const NOTE_REFERENCE = /\[\^([^\s[\]]+)\]/y;

function noteReference(state: StateInline, isProbe: boolean): boolean {
  const [text, label = ''] = matchHere(NOTE_REFERENCE, state) ?? [];
  if (!text || !(state.env as Definitions).notes.has(normalizeLabel(label))) return false;
  return take(state, isProbe, text.length, 'note_reference', { content: label });
}

/**
 * GitHub's form with backticks, `$$x$$`, and `$x$`. By pandoc's rule the last has no space inside either sign and
 * no digit after it, so that "$5 or $6" is text.
 */
const MATH = /\$`([^`]*)`\$|\$\$((?:\\[^]|[^\\$])+)\$\$|\$(?![\s$])((?:\\[^]|[^\\$`])+)(?<!\s)\$(?!\d)/y;

function math(state: StateInline, isProbe: boolean): boolean {
  const match = matchHere(MATH, state);
  return (
    !!match && take(state, isProbe, match[0].length, 'math', { content: match[1] ?? match[2] ?? match[3] })
  );
}

/** `~` closes only `~`, and `~~` only `~~`. markdown-it pairs delimiters by their marker, so each gets its own. */
const TILDE_MARKERS = [-1, -2];

function tildes(state: StateInline, isProbe: boolean): boolean {
  if (isProbe || state.src[state.pos] !== '~') return false;
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true);
  take(state, false, length, 'text', { content: '~'.repeat(length) });
  const marker = TILDE_MARKERS[length - 1];
  if (marker)
    state.delimiters.push({ marker, length: 0, token: state.tokens.length - 1, end: -1, open, close });
  return true;
}

function pairTildes({ tokens, delimiters, tokens_meta: nested }: StateInline): void {
  const pair = (each: readonly Delimiter[]): void => {
    for (const { marker, token, end } of each) {
      const [opener, closer] = [tokens[token], tokens[each[end]?.token ?? -1]];
      if (!TILDE_MARKERS.includes(marker) || !opener || !closer) continue;
      Object.assign(opener, { type: 's_open', nesting: 1 });
      Object.assign(closer, { type: 's_close', nesting: -1 });
    }
  };
  pair(delimiters);
  for (const meta of nested) pair(meta?.delimiters ?? []);
}

parser.inline.ruler.at('text', plainText);
parser.inline.ruler.before('text', 'note_place', notePlace);
parser.inline.ruler.at('linkify', bareAddress);
parser.inline.ruler.at('strikethrough', tildes);
parser.inline.ruler2.at('strikethrough', pairTildes);
parser.inline.ruler.before('link', 'note_reference', noteReference);
parser.inline.ruler.before('link', 'math', math);
