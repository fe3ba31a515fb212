import { describe } from 'vitest';
import { cell, itRuns, paragraphs as p, table } from '../support/editing.ts';

const head = (text: string) => cell(text, 'header="true"');
const selected = (text: string, attributes = '') => `[${cell(text, attributes)}]`;
const pasteText = (text: string, isLiteral = false): ['paste', { text: string; isLiteral: boolean }] => [
  'paste',
  { text, isLiteral },
];

describe('tables', () => {
  itRuns([
    ['inserts one', p('[]'), ['insertTable', { rows: 2, columns: 1 }], table([head('[]')], [''])],
    ['adds a row', table([head('a[]')]), 'insertRowBelow', table([head('a[]')], [''])],
    [
      'adds a row through a span',
      table([cell('a', 'rowspan="2"'), 'b[]'], ['c']),
      'insertRowBelow',
      table([cell('a', 'rowspan="3"'), 'b[]'], [''], ['c']),
    ],
    [
      'keeps a Markdown header first',
      table([head('a[]')]),
      'insertRowAbove',
      table([head('')], ['a[]']),
      'markdown',
    ],
    [
      'adds a column through a span',
      table([cell('a', 'colspan="2"')], ['b[]', 'c']),
      'insertColumnRight',
      table([cell('a', 'colspan="3"')], ['b[]', '', 'c']),
    ],
    [
      'adds a column to a ragged table',
      table(['a', 'b[]'], ['c']),
      'insertColumnRight',
      table(['a', 'b[]', ''], ['c', '', '']),
    ],
    [
      'removes a row but not a cell that reaches past it',
      table([cell('a', 'rowspan="2"'), 'b[]'], ['c']),
      'removeRow',
      table(['a', '[]c']),
    ],
    [
      'removes a column',
      table(['a[]', 'b'], [cell('c', 'colspan="2"')]),
      'removeColumn',
      table(['[]b'], ['c']),
    ],
    ['removes only the rows that have carets', table(['a[]'], ['b'], ['c[]']), 'removeRow', table(['[]b'])],
    ['goes with its last row', table(['a[]']), 'removeRow', p('[]')],
    ['makes a header row', table(['a'], ['b[]']), 'headerRow', table([head('a')], ['b[]'])],
    [
      'merges cells with their text',
      table([selected('a'), 'x'], [selected('b'), 'y']),
      'mergeCells',
      table([`<td rowspan="2">${p('[]a', 'b')}</td>`, 'x'], ['y']),
    ],
    ['merges whole rows into one', table([selected('')], [selected('b')]), 'mergeCells', table(['[]b'])],
    [
      'splits a cell',
      table([cell('a[]', 'colspan="2" rowspan="2"'), 'b'], ['c']),
      'splitCell',
      table(['a[]', '', 'b'], ['', '', 'c']),
    ],
    [
      'aligns a Markdown column',
      table([head('a')], ['b[]']),
      ['cellAlignment', 'right'],
      table([cell('a', 'cellAlignment="right" header="true"')], [cell('b[]', 'cellAlignment="right"')]),
      'markdown',
    ],
    [
      'styles cells',
      table([cell('[]', 'cellStyle="padding:1px;"')]),
      ['cellStyle', { 'padding-top': '2px' }],
      table([cell('[]', 'cellStyle="padding:2px 1px 1px;"')]),
    ],
    ['Tab selects the next cell', table(['a[]'], ['b']), 'tab', table(['a'], ['[b]'])],
    ['Tab in the last cell adds a row', table(['a[]']), 'tab', table(['a'], ['[]'])],
    ['Shift+Tab goes back', table(['a', 'b[]']), 'shiftTab', table(['[a]', 'b'])],
    [
      'Enter in a Markdown cell breaks the line',
      table([head('a[]b')]),
      'enter',
      table([head('a<br/>[]b')]),
      'markdown',
    ],
    ['Delete empties selected cells', table([selected('a'), selected('b')]), 'delete', table(['[]', '[]'])],
    [
      'a pasted table fills cells and grows',
      table(['a', 'b[]']),
      ['paste', { html: '<table><tr><td>1<td>2</table>', text: '1\t2' }],
      table(['a', selected('1'), selected('2')]),
    ],
    [
      'pasted piped rows fill cells',
      table(['a', 'b[]']),
      pasteText('| x | y |\n| z | w |\n'),
      table(['a', selected('x'), selected('y')], ['', selected('z'), selected('w')]),
    ],
    [
      'piped rows lose their rule, and keep their marks and escaped pipes',
      table([head('[]')]),
      pasteText('| **x** |\n| :-- |\n| a\\|b |'),
      table([selected('<b>x</b>', 'header="true"')], [selected('a|b')]),
      'markdown',
    ],
    [
      'pasted lines with tabs fill cells',
      table([selected('a'), selected('b')]),
      pasteText('\ty\r\nz\tw\r\n'),
      table([selected(''), selected('y')], [selected('z'), selected('w')]),
    ],
    ['text with a pipe stays in its cell', table(['[]']), pasteText('|x| or |y|.'), table(['|x| or |y|.[]'])],
    ['indented text stays in its cell', table(['[]']), pasteText('\tx'), table(['\tx[]'])],
    [
      'rows pasted as plain text stay text',
      table(['[]']),
      pasteText('| x | y |', true),
      table(['| x | y |[]']),
    ],
    ['rows pasted outside a table stay text', p('[]'), pasteText('x\ty'), p('x\ty[]')],
  ]);
});
