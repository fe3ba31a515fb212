import { decodeHTML } from 'entities';
import type { Token } from '../source/syntax.ts';

const TOKEN =
  /(?<lineBreak>(?: {2,}|\\)(?:\r\n?|\n)[ \t>]*|<br ?\/?>(?:\r?\n[ \t>]*)?)|[ \t]?(?:\r\n?|\n)[ \t>]*|\\[!-/:-@[-`{-~]|&#?[a-z\d]+;|(?<target>\](?:\((?:[^\s()]|\([^\s()]*\))*(?: "[^"\n]*")?\)|\[[^[\]\n]*\]))|[a-z\d]+|[^]/giu;

export function tokenizeMarkdown(markdown: string): Token[] {
  return Array.from(markdown.matchAll(TOKEN), ({ 0: text, groups }) => ({
    text,
    key: groups?.lineBreak ? '<br' : groups?.target ? ']' : keyOf(text),
  }));
}

function keyOf(text: string): string {
  if (/^[ \t]?[\r\n]/.test(text)) return '\n';
  const meaning = text.startsWith('&') ? decodeHTML(text) : text.replace(/^\\(?=.)/, '');
  return meaning === '_' ? '*' : meaning;
}
