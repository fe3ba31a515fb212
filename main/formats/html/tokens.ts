import { decodeHTML } from 'entities';
import type { Token } from '../source/syntax.ts';

const TOKEN =
  /<!--[^]*?-->|<(\/?[a-z][^\s/>]*)(?:"[^"]*"|'[^']*'|[^"'>])*>|&#?[a-z\d]+;|[ \t]*[\r\n][ \t\r\n]*|[a-z\d]+|[^]/giu;

/** Tags that the writer spells otherwise. */
const WRITTEN_AS: Readonly<Record<string, string>> = {
  b: 'strong',
  i: 'em',
  del: 's',
  strike: 's',
  font: 'span',
};

export function tokenizeHtml(html: string): Token[] {
  return Array.from(html.matchAll(TOKEN), ([text, tag]) => ({
    text,
    key: tag ? tagKey(tag) : textKey(text),
  }));
}

function tagKey(tag: string): string {
  return `<${tag.toLowerCase().replace(/(?<=^\/?)(?:b|i|del|strike|font)$/, (name) => WRITTEN_AS[name] ?? name)}`;
}

function textKey(text: string): string {
  const meaning = text.startsWith('&') ? decodeHTML(text) : text;
  return meaning.trim() === '' ? ' ' : meaning;
}
