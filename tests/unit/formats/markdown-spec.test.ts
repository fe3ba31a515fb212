import { parseFragment, type DefaultTreeAdapterMap } from 'parse5';
import { describe, expect, test } from 'vitest';
import { specExamples } from './corpus.ts';
import { open } from './support.ts';

const MARKS: Record<string, string> = {
  strong: 'b',
  b: 'b',
  em: 'i',
  i: 'i',
  del: 's',
  s: 's',
  code: 'code',
};

/** What a browser would show: blocks, and each character with its marks and link. */
function shown(html: string) {
  let output = '';
  let current = '';
  const visit = (node: DefaultTreeAdapterMap['childNode'], marks: string[], isCode: boolean) => {
    if ('value' in node) {
      const format = [...new Set(marks)].sort().join();
      for (const part of isCode ? [node.value.replace(/\n$/, '')] : node.value.split(/(\s+)/)) {
        if (part.trim() && format !== current) output += `{${(current = format)}}`;
        output += isCode ? JSON.stringify(part).replace('""', '') : part;
      }
    }
    if (!('tagName' in node)) return;
    const { tagName: name } = node;
    const attribute = (key: string) =>
      unescape(
        encodeURI(node.attrs.find((each) => each.name === key)?.value ?? '').replace(
          /%25(?=[\dA-F]{2})/gi,
          '%',
        ),
      );
    const mark = name === 'a' ? `link ${attribute('href')} ${attribute('title')}` : MARKS[name];
    const facts = ['src', 'alt', 'start', 'class'].map(attribute).join('');
    if (!mark) output += `<${name} ${facts}>`;
    for (const child of node.childNodes)
      visit(child, mark ? [...marks, mark] : marks, isCode || name === 'pre');
    if (!mark) output += `</${name}>`;
  };
  for (const node of parseFragment(html).childNodes) visit(node, [], false);
  return output
    .replace(/\s+/g, ' ')
    .replace(/ ?(<[^<>]*>) ?/g, '$1')
    .replace(/<p ><\/p>/g, '')
    .trim();
}

/** The examples that come out otherwise, by cause. docs/formats.md has the same list. */
const EXCEPTIONS = {
  'a bare address is a link, as in GFM': [
    'commonmark 602',
    'commonmark 608',
    'commonmark 611',
    'commonmark 612',
  ],
  'a tab is put in a span that keeps it from collapsing': ['commonmark 13', 'commonmark 40'],
  'raw HTML is mixed with Markdown': ['commonmark 148', 'outside commonmark 170'],
  'footnotes keep their labels and their places': ['gfm footnote', 'outside gfm 44'],
};

describe('the CommonMark and GFM examples', () => {
  test('give the structure and text that the specifications expect', () => {
    const examples = specExamples();
    const differing = examples.filter(({ markdown, html }) => {
      const page = open(markdown, 'markdown').as('html').toString();
      const body = page.slice(page.indexOf('<body>') + '<body>'.length, page.lastIndexOf('</body>'));
      return shown(body) !== shown(html);
    });
    const expected = Object.values(EXCEPTIONS)
      .flat()
      .filter((name) => !name.startsWith('outside') || examples.some((example) => example.name === name));
    expect(differing.map(({ name }) => name).sort()).toEqual(expected.sort());
  });
});
