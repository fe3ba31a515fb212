import { describe, expect, test } from 'vitest';
import { cleanPastedView } from '../../../shared/features/clipboard/clean.ts';
import { createEditor } from '../../../shared/features/index.ts';
import { parseHtmlFragment } from '../../../shared/html/parse.ts';
import { writeHtml } from '../../../shared/html/write.ts';
import { corpus } from '../formats/corpus.ts';

const { conversion } = createEditor('html');

function pasted(html: string) {
  return writeHtml(
    conversion.childrenToView(conversion.upcast.toFragment(cleanPastedView(parseHtmlFragment(html)))),
  );
}

const wordItem = (level: number, marker: string, text: string) =>
  `<p style="mso-list:l0 level${level} lfo1"><span style="mso-list:Ignore">${marker}</span>${text}</p>`;

test.each([
  [
    'a Word list',
    wordItem(1, '1.', 'A') + wordItem(2, 'o', 'B'),
    '<ol><li><p>A</p><ul><li>B</li></ul></li></ol>',
  ],
  [
    'a Word list that starts late',
    wordItem(1, 'iii.', 'A') + wordItem(1, 'iv.', 'B'),
    '<ol start="3" style="list-style-type:lower-roman;"><li>A</li><li>B</li></ol>',
  ],
  [
    'a Word list that goes on after a deeper one',
    wordItem(1, '1.', 'A') + wordItem(3, '·', 'B') + wordItem(2, '·', 'C'),
    '<ol><li><p>A</p><ul><li>B</li></ul><ul><li>C</li></ul></li></ol>',
  ],
  [
    'Google Docs',
    '<b style="font-weight:normal"><p>a <span style="font-weight:700">b</span></p></b>',
    '<p>a <strong>b</strong></p>',
  ],
  [
    'Excel’s classes',
    '<style>.xl1{font-style:italic;background:yellow;mso-a:b}</style><table><tr><td class=xl1 x:num>1</table>',
    '<table><tbody><tr><td style="background:yellow;"><em>1</em></td></tr></tbody></table>',
  ],
  [
    'a page’s own font and ink',
    '<div style="color:#222;font-family:Arial">long text <i style="color:red;font-family:Menlo">b</i></div>',
    '<p>long text <span style="color:red;font-family:Menlo;"><em>b</em></span></p>',
  ],
  [
    'code',
    '<pre class="language-js"><span class="k">a</span>\n  b</pre>',
    '<pre><code class="language-js">a\n  b</code></pre>',
  ],
  [
    'a link around blocks',
    '<a href="/u"><h2>a</h2><div>b</div></a>',
    '<h2><a href="/u">a</a></h2><p><a href="/u">b</a></p>',
  ],
  [
    'a typeset formula',
    '<p>a <span class="katex"><math><annotation encoding="application/x-tex">x&lt;1</annotation></math><span class="katex-html">x</span></span></p>',
    '<p>a <span class="math inline">\\(x&lt;1\\)</span></p>',
  ],
  [
    'what would run',
    '<p onclick="a()">a<script>b()</script><iframe src="/c"></iframe><a href=" java\tscript:d()">d</a><img src="x" onerror="e()"></p>',
    '<p>ad<img src="x"></p>',
  ],
])('%s', (_, html, clean) => expect(pasted(html)).toBe(clean));

describe('real clipboards lose no word and keep no vendor markup', () => {
  const lettersOf = (html: string) => parseHtmlFragment(html).textContent.replace(/\s/g, '');
  for (const { name, bytes } of corpus('clipboard')) {
    test(name, () => {
      const clean = pasted(bytes.toString());
      expect(lettersOf(clean)).toBe(
        lettersOf(bytes.toString().replace(/<!\[if !supportLists\]>[^]*?<!\[endif\]>/g, '')),
      );
      expect(clean).not.toMatch(/mso-|<\w+:|<!|class=|docs-internal|data-|<font|<div|<style/i);
    });
  }
});
