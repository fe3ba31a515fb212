import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toolsFor } from '../../../main/formats/tools.ts';
import { noDefinitions } from '../../../shared/markdown/block-parser.ts';
import { readPlainInline } from '../../../shared/markdown/plain-inline.ts';
import { readByAllRules } from '../../../shared/markdown/read-inline.ts';
import { open, type OpenDocument } from './support.ts';

const markdown = (text: string) => open(text, 'markdown');

describe('reading', () => {
  test.each([
    ['a\nb  \nc', '<paragraph>a<$text endsLine="true"> </$text>b<softBreak></softBreak>c</paragraph>'],
    [
      '- [x] a',
      '<list listType="bulleted"><listItem checked="true"><paragraph>a</paragraph></listItem></list>',
    ],
    ['$x^2$, $5 or $6', '<paragraph><mathInline tex="x^2"></mathInline>, $5 or $6</paragraph>'],
    ['$$\na\n$$', '<mathBlock tex="a"></mathBlock>'],
    [
      '<u>a</u> ~b~',
      '<paragraph><$text underline="true">a</$text> <$text strikethrough="true">b</$text></paragraph>',
    ],
    [
      '---\na: 1\n---',
      '<codeBlock language="yaml" verbatim="frontMatter"><codeLine>a: 1</codeLine></codeBlock>',
    ],
    [
      'a[^n][^none]\n\n[^n]: b\n\n    c',
      '<paragraph>a<footnoteReference noteId="n"></footnoteReference>[^none]</paragraph><footnote noteId="n"><paragraph>b</paragraph><paragraph>c</paragraph></footnote>',
    ],
  ])('%j', (text, model) => expect(markdown(text).notation()).toBe(model));

  test('the shortcut for plain prose agrees with the full rules', () => {
    const part = fc.constantFrom(
      ...'a|b c| | |\n|.|,|*|**|_|__|`|[|](u)|*a*|**b**|_c_|`d`|[e](f)|!|www.|-'.split('|'),
    );
    fc.assert(
      fc.property(fc.array(part, { maxLength: 8 }), (parts) => {
        const text = parts.join('').trim();
        const quick = readPlainInline(text);
        if (quick) expect(quick).toEqual(readByAllRules(text, noDefinitions(), toolsFor('markdown')));
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe('typing inside a word changes the file by those characters', () => {
  test.each([
    'Hi\n--\nx\n\n|a|b|\n|-|-|\n|1|2|\n\nend‸\n',
    'A hard\nwrap‸ped  \r\nline',
    '| a   | b |\n|:-|--:|\n| ce‸ll   |`\\|`|\n',
    '* a\n    1) nes‸ted\n    1) b\n',
    "> - __a [li‸nk](<u> 't')__\nlazy\n",
    'caf&eacute;‸s &amp; \\*',
    'See [th‸is][r].\n\n[R]: /u\n',
    'Go to www.exam‸ple.org or <ftp://a>.',
    '<https://exam‸ple.org>',
    '-\t\tco‸de\n',
    '~~~ js x=1\nco‸de\n~~~',
    '#\tTi‸tle ##\n',
    'a[^1]\n\n[^1]: no‸te\n    more\n',
    '<div style="color:red">a_b</div>\n\nx‸\n',
  ])('%j', (text) => {
    const word = /[a-z]*(?=‸)/i.exec(text.replace('&eacute;', 'e'))![0].replace('cafe', 'café');
    expect(markdown(text.replace('‸', '')).after(word).run('input', 'Z').saved()).toBe(
      text.replace('‸', 'Z'),
    );
  });

  test('but a link that is its own label keeps its target', () => {
    expect(markdown('[abc]\n\n[abc]: /u').after('a').type('Z').saved()).toBe('[aZbc][abc]\n\n[abc]: /u');
  });
});

describe('a structural edit follows the habits of the file', () => {
  const cases: [string, string, (document: OpenDocument) => OpenDocument, string][] = [
    ['bullets', '*   a\n*   b\n', (it) => it.after('a').run('enter').type('n'), '*   a\n*   n\n*   b\n'],
    ['a loose list', '+ a\n\n+ b', (it) => it.after('b').run('enter').type('n'), '+ a\n\n+ b\n\n+ n'],
    ['rising numbers', '1) a\n2) b\n', (it) => it.after('a').run('enter').type('n'), '1) a\n2) n\n3) b\n'],
    ['repeated numbers', '1. a\n1. b\n', (it) => it.after('a').run('enter').type('n'), '1. a\n1. n\n1. b\n'],
    ['a new list', '* a\n\nb\n\nc\n', (it) => it.after('c').run('bulletedList'), '* a\n\nb\n\n* c\n'],
    ['indenting', '- a\n- b\n  c\n', (it) => it.after('b').run('indent'), '- a\n  - b\n    c\n'],
    ['a tick', '* [ ]  a\n', (it) => it.after('a').run('toggleTask'), '* [x]  a\n'],
    [
      'emphasis',
      '_a_ __b__\nc d\n',
      (it) => it.select('c').run('italic').select('d').run('bold'),
      '_a_ __b__\n_c_ __d__\n',
    ],
    ['emphasis inside a word', '_a_ bcd\n', (it) => it.select('c').run('italic'), '_a_ b*c*d\n'],
    ['fences', '~~~\na\n~~~\n\nb\n', (it) => it.after('b').run('codeBlock'), '~~~\na\n~~~\n\n~~~\nb\n~~~\n'],
    ['a fence in code', '```\na\n```\n', (it) => it.before('a').type('```'), '````\n```a\n````\n'],
    [
      'headings',
      'A\n===\n\nbcde\n',
      (it) => it.after('b').run('heading', 'heading2'),
      'A\n===\n\nbcde\n----\n',
    ],
    ['line ends', 'ab\r\n\r\nc', (it) => it.after('a').run('enter'), 'a\r\n\r\nb\r\n\r\nc'],
    [
      'a split keeps the wrapping',
      'one two\nthree four\nfive\n',
      (it) => it.after('thr').run('enter'),
      'one two\nthr\n\nee four\nfive\n',
    ],
    ['a quote keeps the wrapping', 'a\nb\n', (it) => it.after('a').run('blockQuote'), '> a\n> b\n'],
    [
      'reference links',
      'a\n\n[r]: /u\n',
      (it) => it.select('a').run('link', { href: '/u' }),
      '[a][r]\n\n[r]: /u\n',
    ],
    [
      'a new definition, where most links have one',
      'a [b][1]\n\n[1]: /b\n\nend\n',
      (it) => it.select('a').run('link', { href: '/u' }),
      '[a][2] [b][1]\n\n[1]: /b\n[2]: /u\n\nend\n',
    ],
    [
      'no new definition, where most links have none',
      'a [b] [c](/c)\n\n[b]: /b\n',
      (it) => it.select('a').run('link', { href: '/u' }),
      '[a](/u) [b] [c](/c)\n\n[b]: /b\n',
    ],
    [
      'rows',
      '|a|b|\n|-|-|\n|1|2|\n',
      (it) => it.after('1').run('insertRowBelow'),
      '|a|b|\n|-|-|\n|1|2|\n|||\n',
    ],
    [
      'alignment',
      '|a|b|\n|-|-|\n|1|2|\n',
      (it) => it.after('2').run('cellAlignment', 'right'),
      '|a|b|\n|-|--:|\n|1|2|\n',
    ],
    ['what Markdown has no mark for', 'a b\n', (it) => it.select('b').run('underline'), 'a <u>b</u>\n'],
  ];
  test.each(cases)('%s', (_, before, edit, after) => expect(edit(markdown(before)).saved()).toBe(after));

  test('links outlive the definition that they used', () => {
    const document = markdown('[a][r]\n\n[r]: /u\n');
    document.model.change((writer) => writer.remove(document.model.root.getChild(1)!));
    expect(document.saved()).toBe('[a](/u)\n');
  });
});

describe('text that looks like markup is escaped, and no more than needed', () => {
  test.each([
    ['&lt; <i> *a*', '\\&lt; \\<i> \\*a*'],
    ['snake_case, 2 * 3 < 7 & [x]', 'snake_case, 2 * 3 < 7 & [x]'],
    ['1. one', '1\\. one'],
    ['# no', '\\# no'],
    ['[a](b)', '\\[a](b)'],
    ['$5 and $6', '$5 and $6'],
  ])('%s', (typed, saved) => {
    expect(markdown('').type(typed).saved()).toBe(`${saved}\n`);
    expect(markdown(saved).notation()).toBe(`<paragraph>${typed}</paragraph>`);
  });
});

test('formatting that Markdown cannot hold is not offered', () => {
  const { editor } = markdown('a').select('a');
  expect(['fontColor', 'alignment', 'mergeCells'].filter((name) => editor.query(name).isEnabled)).toEqual([]);
});

test('a comment is stored where other tools do not show it, and finds its text after edits made elsewhere', () => {
  const entry = { author: 'A', date: '2024-01-01', text: 'a --> b' };
  const saved = markdown('one two\n')
    .select('two')
    .run('addComment', { id: 'c', ...entry })
    .saved();
  expect(saved).toMatch(/^one two\n\n<!--[^>]*-->\n$/);
  const reopened = markdown(`zero\n\n${saved}`);
  const marker = reopened.model.markers.get('comment:c')!;
  expect([marker.getRange().toJSON(), marker.data]).toEqual([
    { start: [1, 4], end: [1, 7] },
    { resolved: false, entries: [entry] },
  ]);
  expect(reopened.run('deleteComment', { id: 'c' }).saved()).toBe('zero\n\none two\n');
});
