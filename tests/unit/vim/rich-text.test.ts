import { describe, expect, it, vi } from 'vitest';
import { startVim } from '../../vim/replay.ts';
import {
  bullets,
  code,
  contentOf,
  editorWith,
  expand,
  item,
  paragraphs as p,
  table,
} from '../support/editing.ts';

function start(notation: string, host = {}) {
  const editor = editorWith(notation);
  return { editor, ...startVim(editor, host) };
}

describe('Vim in rich text', () => {
  const image = '<imageInline src="s"/>';
  it.each([
    ['a list item stays one', bullets('[]a', 'b'), 'ddp', bullets('b', '[]a')],
    [
      'an item put among paragraphs brings a list',
      bullets('[]a') + p('b'),
      'yyGp',
      bullets('a') + p('b') + bullets('[]a'),
    ],
    [
      'an item’s children outlive it',
      bullets('a', item('[]b', bullets('c'))),
      'dd',
      bullets(item('a', bullets('[]c'))),
    ],
    ['a heading stays one', `<h1>[]a</h1>${p('b')}`, 'ddp', `${p('b')}<h1>[]a</h1>`],
    ['a quoted row stays quoted', `<quote>${p('[]a')}</quote>`, 'yyp', `<quote>${p('a', '[]a')}</quote>`],
    ['a line of code stays one', code('[]a', 'b'), 'ddp', code('b', '[]a')],
    [
      'a paragraph put in code is a line',
      p('[]<b>a</b>') + code('b'),
      'yyjp',
      p('<b>a</b>') + code('b', '[]a'),
    ],
    ['rows between breaks are rows', p('[]a<br/>b<br/>c'), 'ddp', p('b<br/>[]a<br/>c')],
    ['o opens an item', bullets('[]a'), 'ob<Esc>', bullets('a', '[]b')],
    ['o after a heading opens a paragraph', '<h1>[]a</h1>', 'ob<Esc>', `<h1>a</h1>${p('[]b')}`],
    ['registers keep formatting', p('[]<b>a</b> b'), '"qyl$"qp', p('<b>a</b> b[]<b>a</b>')],
    ['cw keeps formatting', p('a []<b>b</b> c'), 'cwxy<Esc>', p('a <b>x[]y</b> c')],
    ['gU keeps formatting', p('[]a<b>b</b>'), 'gUw', p('[]A<b>B</b>')],
    ['an image is one character', p(`[]a${image}b`), 'lxp', p(`ab[]${image}`)],
    ['an emoji is one character', p('[]👩🏽‍🚀a'), 'x', p('[]a')],
    ['a rule is one row', `${p('[]a')}<hr/>${p('b')}`, 'jddp', `${p('a', 'b')}[<hr/>]`],
    ['typing beside a rule makes a paragraph', `${p('[]a')}<hr/>`, 'jAb<Esc>', `${p('a')}<hr/>${p('[]b')}`],
    ['a table keeps its cells', table(['[]ab', 'cd'], ['e', 'f']), 'lvjd', table(['[]a', ''], ['e', 'f'])],
    ['j goes to the cell below', table(['a', 'b[]c'], ['d', 'ef']), 'j', table(['a', 'bc'], ['d', 'e[]f'])],
    ['k goes to the cell above', table(['a', 'b'], ['c', '[]d']), 'k', table(['a', '[]b'], ['c', 'd'])],
    [
      'j leaves a table below',
      table(['[]a', 'b'], ['c', 'd']) + p('e'),
      '2j',
      table(['a', 'b'], ['c', 'd']) + p('[]e'),
    ],
    ['j stays in a table that ends the document', table(['[]a', 'b']), 'j', table(['[]a', 'b'])],
    ['ge goes to the end of the previous word', p('one two', 'th[]ree'), 'ge', p('one tw[]o', 'three')],
    ['dd empties a cell', table(['[]a', 'b']), 'dd', table(['', '[]b'])],
    ['> nests an item', bullets('a', '[]b'), '>>', bullets(item('a', bullets('[]b')))],
    ['each block is a paragraph', p('[]a', 'b<br/>c', 'd'), '}dap', p('a', '[]d')],
    ['commands work at many carets', p('[]ab', '[]cd'), 'xA!<Esc>', p('b!', 'd[]!')],
    ['a block insertion is one step', p('[]ab', 'cd', 'ef'), '<C-v>jjlI#<Esc>u', p('[]ab', 'cd', 'ef')],
  ])('%s', (_, before, keys, after) => {
    const { editor, press } = start(before);
    press(keys);
    expect(contentOf(editor)).toBe(expand(after));
  });

  it('shows each kind of selection in the model', () => {
    const { editor, press, vim } = start(p('[]ab', 'cd', 'ef'));
    const shown = ['<C-v>jjl', 'V', 'vok'].map((keys) => (press(keys), [vim.mode, contentOf(editor)]));
    expect(shown).toEqual([
      ['visual block', expand(p('[ab]', '[cd]', '[ef]'))],
      ['visual line', expand(p('[ab', 'cd', 'ef]'))],
      ['visual', expand(p('[ab', 'cd', 'ef]'))],
    ]);
  });

  it('takes a selection made with the mouse for a visual one', () => {
    const { editor, press } = start(p('[]one two'));
    editor.execute('selectNextOccurrence');
    press('ed');
    expect(contentOf(editor)).toBe(expand(p('[]')));
  });

  it.each([
    ['gz', 'Unknown command: gz'],
    ['dZ!', 'Unknown command: dZ!'],
    [':nope<CR>', 'Not an editor command: nope'],
    ['/\\(<CR>', 'Invalid pattern: \\('],
    ['"zp', 'Nothing in register z'],
    ['qa@aq@a', 'The macro calls itself too often'],
  ])('%s does nothing and says so', (keys, message) => {
    const { editor, press, vim } = start(p('[]a'));
    press(keys);
    expect([vim.message, vim.mode, contentOf(editor)]).toEqual([message, 'normal', expand(p('[]a'))]);
  });

  it('asks the window to save, close and copy', () => {
    const host = { save: vi.fn(), close: vi.fn(), saveAndClose: vi.fn(), writeClipboard: vi.fn() };
    start(p('[]a'), host).press(':w<CR>:q<CR>:q!<CR>:wq<CR>"+yy');
    expect(host.close.mock.calls).toEqual([[false], [true]]);
    for (const once of [host.save, host.saveAndClose, host.writeClipboard])
      expect(once).toHaveBeenCalledOnce();
  });
});
