import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { open, type OpenDocument } from './support.ts';

const html = (text: string) => open(text, 'html');

describe('typing inside a word changes the file by those characters', () => {
  test.each([
    '<!doctype html><title>T</title><style>p{}</style><section class="k"><!--c--><p>ab‸</p></section>',
    '<P ALIGN=center>One\r\n  <B>ab‸c</B>&nbsp;&#233;\r\n<P>two',
    '<table><thead><tr><th>h<tbody><tr><td>ab‸c<td>d</table>',
    '<ul><li>x<ul><li><a href=u>ab‸c</a></ul></ul>',
    '<my-card data-x="1"><o:p>ab‸c</o:p></my-card><svg><text>t</text></svg><script>1<2</script>',
    '<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><body><p><a id="a"/>ab‸c<br/></p></body></html>',
    '<div>x<div></div>ab‸c<div></div></div>',
    '<p>x</p>\n<p>y</p><h2>z</h2>ab‸c<p>x</p>',
    '<p>x</p>\n<p>ab‸c</p><h2>z</h2>y',
    '<pre>\n  x &lt; y\n  ab‸c</pre>',
    '<p><b>open<p>ab‸c</b><img src=x onerror="document.title=\'ran\'">',
  ])('%j', (text) => {
    expect(html(text.replace('‸', '')).after('ab').run('input', 'Z').saved()).toBe(text.replace('‸', 'Z'));
  });
});

describe('a structural edit follows the habits of the file', () => {
  const cases: [string, string, (document: OpenDocument) => OpenDocument, string][] = [
    [
      'indentation',
      '<ul>\n\t<li>a</li>\n</ul>',
      (it) => it.after('a').run('enter').type('b'),
      '<ul>\n\t<li>a</li>\n\t<li>b</li>\n</ul>',
    ],
    ['tag case', '<P>a <B>b</B> c</P>', (it) => it.select('c').run('bold'), '<P>a <B>b</B> <B>c</B></P>'],
    [
      'quoting',
      "<p class='k'>a</p>",
      (it) => it.select('a').run('link', { href: '/u' }),
      "<p class='k'><a href='/u'>a</a></p>",
    ],
    [
      'line ends',
      '<p>ab</p>\r\n<p>c</p>\r\n',
      (it) => it.after('a').run('enter'),
      '<p>a</p>\r\n<p>b</p>\r\n<p>c</p>\r\n',
    ],
    ['void elements', '<p>ab<br />c</p>', (it) => it.after('a').run('softBreak'), '<p>a<br />b<br />c</p>'],
    [
      'an id is not doubled',
      '<p id="i">ab</p>\n',
      (it) => it.after('a').run('enter'),
      '<p id="i">a</p>\n<p>b</p>\n',
    ],
    ['markup is escaped', '<p>a</p>', (it) => it.after('a').type('<i>&amp;'), '<p>a&lt;i&gt;&amp;amp;</p>'],
    ['spaces in a row survive', '<p>ab</p>', (it) => it.after('a').type('   '), '<p>a &nbsp; b</p>'],
  ];
  test.each(cases)('%s', (_, before, edit, after) => {
    const edited = edit(html(before));
    expect(edited.saved()).toBe(after);
    expect(html(after).notation()).toBe(edited.notation());
  });
});

test.each(['<p>x<a id="k"></a>y</p>', '<p><a name="k">xy</a></p>'])(
  'a link over the anchor in %s is not cut short',
  (text) => {
    const saved = html(text).select('x', 'y').run('link', { href: '/u' }).saved();
    expect(html(saved).select('y').editor.query('link').value).toBe('/u');
    expect(saved).toContain('"k"');
  },
);

test('a block that is rewritten leaves no tag open for its neighbours', () => {
  const saved = html('<div><pre>\na\n</pre><P>b</div>').after('a').run('codeLanguage', 'js').saved();
  expect(saved).toMatch(/^<div><pre><code class="language-js">a\n?<\/code><\/pre><P>b<\/div>$/);
});

describe('the block filler', () => {
  test('is a no-break space in data', () => {
    expect(html('<p>a</p>\n').after('a').run('enter').saved()).toBe('<p>a</p>\n<p>&nbsp;</p>\n');
  });
  test.each(['<p>&nbsp;</p>', '<p><br></p>'])('in %s is not in the model', (text) => {
    expect(html(text).notation()).toBe('<paragraph></paragraph>');
  });
  test('keeps a last line break from vanishing', () => {
    const saved = html('<p></p>').run('softBreak').saved();
    expect([saved, html(saved).notation()]).toEqual([
      '<p><br>&nbsp;</p>',
      '<paragraph><softBreak></softBreak></paragraph>',
    ]);
  });
});

test('the shortcut for plain blocks agrees with the parser', () => {
  const part = fc.constantFrom(
    ...'a| |\r\n|&amp;|&copy|&nbsp;|<b>|</b>|<em>|</em>|<a href="&lt;">|</a>|<br>|<span class="k">|</span>|<img src="i" src="j">|<'.split(
      '|',
    ),
  );
  fc.assert(
    fc.property(fc.constantFrom('p', 'div', 'li'), fc.array(part, { maxLength: 7 }), (tag, parts) => {
      // The shortcut does not know an end tag with a space in it.
      const [quick, full] = ['', ' '].map((space) =>
        html(`<${tag}>${parts.join('')}</${tag}${space}>\n<h2>${parts.join('')}</h2${space}> x`).notation(),
      );
      expect(quick).toBe(full);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the style sheets of a page are found wherever they stand', () => {
  expect(html('<style>a{}</style><p>x</p><style media="print">b{}</style>').source.styleSheets).toEqual([
    'a{}',
    '@media print {b{}}',
  ]);
});
