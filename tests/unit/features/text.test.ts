import { describe, expect, it } from 'vitest';
import { findAnchor } from '../../../shared/features/link/anchors.ts';
import { code, editorWith, itRuns, paragraphs as p, type } from '../support/editing.ts';

const link = (text: string, href = 'u') => `<$text linkHref="${href}">${text}</$text>`;

describe('formatting', () => {
  itRuns([
    ['makes every region bold', p('[a]b', 'c[d]'), 'bold', p('[<b>a</b>]b', 'c[<b>d</b>]')],
    ['makes partly bold text all bold', p('[<b>a</b>b]'), 'bold', p('[<b>ab</b>]')],
    ['takes bold off', p('[<b>a</b>]'), 'bold', p('[a]')],
    ['skips code', p('[a') + code('b]'), 'bold', p('[<b>a</b>') + code('b]')],
    [
      'subscript replaces superscript',
      p('[<$text superscript="true">a</$text>]'),
      'subscript',
      p('[<$text subscript="true">a</$text>]'),
    ],
    ['colours', p('[a]'), ['fontColor', 'red'], p('[<$text fontColor="red">a</$text>]')],
    [
      'clears formatting but not links',
      '<p alignment="right">[<$text bold="true" linkHref="u">a</$text>]</p>',
      'removeFormat',
      p(`[${link('a')}]`),
    ],
  ]);

  it('is disabled where it cannot be', () => {
    expect(editorWith(code('a[]')).query('bold').isEnabled).toBe(false);
    expect(editorWith(p('[a]'), 'text').query('bold').isEnabled).toBe(false);
    expect(editorWith(p('[a]'), 'markdown').query('fontColor').isEnabled).toBe(false);
  });
});

describe('links', () => {
  itRuns([
    ['links the selection', p('[a]'), ['link', { href: 'u' }], p(`[${link('a')}]`)],
    ['inserts the address at a caret', p('[]'), ['link', { href: 'u' }], p(`${link('u')}[]`)],
    ['changes the whole link', p(link('a[]b')), ['link', { href: 'v' }], p(link('a[]b', 'v'))],
    ['changes its text', p(link('a[]b')), ['link', { href: 'u', text: 'c' }], p(`${link('c')}[]`)],
    ['removes the whole link', p(link('a[]b')), 'unlink', p('a[]b')],
    [
      'links text that an address is pasted over',
      p('[a]'),
      ['paste', { text: 'https://a.example' }],
      p(`[${link('a', 'https://a.example')}]`),
    ],
  ]);

  it('finds anchors by id and by heading', () => {
    const { model } = editorWith('<h1>Why not?</h1><h1>Why not?</h1><p keptId="é">a</p>');
    expect(['why-not', 'why-not-1', '%C3%A9', 'none'].map((name) => findAnchor(model, name)?.index)).toEqual([
      0,
      1,
      2,
      undefined,
    ]);
  });
});

describe('comments', () => {
  function commented() {
    const editor = editorWith(p('one [two] three'));
    editor.execute('addComment', { id: 'c', text: 'Why?', author: 'A', date: 'D' });
    return { editor, comment: () => editor.model.markers.toJSON()[0] };
  }

  it('take replies and are resolved', () => {
    const { editor, comment } = commented();
    editor.execute('replyToComment', { id: 'c', text: 'So.', author: 'B', date: 'E' });
    editor.execute('resolveComment', { id: 'c' });
    expect(comment().data).toEqual({
      resolved: true,
      entries: [
        { text: 'Why?', author: 'A', date: 'D' },
        { text: 'So.', author: 'B', date: 'E' },
      ],
    });
    editor.execute('deleteComment', { id: 'c' });
    expect(comment()).toBeUndefined();
  });

  it('go with their text, and come back with undo', () => {
    const { editor, comment } = commented();
    type(editor, 'x');
    expect(comment()).toBeUndefined();
    editor.execute('undo');
    expect(comment()).toMatchObject({ start: [0, 4], end: [0, 7] });
  });
});
