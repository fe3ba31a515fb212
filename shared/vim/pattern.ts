import { escapePattern } from '../editing/search.ts';
import { VimError } from './errors.ts';

const WORD = '[\\p{L}\\p{N}_]';

/** What a character means after a backslash. With `\v`, those that are not letters mean it without one. */
const SPECIAL: Readonly<Record<string, string>> = {
  '(': '(',
  ')': ')',
  '|': '|',
  '+': '+',
  '?': '?',
  '=': '?',
  '<': `(?<!${WORD})(?=${WORD})`,
  '>': `(?<=${WORD})(?!${WORD})`,
  s: '[ \\t]',
  S: '[^ \\t\\n]',
  d: '\\d',
  D: '[^\\d\\n]',
  w: '\\w',
  W: '[^\\w\\n]',
  a: '[A-Za-z]',
  l: '[a-z]',
  u: '[A-Z]',
  t: '\\t',
  c: '',
  C: '',
  v: '',
};

/** Turns one of Vim's patterns into a global regular expression. */
export function compilePattern(pattern: string, ignoresCase = false): RegExp {
  const isVeryMagic = pattern.startsWith('\\v');
  const tokens: readonly string[] =
    pattern.match(
      isVeryMagic ? /\[\^?\]?[^\]]*\]|\{[^}]*\}|\\?[^]/gu : /\[\^?\]?[^\]]*\]|\\\{[^}]*\}|\\?[^]/gu,
    ) ?? [];
  const translate = (token: string, index: number): string => {
    if (/^\[.*\]$/.test(token)) return token.replace(/^(\[\^?)\]/, '$1\\]');
    const bounds = /^\\?\{(-?)(\d*)(,?)(\d*)\\?\}$/.exec(token);
    if (bounds) {
      const [, lazy, min, comma, max] = bounds;
      return `{${min || '0'}${comma || !min ? ',' : ''}${max ?? ''}}${lazy ? '?' : ''}`;
    }
    const isEscaped = token.length > 1 && token.startsWith('\\');
    const character = isEscaped ? token.slice(1) : token;
    if (isEscaped && /[1-9]/.test(character)) return token;
    const isSpecial = /[a-z]/i.test(character) ? isEscaped : isEscaped !== isVeryMagic;
    const special = isSpecial ? SPECIAL[character] : undefined;
    if (special !== undefined) return special;
    const isAtEdge = (neighbour: string | undefined): boolean =>
      neighbour === undefined || /^\\?[(|)]$|^\\[vcC]$/.test(neighbour);
    const isOperator =
      token === '.' ||
      (token === '*' && index > 0) ||
      (token === '^' && isAtEdge(tokens[index - 1])) ||
      (token === '$' && isAtEdge(tokens[index + 1]));
    return isOperator ? token : escapePattern(character);
  };
  try {
    return new RegExp(tokens.map(translate).join(''), ignoresCase || tokens.includes('\\c') ? 'gimu' : 'gmu');
  } catch {
    throw new VimError(`Invalid pattern: ${pattern}`);
  }
}

/** `&` and `\0` to `\9` stand for what was matched, and `\r` for a new row. */
export function expandReplacement(replacement: string, match: RegExpExecArray): string {
  return replacement.replace(/\\(.)|&/gu, (_, escaped: string | undefined) => {
    if (escaped === undefined || /\d/.test(escaped)) return match[Number(escaped ?? 0)] ?? '';
    return { r: '\n', n: '\n', t: '\t' }[escaped] ?? escaped;
  });
}
