// Everyday edits, and the source that a careful person would have typed for each.
import { describe, expect, test } from 'vitest';
import { copyRanges } from '../../../shared/editing/clip.ts';
import { copySelection } from '../../../shared/features/clipboard/copy.ts';
import { exportClip } from '../../../shared/features/clipboard/transfer.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { type } from '../support/editing.ts';
import { open, type OpenDocument } from './support.ts';

const markdown = (text: string) => open(text, 'markdown');
const html = (text: string) => open(text, 'html');
const copy = ({ editor, model }: OpenDocument) => exportClip(editor, copySelection(model)!);

function copyBlock({ editor, model }: OpenDocument, index: number) {
  return exportClip(editor, copyRanges(model, [ModelRange.in(model.root, index, index + 1)], 'char'));
}

function cutBlock(document: OpenDocument, index: number) {
  const data = copyBlock(document, index);
  document.model.change((writer) => writer.remove(document.model.root.getChild(index)!));
  return data;
}

describe('no stray space or entity', () => {
  test.each([
    ['One. Two.\n', 'One.', 'One.\n\nTwo.\n'],
    ['One. Two.\n', 'One. ', 'One.\n\nTwo.\n'],
    ['One.  Two.\n', 'One.', 'One.\n\nTwo.\n'],
    ['One.\nTwo.\n', 'One.', 'One.\n\nTwo.\n'],
    ['One.\nTwo.\n', 'One. ', 'One.\n\nTwo.\n'],
    ['- One. __Two__.\n', 'One.', '- One.\n- __Two__.\n'],
    ['> *One. Two.*\n', 'One.', '> *One.*\n>\n> *Two.*\n'],
  ])('Enter in %j after %j', (text, before, saved) => {
    expect(markdown(text).after(before).run('enter').saved()).toBe(saved);
  });

  test('after a line break, a deletion, or a heading that becomes a paragraph', () => {
    expect(markdown('One. Two.\n').after('One.').run('softBreak').saved()).toBe('One.  \nTwo.\n');
    expect(markdown('one two\n').select('one').run('backspace').saved()).toBe('two\n');
    expect(markdown('one two\nthree four\n').select('three').run('backspace').saved()).toBe(
      'one two\nfour\n',
    );
    expect(markdown('one two\nthree four\n').select('two').run('backspace').saved()).toBe(
      'one\nthree four\n',
    );
    expect(markdown('a\nb\nc\n').select('b').run('backspace').saved()).toBe('a\nc\n');
    expect(markdown('## Head\n').after('He').run('heading', 'paragraph').saved()).toBe('Head\n');
    expect(markdown('##  Head ##\n').after('He').run('heading', 'paragraph').saved()).toBe('Head\n');
    expect(markdown('# Shop\nTea\n').after('Sh').run('heading', 'paragraph').saved()).toBe('Shop\n\nTea\n');
    expect(markdown('a\nb\n').after('a').run('heading', 'heading1').saved()).toBe('# a b\n');
  });

  test('a line is not left to start with what would open a block', () => {
    expect(markdown('a\nb - c\n').select('b ').run('backspace').saved()).toBe('a - c\n');
  });

  test('in HTML too, while spaces that are meant stay', () => {
    expect(html('<p>One. Two.</p>\n').after('One.').run('enter').saved()).toBe('<p>One.</p>\n<p>Two.</p>\n');
    expect(html('<p>One.\n  Two.</p>\n').after('One. ').run('enter').saved()).toBe(
      '<p>One.</p>\n<p>Two.</p>\n',
    );
    expect(html('<p>one two</p>\n').select('two').run('backspace').saved()).toBe('<p>one</p>\n');
    expect(html('<p>&nbsp;one</p>\n').after('on').type('Z').saved()).toBe('<p>&nbsp;onZe</p>\n');
  });
});

describe('line ends move with their text', () => {
  test.each([':::tip\nUse it\n:::', '> [!NOTE]\n> Useful.', 'a *b\nc* d'])(
    '%j to another document',
    (text) => {
      const data = copyBlock(markdown(`${text}\n`), 0);
      expect(markdown('').run('paste', data).saved()).toBe(`${text}\n`);
    },
  );

  test('within a paragraph, and typing at one does not make another', () => {
    const document = markdown('one\ntwo three\n\nend\n');
    const data = copy(document.select('one two'));
    expect(document.run('backspace').after('end').run('paste', data).saved()).toBe('three\n\nendone\ntwo\n');
    expect(markdown('a\nb\n').after('a ').run('input', 'x y').saved()).toBe('a\nx yb\n');
    expect(markdown('a\nb\n').select(' ').run('input', ' ').saved()).toBe('a b\n');
  });
});

describe('in a file that is wrapped', () => {
  const WRAPPED =
    'The quick brown fox jumps over the lazy dog and then runs along the\n' +
    'river until it comes to the old mill, where it stops for a while to look\n' +
    'at the water and to think about all the things that it has seen on its\n' +
    'way.\n';
  const LONG =
    'Some new words that go on and on, well past the place at which a line of this file would end, and so on.';
  const BROKEN =
    'Some new words that go on and on, well past the place at which a line of\nthis file would end, and so on.';

  test.each(['\n', '\r\n'])('a new paragraph wraps at its width, with line end %j', (end) => {
    const document = markdown(WRAPPED.replaceAll('\n', end));
    expect(document.after('way.').run('enter').type(LONG).saved()).toBe(
      `${WRAPPED}\n${BROKEN}\n`.replaceAll('\n', end),
    );
  });

  test('only the line that gains words is broken, and typing in a word breaks none', () => {
    expect(markdown(WRAPPED).after('old').type(' and ruined').saved()).toBe(
      WRAPPED.replace('old', 'old and ruined').replace('a while', 'a\nwhile'),
    );
    expect(markdown(WRAPPED).after('mill').type('stone').saved()).toBe(WRAPPED.replace('mill', 'millstone'));
  });

  test('an item keeps its indentation, code stays whole, and no line starts as a list', () => {
    const document = markdown(`${WRAPPED}\n- x\n`).after('way.').run('enter');
    expect(document.type(`${'word '.repeat(14)}ab - cd`).saved()).toContain(' word\nab - cd\n');
    const item = markdown(`${WRAPPED}\n- Z\n`)
      .after('Z')
      .type(` ${'word '.repeat(12)}two parts`);
    expect(item.select('two parts').run('code').saved()).toContain(' word\n  `two parts`\n');
  });

  test.each([
    ['a line for each paragraph', `${LONG}\n\n${LONG}\n\nway.\n`],
    [
      'a line for each sentence',
      `It is short.\n${LONG}\nThis one is of a middling length, more or less.\nSo is this one, on the whole.\nway.\n`,
    ],
  ])('but not in one with %s', (_kind, text) => {
    expect(markdown(text).after('way.').run('enter').type(LONG).saved()).toBe(`${text}\n${LONG}\n`);
  });
});

describe('a table', () => {
  const rows = (...lines: string[]) => `${lines.join('\n')}\n`;
  const ALIGNED = rows(
    '| Name  | Size | Note |',
    '|-------|-----:|------|',
    '| apple |   10 | red  |',
    '| fig   |    2 | ok   |',
  );
  const cases: [string, (document: OpenDocument) => OpenDocument, string][] = [
    ['gives up padding', (it) => it.after('fig').type('s'), ALIGNED.replace('fig ', 'figs')],
    ['takes padding', (it) => it.after('apple').run('backspace'), ALIGNED.replace('apple', 'appl ')],
    ['pads on the left', (it) => it.after('10').type('0'), ALIGNED.replace(' 10', '100')],
    ['goes by display width', (it) => it.after('ok').type('茶'), ALIGNED.replace('ok  ', 'ok茶')],
    [
      'gets a padded row',
      (it) => it.after('fig').run('insertRowBelow'),
      `${ALIGNED}|       |      |      |\n`,
    ],
    [
      'widens a column',
      (it) => it.after('red').type('dish'),
      rows(
        '| Name  | Size | Note    |',
        '|-------|-----:|---------|',
        '| apple |   10 | reddish |',
        '| fig   |    2 | ok      |',
      ),
    ],
    [
      'loses a column',
      (it) => it.after('10').run('removeColumn'),
      rows('| Name  | Note |', '|-------|------|', '| apple | red  |', '| fig   | ok   |'),
    ],
    [
      'gains a column',
      (it) => it.after('apple').run('insertColumnRight'),
      ALIGNED.replace(/^(.{9})/gm, (start) => start + (start.includes('-') ? '-----|' : '     |')),
    ],
  ];

  test.each(cases)('that is aligned %s', (_name, edit, saved) => {
    expect(edit(markdown(ALIGNED)).saved()).toBe(saved);
    const quoted = (text: string) => text.replace(/^(?=.)/gm, '> ').replaceAll('\n', '\r\n');
    expect(edit(markdown(quoted(ALIGNED))).saved()).toBe(quoted(saved));
  });

  test('that is not aligned stays so', () => {
    const text = rows('| Name | Size  | Note |', '| --- | --- | --- |', '| apple | 10 |  red |');
    expect(markdown(text).after('apple').type('s').saved()).toBe(text.replace('apple', 'apples'));
    expect(markdown(text).after('10').run('removeColumn').saved()).toBe(
      rows('| Name | Note |', '| --- | --- |', '| apple |  red |'),
    );
  });
});

describe('a block keeps its own spelling', () => {
  const FILE = '- a *b*\n- c **d**\n- e *f* **g**\n\nmiddle\n\n';
  test.each([
    '+   __x__ &amp; y\n+   _z_',
    'Title\n=====',
    '~~~~ js title="a"\ncode\n~~~~',
    '|a|b|\n|-|-|\n|1|2|',
    "__Bold__ words and [a link](<u> 't') with &copy;",
  ])('when it is cut and pasted: %j', (block) => {
    const document = markdown(`first\n\n${block}\n\n# Rest\n\n${FILE}last\n`);
    const data = cutBlock(document, 1);
    expect(document.after('last').run('enter').run('paste', data).saved()).toBe(
      `first\n\n# Rest\n\n${FILE}last\n\n${block}\n`,
    );
  });

  test('when it is edited after that', () => {
    const block = 'A paragraph that starts plainly, with __bold__ &amp; more';
    const document = markdown(`${block}\n\n${FILE}last\n`);
    const data = cutBlock(document, 0);
    expect(document.after('last').run('enter').run('paste', data).after('more').type('!').saved()).toBe(
      `${FILE}last\n\n${block}!\n`,
    );
  });

  test('in HTML', () => {
    const block = '<P CLASS=note>Some <B>words</B>\n  on two lines &copy;</P>';
    const document = html(`${block}\n<p>one</p>\n<p>two</p>\n`);
    const data = cutBlock(document, 0);
    expect(document.after('two').run('enter').run('paste', data).saved()).toBe(
      `<p>one</p>\n<p>two</p>\n${block}\n`,
    );
  });

  test('when it came with a source of its own, also once it is edited', () => {
    const document = markdown(FILE);
    const [list] = markdown('+ __x__\n+ y\n').model.root.getChildElements();
    document.model.change((writer) => {
      const pasted = list!.clone();
      pasted.setAttribute('spelling', '+ __x__\n+ y');
      writer.append(pasted, document.model.root);
    });
    expect(document.saved()).toBe(`${FILE}+ __x__\n+ y\n\n`);
    expect(document.after('x').type('s').saved()).toBe(`${FILE}+ __xs__\n+ y\n\n`);
  });
});

test.each([
  ['the page https://x.org/a or me@x.org today', undefined],
  ['This is a plain paragraph that was\nwrapped by hand in an email.', undefined],
  ['def f(self):\n    return self.__dict__\n', '```\ndef f(self):\n    return self.__dict__\n```'],
  ['Ann\nBob', 'Ann\n\nBob'],
])('plain text without marks is pasted as it was meant: %j', (text, saved = text) => {
  const document = open('One\n', 'markdown');
  document.after('One').run('enter').run('paste', { text });
  expect(document.save().toString()).toBe(`One\n\n${saved}\n`);
});

test('text typed at the end of a bare address extends it', () => {
  const document = open('See https://x.org/a now.\n', 'markdown');
  document.after('/a').type('/').type('b');
  expect(document.save().toString()).toBe('See https://x.org/a/b now.\n');
});

test('empty lines in typed code get no spaces, and a fence after them closes it', () => {
  const document = open('', 'markdown');
  type(document.editor, '```\nif a:\n    b\n\n\nc\n\n```\nAfter');
  expect(document.save().toString()).toBe('```\nif a:\n    b\n\n\n    c\n\n```\n\nAfter\n');
});

test('an empty line in indented code gets no spaces', () => {
  const document = open('```\n  a\n  z\n```\n', 'markdown');
  document.after('a').run('enter').run('enter').type('b');
  expect(document.save().toString()).toBe('```\n  a\n\n  b\n  z\n```\n');
});

test.each([
  '| Crop  | Rows |\n| ----- | ---: |\n| Leeks |   12 |\n| `Pea` |    2 |\n',
  '| Crop | Rows |\n|---|---|\n| Leeks | 12 |\n',
])('a table that is typed with its line of dashes keeps its padding: %j', (table) => {
  const document = open('', 'markdown');
  type(document.editor, `${table}\nAfter`);
  expect(document.save().toString()).toBe(`${table}\nAfter\n`);
});

test('a short row of an aligned table gains no cell when its column is widened', () => {
  const document = open('| abc | def |\n| --- | --- |\n| bar |\n', 'markdown');
  document.after('bar').type('ley');
  expect(document.save().toString()).toBe('| abc    | def |\n| ------ | --- |\n| barley |\n');
});
