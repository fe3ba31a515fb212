import { describe } from 'vitest';
import { bullets, code, item, itRuns, paragraphs as p } from '../support/editing.ts';

describe('lists', () => {
  itRuns([
    ['wraps the selected blocks', p('[a', 'b]'), 'bulletedList', bullets('[a', 'b]')],
    [
      'joins the lists on either side',
      bullets('a') + p('b[]') + bullets('c'),
      'bulletedList',
      bullets('a', 'b[]', 'c'),
    ],
    [
      'takes an item out of the middle',
      bullets('a', 'b[]', 'c'),
      'bulletedList',
      bullets('a') + p('b[]') + bullets('c'),
    ],
    ['changes the kind', bullets('a[]'), 'numberedList', `<ol>${item('a[]')}</ol>`],
    ['makes tasks', bullets('a[]'), 'taskList', '<ul><li checked="false"><p>a[]</p></li></ul>'],
    [
      'ticks a task',
      '<ul><li checked="false"><p>[]</p></li></ul>',
      'toggleTask',
      '<ul><li checked="true"><p>[]</p></li></ul>',
    ],
    ['sets the start', `<ol>${item('[]')}</ol>`, ['listStart', 4], `<ol listStart="4">${item('[]')}</ol>`],
    ['gives bullets no start', bullets('[]'), ['listStart', 4], bullets('[]')],
    ['Enter splits an item', bullets('a[]b'), 'enter', bullets('a', '[]b')],
    ['Enter at the start adds an item above', bullets('[]a'), 'enter', bullets('', '[]a')],
    [
      'Enter starts an open task',
      '<ul><li checked="true"><p>a[]</p></li></ul>',
      'enter',
      '<ul><li checked="true"><p>a</p></li><li checked="false"><p>[]</p></li></ul>',
    ],
    ['Enter in an empty item ends the list', bullets('a', '[]'), 'enter', bullets('a') + p('[]')],
    ['Enter in an empty nested item goes up', bullets(item('a', bullets('[]'))), 'enter', bullets('a', '[]')],
    ['Backspace takes the bullet', bullets('a', '[]b'), 'backspace', bullets('a') + p('[]b')],
    [
      'Backspace closes a gap in a list',
      bullets('a') + p('[]') + bullets('b'),
      'backspace',
      bullets('a[]', 'b'),
    ],
    [
      'Delete joins the next item',
      bullets('a[]', item('b', bullets('c'))),
      'delete',
      bullets(item('a[]b', bullets('c'))),
    ],
    [
      'Tab nests an item with its children',
      bullets('a', item('b[]', bullets('c'))),
      'tab',
      bullets(item('a', bullets(item('b[]', bullets('c'))))),
    ],
    [
      'Tab nests all selected items',
      bullets('a', '[b', 'c]'),
      'tab',
      bullets(item('a', bullets('[b', 'c]'))),
    ],
    ['Tab leaves a first item', bullets('a[]'), 'tab', bullets('a[]')],
    [
      'Shift+Tab keeps the order',
      bullets(item('a', bullets('b', 'c[]', 'd'))),
      'shiftTab',
      bullets(item('a', bullets('b')), item('c[]', bullets('d'))),
    ],
  ]);
});

describe('quotes and code', () => {
  itRuns([
    ['quotes a list whole', bullets('a[]', 'b'), 'blockQuote', `<quote>${bullets('a[]', 'b')}</quote>`],
    [
      'unquotes one paragraph',
      `<quote>${p('a', 'b[]')}</quote>`,
      'blockQuote',
      `<quote>${p('a')}</quote>${p('b[]')}`,
    ],
    ['makes lines of code', p('[<b>a</b><br/>b', 'c]'), 'codeBlock', code('[a', 'b', 'c]')],
    ['makes paragraphs of code', code('a[]', 'b'), 'codeBlock', p('a[]', 'b')],
    [
      'does not drop an image for code',
      p('[]<imageInline src="p"/>'),
      'codeBlock',
      p('[]<imageInline src="p"/>'),
    ],
    ['Enter keeps the indent', code('  a[]'), 'enter', code('  a', '  []')],
    ['Enter leaves after two empty lines', code('a', '', '[]'), 'enter', code('a') + p('[]')],
    ['Tab indents as the block does', code('[a', '  b]'), 'tab', code('  [a', '    b]')],
    ['Shift+Tab outdents', code('\t\ta[]'), 'shiftTab', code('\ta[]')],
    ['sets the language', code('[]'), ['codeLanguage', 'c'], '<pre language="c"><line>[]</line></pre>'],
  ]);
});

describe('blocks', () => {
  itRuns([
    ['makes headings', p('[a', 'b]'), ['heading', 'heading2'], '<h2>[a</h2><h2>b]</h2>'],
    ['leaves a block that is only touched', p('[a', ']b'), ['heading', 'heading1'], '<h1>[a</h1><p>]b</p>'],
    ['aligns', p('[]'), ['alignment', 'center'], '<p alignment="center">[]</p>'],
    ['unaligns', '<p alignment="center">[]</p>', ['alignment', 'left'], p('[]')],
    ['does not align Markdown', p('[]'), ['alignment', 'center'], p('[]'), 'markdown'],
    ['sets the direction', p('[]'), ['direction', 'rtl'], '<p direction="rtl">[]</p>'],
    ['indents', p('a[]'), 'indent', '<p indent="1">a[]</p>'],
    ['Tab in text is a tab', p('a[]'), 'tab', p('a\t[]')],
    ['inserts a rule', p('a[]b'), 'horizontalLine', `${p('a')}<hr/>${p('[]b')}`],
    ['gives a last rule a paragraph', p('a[]'), 'horizontalLine', `${p('a')}<hr/>${p('[]')}`],
  ]);
});

describe('objects', () => {
  const note = (content: string) => `<footnote noteId="1">${p(content)}</footnote>`;
  const reference = '<footnoteReference noteId="1"/>';
  itRuns([
    [
      'an image in text is inline',
      p('a[]'),
      ['insertImage', { src: 's' }],
      p('a<imageInline alt="" src="s"/>[]'),
    ],
    [
      'an image alone is a block',
      p('[]'),
      ['insertImage', { src: 's' }],
      `<imageBlock alt="" src="s"/>${p('[]')}`,
    ],
    [
      'a caption makes a figure',
      p('[<imageInline src="s"/>]'),
      'imageCaption',
      '<imageBlock src="s"><caption>[]</caption></imageBlock>',
    ],
    [
      'a caption outlives its figure',
      '<imageBlock src="s"><caption>c[]</caption></imageBlock>',
      'imageInline',
      p('[<imageInline src="s"/>]c'),
    ],
    [
      'a new width frees the height',
      '[<imageBlock height="2" width="1"/>]',
      ['imageWidth', 9],
      '[<imageBlock width="9"/>]',
    ],
    ['inserts a formula', p('[]'), ['insertMath', { tex: 'x' }], p('<mathInline tex="x"/>[]')],
    [
      'changes a selected formula',
      p('[<mathInline tex="x"/>]'),
      ['insertMath', { tex: 'y' }],
      p('[<mathInline tex="y"/>]'),
    ],
    ['inserts a footnote', p('[a]b'), 'insertFootnote', p(`a${reference}b`) + note('[]')],
    ['removes an empty footnote', p(`a${reference}b`) + note('[]'), 'backspace', p('a[]b')],
    ['keeps a footnote apart', p('a') + note('[]n'), 'backspace', p('a') + note('[]n')],
  ]);
});
