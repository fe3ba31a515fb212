import { describe, expect, it } from 'vitest';
import {
  bullets,
  contentOf,
  editorWith,
  expand,
  item,
  itRuns,
  paragraphs as p,
  table,
} from '../support/editing.ts';

describe('occurrences', () => {
  it('selects the word, then whole words, round the end', () => {
    const editor = editorWith(p('cat', 'c[]at catalog') + bullets('cat'));
    const steps = [1, 2, 3, 4].map(() => editor.execute('selectNextOccurrence') && contentOf(editor));
    const all = p('[cat]', '[cat] catalog') + bullets('[cat]');
    expect(steps).toEqual(
      [
        p('cat', '[cat] catalog') + bullets('cat'),
        p('cat', '[cat] catalog') + bullets('[cat]'),
        all,
        all,
      ].map(expand),
    );
  });

  itRuns([
    [
      'selects all of a selection',
      p('[a.]a.', 'ab <b>a</b>.'),
      'selectAllOccurrences',
      p('[a.][a.]', 'ab [<b>a</b>.]'),
    ],
    ['selects all of a word', p('a[] ab a'), 'selectAllOccurrences', p('[a] ab [a]')],
  ]);
});

describe('rows', () => {
  itRuns([
    ['selects the row', p('a[]b<br/>c'), 'selectLine', p('[ab<br/>]c')],
    ['extends by a row', p('[a', ']b', 'c'), 'selectLine', p('[a', 'b', ']c')],
    ['splits into a caret a row', p('a[b<br/>c', 'd]e'), 'splitIntoLines', p('ab[]<br/>c[]', 'd[]e')],
    ['selects all, objects too', `<hr/>${p('a[]')}`, 'selectAll', `[<hr/>${p('a]')}`],
    ['moves blocks', p('a', '[b', 'c]'), 'moveRowsUp', p('[b', 'c]', 'a')],
    ['moves a row down in its block', p('a[]<br/>bc'), 'moveRowsDown', p('bc<br/>a[]')],
    ['moves a row up in its block', p('bc<br/>a[]<br/>d'), 'moveRowsUp', p('a[]<br/>bc<br/>d')],
    [
      'moves an item with its children',
      bullets(item('a[]', bullets('b')), 'c'),
      'moveRowsDown',
      bullets('c', item('a[]', bullets('b'))),
    ],
    [
      'moves the row of a table',
      table(['a', 'b'], ['c', 'd[]']),
      'moveRowsUp',
      table(['c', 'd[]'], ['a', 'b']),
    ],
    ['stops at the top', p('a[]', 'b'), 'moveRowsUp', p('a[]', 'b')],
  ]);
});
