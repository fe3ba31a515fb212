import { describe, expect, it } from 'vitest';
import { open } from './support.ts';

/** A page that is indented by two spaces from `html` down. */
const page = (...lines: string[]) =>
  ['<html>', '  <body>', ...lines.map((line) => `    ${line}`), '  </body>', '</html>', ''].join('\n');
const inside = (tag: string, ...lines: string[]) => [
  `<${tag}>`,
  ...lines.map((line) => `  ${line}`),
  `</${tag}>`,
];
const cells = (...texts: string[]) => texts.map((text) => `<td>${text}</td>`);
const tall = (...texts: string[]) => inside('tr', ...cells(...texts));
const flat = (...texts: string[]) => `<tr>${cells(...texts).join('')}</tr>`;
const table = (...rows: string[]) => inside('table', '<caption>Stock</caption>', ...inside('tbody', ...rows));

describe('the layout of new HTML', () => {
  it('nests by the step of a file whose body is indented', () => {
    const document = open(page('<p>a</p>'), 'html').after('a').run('insertTable', { rows: 1, columns: 1 });
    expect(document.saved()).toContain('\n    <table>\n      <t');
  });

  it.each(['\n', '\r\n'])('lines a row up with the rows, not the caption (%j)', (end) => {
    const text = (...rows: string[]) => page(...table(...rows)).replaceAll('\n', end);
    const document = open(text(...tall('x', 'y')), 'html');
    expect(document.after('y').run('tab').saved()).toBe(text(...tall('x', 'y'), ...tall('', '')));
  });

  it('gives a row one line among rows of one line', () => {
    const document = open(page(...table(flat('x', 'y'), flat('z', 'w'))), 'html');
    expect(document.after('x').run('insertRowBelow').saved()).toBe(
      page(...table(flat('x', 'y'), flat('', ''), flat('z', 'w'))),
    );
  });

  it('spaces a first row like the one below it', () => {
    const row = (...texts: string[]) => inside('tr', cells(...texts).join(' '));
    const document = open(page(...table(...row('x', 'y'))), 'html');
    expect(document.after('x').run('insertRowAbove').saved()).toBe(
      page(...table(...row('', ''), ...row('x', 'y'))),
    );
  });

  it('keeps a row of one cell on its line when it gets another', () => {
    const wide = '<tr><td colspan="2">z</td>';
    const document = open(page(...table(flat('x', 'y'), `${wide}</tr>`)), 'html');
    expect(document.after('y').run('insertColumnRight').saved()).toBe(
      page(...table(flat('x', 'y', ''), `${wide}<td></td></tr>`)),
    );
  });

  it('writes pasted rows like typed ones', () => {
    const document = open(page(...table(flat('x', 'y'))), 'html');
    expect(document.after('x').run('paste', { text: '1\t2\n3\t4\n' }).saved()).toBe(
      page(...table(flat('1', '2'), flat('3', '4'))),
    );
  });

  it('leaves rows that are pasted into code in a cell as text', () => {
    const document = open(page(...table(flat('<pre>x</pre>'))), 'html');
    expect(document.after('x').run('paste', { text: '| 1 | 2 |' }).saved()).toBe(
      page(...table(flat('<pre>x| 1 | 2 |</pre>'))),
    );
  });
});
