// Searching plain texts. It knows nothing of the model, so that it can run in a worker that can be stopped.
import { hasLettersInParts, literal, plainPattern } from './plain-pattern.ts';

export interface Query {
  readonly text: string;
  readonly isCaseSensitive: boolean;
  readonly isWholeWord: boolean;
  readonly isRegExp: boolean;
}

/** For each match in turn: the index of its text, its start and its end. */
export type MatchTable = Uint32Array;

const OBJECT_CHARACTER = '\uFFFC';
const IN_WORD = String.raw`[\p{L}\p{N}\p{M}_]`;
const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\t': '\t', '\\\\': '\\', $$: '$' };

/** Throws a SyntaxError for a regular expression that is not one. */
export function compile({ text, isCaseSensitive, isWholeWord, isRegExp }: Query): RegExp {
  // Unicode mode refuses needless escapes such as `\-`, which people write all the time.
  const source = isRegExp
    ? text.replace(/\\(\W)/gu, (_escape, character: string) => literal(character))
    : plainPattern(text, isCaseSensitive);
  const pattern = new RegExp(source, isCaseSensitive ? 'gmu' : 'gimu');
  return isWholeWord ? new RegExp(`(?<!${IN_WORD})(?:${source})(?!${IN_WORD})`, pattern.flags) : pattern;
}

/** Only a query that names a line end looks across paragraphs, so that `\s+` or `[^x]*` never joins any unasked. */
export function spansLines({ text, isRegExp }: Query): boolean {
  return (
    text.includes('\n') || (isRegExp && /(?<!\\)(?:\\\\)*\\n/.test(text.replace(/\[\^(?:\\.|[^\]])*\]/g, '')))
  );
}

export interface SearchQuestion {
  readonly query: Query;
  /** Asks what the matches become, instead of where they are. */
  readonly template?: string;
}

export function answer(texts: readonly string[], { query, template }: SearchQuestion): MatchTable | string[] {
  return template === undefined ? search(texts, query) : replacementsFor(texts, query, template);
}

export function search(texts: readonly string[], query: Query): MatchTable {
  let table = new Uint32Array(3 * 1024);
  let length = 0;
  const add = (text: number, from: number, to: number): void => {
    if (length === table.length) {
      const full = table;
      (table = new Uint32Array(2 * length)).set(full);
    }
    table[length++] = text;
    table[length++] = from;
    table[length++] = to;
  };
  if (query.isRegExp) {
    forEachMatch(texts, query, (match, text) => add(text, match.index, match.index + match[0].length));
  } else if (query.text !== '') {
    const pattern = compile(query);
    const isQueryInParts = hasLettersInParts(query.text.normalize());
    const { length } = query.text.normalize();
    texts.forEach((text, index) => {
      if (isQueryInParts || hasLettersInParts(text))
        for (const match of text.matchAll(pattern)) add(index, match.index, match.index + match[0].length);
      // These matches are as long as the query, so a single letter's million need no objects.
      else while (pattern.test(text)) add(index, pattern.lastIndex - length, pattern.lastIndex);
    });
  }
  return table.slice(0, length);
}

/** What each match becomes. With a regular expression the template may use `$1`, `$<name>`, `$&`, `\n` and `\t`. */
export function replacementsFor(texts: readonly string[], query: Query, template: string): string[] {
  const replacements: string[] = [];
  forEachMatch(texts, query, (match) =>
    replacements.push(query.isRegExp ? expand(template, match) : template),
  );
  return replacements;
}

/** A match has text, and no image or other object, which replacing it would destroy unseen. */
function forEachMatch(
  texts: readonly string[],
  query: Query,
  visit: (match: RegExpExecArray, text: number) => void,
): void {
  const pattern = compile(query);
  texts.forEach((text, index) => {
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      if (match[0] === '') pattern.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
      else if (!query.isRegExp || !match[0].includes(OBJECT_CHARACTER)) visit(match, index);
    }
  });
}

function expand(template: string, match: RegExpExecArray): string {
  return template.replace(/\\[nt\\]|\$(?:\$|&|\d\d?|<\w+>)/g, (token) => {
    const name = token.slice(1);
    if (Object.hasOwn(ESCAPES, token)) return ESCAPES[token] ?? token;
    if (name.startsWith('<')) return match.groups?.[name.slice(1, -1)] ?? '';
    const group = name === '&' ? 0 : Number(name);
    if (group < match.length) return match[group] ?? '';
    // With one group, `$10` is that group and a zero.
    const short = Number(name[0]);
    return short < match.length ? (match[short] ?? '') + name.slice(1) : token;
  });
}
