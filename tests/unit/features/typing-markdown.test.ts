import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import type { Editor } from '../../../shared/editor.ts';
import { PieceReader } from '../../../shared/features/autoformat/markdown/reader.ts';
import { copySelection } from '../../../shared/features/clipboard/copy.ts';
import { exportClip } from '../../../shared/features/clipboard/transfer.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { open } from '../formats/support.ts';
import {
  bullets,
  code,
  contentOf,
  editorWith,
  expand,
  item,
  itRuns,
  paragraphs as p,
  type,
} from '../support/editing.ts';

const italic = (text: string) => `<$text italic="true">${text}</$text>`;
const link = (text: string, href: string) => `<$text linkHref="${href}">${text}</$text>`;
const markdown = (notation = p('[]')) => editorWith(notation, 'markdown');

/** `←` and `→` move the caret, `⌫` is Backspace, `⇥` Tab and `↶` undo. */
function press(editor: Editor, keys: string): Editor {
  const { model } = editor;
  for (const key of keys) {
    const command = { '⌫': 'backspace', '⇥': 'tab', '↶': 'undo' }[key];
    if (command) editor.execute(command);
    else if (key !== '←' && key !== '→') type(editor, key);
    else
      model.change((writer) =>
        writer.setSelection(model.selection.main.head.getShiftedBy(key === '→' ? 1 : -1)),
      );
  }
  return editor;
}

function savedAfter(keys: string): string {
  const document = open('', 'markdown');
  press(document.editor, keys);
  return document.saved();
}

describe('typed Markdown saves as typed', () => {
  it.each([
    '$\\hat{y}_i - \\bar{y}_i$',
    '$2*a*b$ and $5-$6',
    '[doc](pkg/__init__.py)',
    '[a](u "The *title*")',
    '![alt](a.png)',
    '[![alt](a.png)](u)',
    '**a *b* c** and ~~d~~',
    '``a `*b*` c``',
    '<kbd>Ctrl</kbd> <!-- *a* -->',
    '<https://a.example/_b_> https://a.example/*b*/c d',
    'snake_case_name',
    '\\*a*',
    'a[^1]\n\n[^1]: note',
    '[a][r]\n\n[r]: /u "t"\n',
    '- a\n- b\n  - c\n  - d\n- e',
    '1. a\n2. b',
    '- [ ] a\n- [x] b',
    '> a\n>\n> b',
    '> - a\n> - b',
    '```js\na *b*\n```\n\nc',
    '```js title="a"\nb\n```\n',
    '~~~\n```\n~~~\n',
    '````\n```\n````\n',
    '$$\na_1 *b*\n\\\\ c\n$$\n\nd',
    '<div>\n*a*\n</div>\n\nb',
    '---\ntitle: a\n---\n\nb',
    'a\n\n* * *\n\nb',
    '| a | b |\n| --- | --- |\n| c | d |\n| *e* | f |',
    '| a | b |\n| --- | --- |\n| c | d |\n\ne',
  ])('%j', (typed) => expect(savedAfter(typed)).toBe(`${typed.trimEnd()}\n`));
});

describe('typing in Markdown', () => {
  it.each([
    ['![alt](a.png)', p('<imageInline alt="alt" src="a.png"/>[]')],
    ['***a*** b', p('<$text bold="true" italic="true">a</$text> b[]')],
    ['_a_', p(`${italic('a')}[]`)],
    ['_a_b', p('_a_b[]')],
    ['&copy; \\# a', p('© # a[]')],
    ['\\# a', p('# a[]')],
    ['**a x⌫b**', p('<b>a b</b>[]')],
    ['`a *b* ', p('`a *b* []')],
    ['$a *b* _c_ ', p('$a *b* _c_ []')],
    ['[a](b/*c*/', p('[a](b/*c*/[]')],
    ['$5 is *it*', p(`$5 is ${italic('it')}[]`)],
    ['$HOME is *it*\n', p(`$HOME is ${italic('it')}`, '[]')],
    ['[](u)', p('[](u)[]')],
    ['****←←a b→→ c', p('<b>a b</b> c[]')],
    ['``←a*b*→ c', p('<$text code="true">a*b*</$text> c[]')],
    ['$$←x_1 + y_1→.', p('<mathInline tex="x_1 + y_1"/>.[]')],
    ['[]()←←←a→→u→ b', p(`${link('a', 'u')} b[]`)],
    ['[a]()←u\n', p(link('a', 'u'), '[]')],
    ['a\\\nb', p('a<br/>b[]')],
    ['C:\\\n\nb', p('C:\\', 'b[]')],
    ['2*3\n4*5\n', p('2*3', '4*5', '[]')],
    ['## a ##\n', `<h2>a</h2>${p('[]')}`],
    ['# C#\n', `<h1>C#</h1>${p('[]')}`],
    ['## 1. a', '<h2>1. a[]</h2>'],
    ['a\n===\n', `<h1>a</h1>${p('[]')}`],
    ['It ends.\n---\n', `${p('It ends.')}<hr/>${p('[]')}`],
    ['- a\n⇥b\n- c', bullets(item('a', bullets('b', 'c[]')))],
    ['- a\n# b', `${bullets('a')}<h1>b[]</h1>`],
    ['[] a', '<ul><li checked="false"><p>a[]</p></li></ul>'],
    ['```\n    a\n```\n', code('    a') + p('[]')],
    ['```\na\n\n\n__b__', code('a', '', '', '__b__[]')],
    ['```\na\n\n\n\nb', code('a') + p('b[]')],
    ['$$\n', `<mathBlock tex=""/>${p('[]')}`],
    ['$$\nab⌫c\n\nd', `<mathBlock tex="ac"/>${p('d[]')}`],
    [
      '[^1]\n[^1]: a\n[^2]: b\n\nc',
      `${p('<footnoteReference noteId="1"/>')}<footnote noteId="1">${p('a')}</footnote><footnote noteId="2">${p('b')}</footnote>${p('c[]')}`,
    ],
  ])('%j', (keys, result) => expect(contentOf(press(markdown(), keys))).toBe(expand(result)));

  it('makes a table of a row, with the caret in a new one', () => {
    const header = (text: string) => `<td header="true">${p(text)}</td>`;
    expect(contentOf(press(markdown(), '| a | b |\n'))).toBe(
      expand(
        `<table><tr>${header('a')}${header('b')}</tr><tr><td>${p('[]')}</td><td>${p('')}</td></tr></table>`,
      ),
    );
  });

  it.each([
    ['| a | b |\n|---|\n| c | d |\n', '| a | b |\n| --- | --- |\n| c | d |\n'],
    ['| a | b |\nc⇥d', '| a | b |\n| --- | --- |\n| c | d |\n'],
    ['a | b\n--|--\nc | d\n', '| a | b |\n| --- | --- |\n| c | d |\n'],
  ])('makes just the table of %j', (keys, saved) => expect(savedAfter(keys)).toBe(saved));

  it('aligns the columns as the line of dashes says', () => {
    expect(savedAfter('| a | b |\n|:-:|--:|\n| c | d |')).toBe('| a | b |\n|:-:|--:|\n| c | d |\n');
  });

  it.each([
    '# ',
    '> ',
    '1. ',
    '[^1]: ',
    '**a**',
    '***a***',
    '`a`',
    '$a$',
    '![a](b)',
    '[*a*](b)',
    '<u>a</u>',
    '&amp;',
  ])('gives %j back with one undo', (typed) =>
    expect(contentOf(press(markdown(), `${typed}↶`))).toBe(expand(p(`${typed}[]`))),
  );

  it.each(['| a | b |', '$$', '```js', '---', '[a]: b'])(
    'gives the line %j back, and then leaves it',
    (line) => {
      const editor = press(markdown(), `${line}\n↶`);
      expect(contentOf(editor)).toBe(expand(p(`${line}[]`)));
      expect(contentOf(press(editor, '\n'))).toBe(expand(p(line, '[]')));
    },
  );

  it.each([
    ['*a* b[]', ' *c*\n', p(`*a* b ${italic('c')}`, '[]')],
    ['*a[] b* c', 'x→→→→d', p('*ax b* d[]c')],
    ['# a[]', ' b\n', p('# a b', '[]')],
  ])('leaves the marks that %j has as text', (before, keys, after) => {
    expect(contentOf(press(markdown(p(before)), keys))).toBe(expand(after));
  });

  it('keeps what the marks are typed around', () => {
    const editor = press(markdown(p('[a <b>b</b> <imageInline src="i"/>]')), '');
    editor.model.change((writer) => writer.setSelection(editor.model.root.getChild(0)!, 0));
    expect(contentOf(press(editor, '*→→→→→*'))).toBe(
      expand(
        p(
          `${italic('a ')}<$text bold="true" italic="true">b</$text>${italic(' ')}<imageInline italic="true" src="i"/>[]`,
        ),
      ),
    );
  });

  it('keeps a correction that was made between two keys', () => {
    const editor = press(markdown(), '_teh_');
    const block = editor.model.root.getChildElements()[0];
    editor.model.change((writer) => {
      writer.remove(ModelRange.in(block));
      writer.setSelection(writer.insertText('the', undefined, block, 0).end);
    });
    expect(contentOf(press(editor, 'n'))).toBe(expand(p('then[]')));
  });

  it('formats at every caret', () => {
    expect(contentOf(press(markdown(p('[] b []', '[]')), '*a*'))).toBe(
      expand(p(`${italic('a')}[] b ${italic('a')}[]`, `${italic('a')}[]`)),
    );
  });

  it('changes the level of a heading', () => {
    expect(contentOf(press(markdown('<h1>[]a</h1>'), '## '))).toBe(expand('<h2>[]a</h2>'));
  });

  it('parses only at a closing key, and only near it', () => {
    const editor = markdown(p(`${'word '.repeat(20_000)}[]`));
    const parse = vi.spyOn(PieceReader.prototype, 'constructs');
    press(editor, 'plain words, and more. ');
    expect(parse).not.toHaveBeenCalled();
    press(editor, '*a*\n');
    expect(Math.max(...parse.mock.calls.map(([text]) => text.length))).toBeLessThan(2100);
    parse.mockRestore();
  });
});

it('random keys lose no letter, and undo takes them all back', () => {
  const pieces = [
    ...'*_~`$[]()<>\\|#-!:&; \n\n←→↶',
    '**',
    '- ',
    '> ',
    '  ',
    '1. ',
    '```',
    '$$',
    '[^1]',
    '[^1]: ',
    '| ',
    '---',
    '](',
    '<b>',
    '</b>',
    '===',
    'www.a.b',
    'я',
    'я',
    'я',
    'я',
  ];
  const lettersIn = ({ model }: Editor) => JSON.stringify(model.root.toJSON()).match(/\p{sc=Han}/gu) ?? [];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces), { minLength: 5, maxLength: 40, size: 'max' }),
      (keys) => {
        const editor = markdown();
        for (const key of keys.join('')) {
          const { head, empty } = editor.model.selection.main;
          if (!empty || (key === '←' && head.isAtStart) || (key === '→' && head.isAtEnd)) continue;
          // Each letter is a different one, so that it can be looked for.
          const typed = key === 'я' ? String.fromCharCode(0x4e00 + editor.model.version) : key;
          const before = key === '↶' ? [] : lettersIn(editor);
          expect(lettersIn(press(editor, typed))).toEqual(
            expect.arrayContaining(key === 'я' ? [...before, typed] : before),
          );
        }
        while (editor.execute('undo'));
        expect(contentOf(editor)).toBe(expand(p('[]')));
      },
    ),
    { seed: 7, numRuns: Number(process.env.DECKLE_RUNS ?? 300) },
  );
});

describe('Backspace at the start', () => {
  itRuns([
    ['of a heading', `${p('a')}<h2>[]b</h2>`, 'backspace', p('a', '[]b'), 'markdown'],
    ['of a quotation', `${p('a')}<quote>${p('[]b')}</quote>`, 'backspace', p('a', '[]b'), 'markdown'],
    ['of an item', bullets('a', '[]b'), 'backspace', bullets('a') + p('[]b'), 'markdown'],
  ]);
});

describe('pasting plain text into Markdown', () => {
  const text = (pasted: string): [string, { text: string }] => ['paste', { text: pasted }];
  itRuns([
    ['reads marks in a line', p('a []b'), text('*c* '), p(`a ${italic('c')} []b`), 'markdown'],
    ['makes no block inside a line', p('a []'), text('- 5'), p('a - 5[]'), 'markdown'],
    [
      'leaves prose its lines',
      p('[]'),
      text('a <T> 2 * 3\n    b\\.'),
      p('a <T> 2 * 3', '    b\\.[]'),
      'markdown',
    ],
    ['leaves code as it is', code('[]'), text('# a\n*b*'), code('# a', '*b*[]'), 'markdown'],
    ['leaves unfinished code as it is', p('`[]'), text('__a__'), p('`__a__[]'), 'markdown'],
    [
      'as plain text is literal',
      p('[]'),
      ['paste', { text: '# *a*', isLiteral: true }],
      p('# *a*[]'),
      'markdown',
    ],
    ['as input is literal', p('[]'), ['input', '# a\n- b'], p('# a', '- b[]'), 'markdown'],
    ['is literal in HTML', p('[]'), text('# a\n- b'), p('# a', '- b[]')],
  ]);

  it.each(['## Head\n\n- a\n- b', 'Title\n=====\n\n* __a__\n* b\n\n~~~ js\nc\n~~~', 'a[^n]\nb\n\n[^n]: c'])(
    'spells %j as pasted',
    (pasted) => expect(open('', 'markdown').run('paste', { text: pasted }).saved()).toBe(`${pasted}\n`),
  );

  it('goes into a formula that is being typed', () => {
    const editor = press(markdown(), '$$\n');
    editor.execute('paste', { text: 'a_1 *b*' });
    expect(contentOf(press(editor, '\n$$\nc'))).toBe(expand(`<mathBlock tex="a_1 *b*"/>${p('c[]')}`));
  });

  it.each([
    ['- a\n- z\n', '- b\n- c', '- a\n- b\n- c\n- z\n'],
    ['> a\n', '# b\n\nc\nd', '> a\n>\n> # b\n>\n> c\n> d\n'],
    ['a\n\n[r]: /u\n', ' [b][r]', 'a [b][r]\n\n[r]: /u\n'],
    ['| a |\n| --- |\n', ' *b*', '| a *b* |\n| --- |\n'],
  ])('fits into %j', (file, pasted, saved) => {
    expect(open(file, 'markdown').after('a').run('paste', { text: pasted }).saved()).toBe(saved);
  });

  it('keeps its blocks apart from the text around', () => {
    const document = open('one two\n', 'markdown').after('one').run('paste', { text: '# a\n\n## b' });
    expect(document.saved()).toBe('one\n\n# a\n\n## b\n\ntwo\n');
  });
});

describe('a section that is cut from its heading to the next', () => {
  it.each([
    [
      '##',
      (document: ReturnType<typeof open>) => document.after('last'),
      '## B\n\nb\n\n# C\n\nlast\n\n## A\n\na\n',
    ],
    [
      '###',
      (document: ReturnType<typeof open>) => document.before('C'),
      '### B\n\nb\n\n## A\n\na\n\n# C\n\nlast\n',
    ],
    [
      '##',
      (document: ReturnType<typeof open>) => document.after('last').run('enter'),
      '## B\n\nb\n\n# C\n\nlast\n\n## A\n\na\n',
    ],
  ])('is pasted alone (%s, %#)', (marks, move, saved) => {
    const document = open(`## A\n\na\n\n${marks} B\n\nb\n\n# C\n\nlast\n`, 'markdown');
    const { editor, model } = document;
    const [start, end] = ['A', 'B'].map((text) => document.before(text).model.selection.main.head);
    document.selectRange(new ModelRange(start, end));
    const data = exportClip(editor, copySelection(model)!);
    expect(data.html).not.toMatch(/<h\d><\/h\d>/);
    move(document.run('backspace')).run('paste', data);
    expect(document.saved()).toBe(saved);
    expect(document.notation()).not.toMatch(/<(\w+)><\/\1>/);
  });
});

it('takes the references along when a note is deleted', () => {
  const document = open('a[^1] b[^1][^2]\n\n[^1]: one\n\n[^2]: two\n', 'markdown');
  const before = document.saved();
  document.selectRange(ModelRange.on(document.model.root.getChild(1)!)).run('delete');
  expect(document.saved()).toBe('a b[^2]\n\n[^2]: two\n');
  expect(document.run('undo').saved()).toBe(before);
});
