import { describe, expect, it } from 'vitest';
import {
  bullets,
  code,
  contentOf,
  editorWith,
  expand,
  itRuns,
  paragraphs as p,
  table,
  type,
} from '../support/editing.ts';

describe('typing', () => {
  itRuns([
    ['replaces the selection', p('a[bc]d'), ['input', 'x'], p('ax[]d')],
    ['continues bold', p('<b>a</b>[]b'), ['input', 'x'], p('<b>ax</b>[]b')],
    [
      'does not grow a link',
      p('<$text linkHref="u">a</$text>[]'),
      ['input', 'x'],
      p('<$text linkHref="u">a</$text>x[]'),
    ],
    ['joins the blocks of a selection', p('a[b', 'c]d'), ['input', 'x'], p('ax[]d')],
    ['works at every caret', p('a[]b[]', '[]c'), ['input', 'x'], p('ax[]bx[]', 'x[]c')],
    ['replaces a selected object', `${p('a')}[<hr/>]`, ['input', 'x'], p('a', 'x[]')],
  ]);

  it('is undone as a run, up to a move of the caret or another command', () => {
    const editor = editorWith(p('[]'));
    type(editor, 'one two\nthree');
    editor.execute('undo');
    expect(contentOf(editor)).toBe(expand(p('one two', '[]')));
    editor.execute('undo');
    editor.execute('undo');
    expect(contentOf(editor)).toBe(expand(p('[]')));
  });

  it('keeps a link that is typed over', () => {
    const editor = editorWith(p('a[<$text linkHref="u">b</$text>]'));
    type(editor, 'xy');
    expect(contentOf(editor)).toBe(expand(p('a<$text linkHref="u">xy</$text>[]')));
  });

  it('steps out of code at the end of a block', () => {
    const editor = editorWith(p('<$text code="true">a</$text>[]'));
    expect(editor.execute('leaveFormatting')).toBe(true);
    expect(editor.execute('leaveFormatting')).toBe(false);
    type(editor, 'b');
    expect(contentOf(editor)).toBe(expand(p('<$text code="true">a</$text>b[]')));
  });
});

describe('Enter', () => {
  itRuns([
    ['splits a paragraph', p('a[]b'), 'enter', p('a', '[]b')],
    ['ends a heading with a paragraph', '<h1>a[]</h1>', 'enter', '<h1>a</h1><p>[]</p>'],
    ['puts a paragraph above a heading', '<h1>[]a</h1>', 'enter', '<p></p><h1>[]a</h1>'],
    ['leaves an id with its text', '<p keptId="k">[]a</p>', 'enter', '<p></p><p keptId="k">[]a</p>'],
    ['adds a paragraph after an object', '[<hr/>]', 'enter', '<hr/><p>[]</p>'],
    [
      'leaves a quote from an empty paragraph',
      `<quote>${p('a', '[]', 'b')}</quote>`,
      'enter',
      `<quote>${p('a')}</quote>${p('[]')}<quote>${p('b')}</quote>`,
    ],
    ['with Shift breaks the line', p('a[]b'), 'softBreak', p('a<br/>[]b')],
    ['with Shift is Enter in a text file', p('a[]b'), 'softBreak', p('a', '[]b'), 'text'],
    [
      'leaves a caption',
      '<imageBlock><caption>a[]</caption></imageBlock>',
      'enter',
      '<imageBlock><caption>a</caption></imageBlock><p>[]</p>',
    ],
  ]);

  it('carries bold to the next paragraph', () => {
    const editor = editorWith(p('<b>a</b>[]'));
    type(editor, '\nb');
    expect(contentOf(editor)).toBe(expand(p('<b>a</b>', '<b>b</b>[]')));
  });
});

describe('deleting', () => {
  itRuns([
    ['takes an emoji whole', p('a👩🏽‍🚀[]'), 'backspace', p('a[]')],
    ['takes a vowel sign alone', p('कि[]'), 'backspace', p('क[]')],
    ['takes a word', p('one two[]'), ['backspace', 'word'], p('one []')],
    ['takes spaces with the word', p('one two  []'), ['backspace', 'word'], p('one []')],
    ['takes punctuation as a word', p('one?! []'), ['backspace', 'word'], p('one[]')],
    ['takes the rest of a row', p('a[]bc<br/>d'), ['delete', 'row'], p('a[]<br/>d')],
    ['joins paragraphs backward', p('a', '[]b'), 'backspace', p('a[]b')],
    ['joins paragraphs forward', `${p('a[]')}<h1>b</h1>`, 'delete', p('a[]b')],
    ['selects an object before deleting it', `<hr/>${p('[]a')}`, 'backspace', `[<hr/>]${p('a')}`],
    ['leaves the text after an image', p('[<imageInline src="p"/>] tail'), 'backspace', p('[] tail')],
    ['removes a selected object', `${p('a')}[<hr/>]${p('b')}`, 'backspace', p('a[]', 'b')],
    ['stays in its cell', table(['a', '[]b']), 'backspace', table(['a', '[]b'])],
    ['pulls a paragraph into the list above', bullets('a') + p('[]b'), 'backspace', bullets('a[]b')],
    ['does not pull code out of its block', p('a') + code('[]b'), 'backspace', p('a') + code('[]b')],
    ['takes an indent first', '<p>a</p><p indent="1">[]b</p>', 'backspace', p('a', '[]b')],
    ['leaves one paragraph of everything', `<h1>[a</h1>${bullets('b]')}`, 'delete', p('[]')],
  ]);
});

describe('formatting as you type', () => {
  it.each([
    ['## a', '<h2>a[]</h2>'],
    ['- a', bullets('a[]')],
    ['3. a', '<ol listStart="3"><li><p>a[]</p></li></ol>'],
    ['- [x] a', '<ul><li checked="true"><p>a[]</p></li></ul>'],
    ['> a', `<quote>${p('a[]')}</quote>`],
    ['```js\na', '<pre language="js"><line>a[]</line></pre>'],
    ['---\na', `<hr/>${p('a[]')}`],
    ['a **b** c', p('a <b>b</b> c[]')],
    ['*a* b', p('<$text italic="true">a</$text> b[]')],
    ['`*a*` b', p('<$text code="true">*a*</$text> b[]')],
    ['[a](u) b', p('<$text linkHref="u">a</$text> b[]')],
    ['http://a.example/b, c', p('<$text linkHref="http://a.example/b">http://a.example/b</$text>, c[]')],
    ['www.a.example b', p('<$text linkHref="http://www.a.example">www.a.example</$text> b[]')],
    ['me@a.example, b', p('<$text linkHref="mailto:me@a.example">me@a.example</$text>, b[]')],
    ['tool@1.2.3 b', p('tool@1.2.3 b[]')],
    ['http://a.example.\n', p('<$text linkHref="http://a.example">http://a.example</$text>.', '[]')],
    ['$x^2$ costs $5-$6', p('<mathInline tex="x^2"/> costs $5-$6[]')],
    ['snake_case_name 2*3*4', p('snake_case_name 2*3*4[]')],
  ])('%j', (typed, result) => {
    const editor = editorWith(p('[]'));
    type(editor, typed);
    expect(contentOf(editor)).toBe(expand(result));
  });

  it.each(['# ', '**a**', '1. '])('gives %j back with one undo', (typed) => {
    const editor = editorWith(p('[]'));
    type(editor, typed);
    editor.execute('undo');
    expect(contentOf(editor)).toBe(expand(p(`${typed}[]`)));
  });

  it('is not offered in a text file', () => {
    const editor = editorWith(p('[]'), 'text');
    type(editor, '# **a**');
    expect(contentOf(editor)).toBe(expand(p('# **a**[]')));
  });
});
