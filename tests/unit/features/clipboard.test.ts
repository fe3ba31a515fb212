import { describe, expect, it } from 'vitest';
import type { Editor } from '../../../shared/editor.ts';
import { copySelection } from '../../../shared/features/clipboard/copy.ts';
import { exportClip } from '../../../shared/features/clipboard/transfer.ts';
import {
  bullets,
  cell,
  code,
  contentOf,
  editorWith,
  expand,
  itRuns,
  paragraphs as p,
  table,
} from '../support/editing.ts';

const copy = (editor: Editor) => exportClip(editor, copySelection(editor.model)!);

function carry(from: string, to: string) {
  const target = editorWith(to);
  target.execute('paste', copy(editorWith(from)));
  return contentOf(target);
}

describe('copy', () => {
  it('gives clean HTML and text', () => {
    const { html, text } = copy(editorWith(`<h1>a[b</h1>${p('<b>c</b>]d')}`));
    expect(html.replace(/\n/g, '')).toBe('<h1>b</h1><p><strong>c</strong></p>');
    expect(text).toBe('b\nc');
  });

  it('gives cells as a spreadsheet takes them', () => {
    const picked = (text: string) => `[${cell(text)}]`;
    expect(
      copy(editorWith(table([picked('a'), picked('b'), 'x'], [picked('c'), picked('d'), 'y']))).text,
    ).toBe('a\tb\nc\td');
  });

  it('gives each of as many carets its own piece', () => {
    expect(carry(p('[<b>a</b>] [b]'), p('1[]', '2[]'))).toBe(expand(p('1<b>a</b>[]', '2b[]')));
  });

  it('keeps a rectangle one, padding short rows', () => {
    expect(carry(p('x[ab]', 'x[c]', 'x[de]'), p('12[]3', '456', '7'))).toBe(
      expand(p('12[]ab3', '45c 6', '7 de')),
    );
  });

  it('takes a comment along on cut and paste', () => {
    const editor = editorWith(p('[one] two'));
    editor.execute('addComment', { id: 'c', text: 't' });
    const data = copy(editor);
    editor.execute('backspace');
    editor.execute('input', 'ab');
    editor.execute('paste', data);
    expect(editor.model.markers.toJSON()).toMatchObject([{ name: 'comment:c', start: [0, 2], end: [0, 5] }]);
  });
});

describe('paste', () => {
  const html = (markup: string, text = 'text'): [string, { html: string; text: string }] => [
    'paste',
    { html: markup, text },
  ];
  itRuns([
    ['plain lines become paragraphs', p('a[]b'), ['paste', { text: '1\r\n2' }], p('a1', '2[]b')],
    ['plain text takes the formatting', p('<b>a[]b</b>'), ['paste', { text: '<i>' }], p('<b>a<i>[]b</b>')],
    ['each caret gets a line', p('a[]', 'b[]'), ['paste', { text: '1\n2\n' }], p('a1[]', 'b2[]')],
    ['a few words stay in the heading', '<h1>[]</h1>', html('<p>a</p>'), '<h1>a[]</h1>'],
    ['code takes the text', code('a[]b'), html('<p><b>x</b></p>', '1\n  2'), code('a1', '  2[]b')],
    ['a text file takes the text', p('[]'), html('<h1>x</h1>', 'a\nb'), p('a', 'b[]'), 'text'],
    ['items join the list', bullets('a[]', 'z'), html('<ul><li>b<li>c</ul>'), bullets('a', 'b', 'c[]', 'z')],
    [
      'a caption runs blocks together',
      '<imageBlock><caption>[]</caption></imageBlock>',
      html('<p>a<p>b'),
      '<imageBlock><caption>a b[]</caption></imageBlock>',
    ],
    [
      'scripts and handlers are left out',
      p('[]'),
      html('<p onclick="x()">a<script>x()</script></p>'),
      p('a[]'),
    ],
  ]);
});
