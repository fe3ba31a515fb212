import { describe, expect, test } from 'vitest';
import { copySelection } from '../../../shared/features/clipboard/copy.ts';
import { exportClip } from '../../../shared/features/clipboard/transfer.ts';
import { open } from './support.ts';

const pasted = (html: string, more = {}) =>
  open('', 'markdown')
    .run('paste', { html, text: 'x', ...more })
    .saved()
    .trimEnd();
const converted = (html: string) => open(html, 'html').as('markdown').toString().trimEnd();

const fence = (language = '', code = 'if a:\n\n    42') => `\`\`\`${language}\n${code}\n\`\`\``;
const LINES = ['<span style="color:#c586c0">if</span> a:', '', '    <span class="hljs-number">42</span>'];
const each = (line: (code: string, number: number) => string, joint = '') =>
  LINES.map((code, index) => line(code, index + 1)).join(joint);
const CODE = LINES.join('\n');
const MONO = `font-family: Consolas, 'Courier New', monospace; white-space: pre;`;
const MATHML = '<math><mfrac><msup><mi>x</mi><mn>2</mn></msup><mi>y</mi></mfrac></math>';
const katex = (tex: string) =>
  `<span class="katex"><span class="katex-mathml"><math><semantics><mi>x</mi><annotation encoding="application/x-tex">${tex}</annotation></semantics></math></span><span class="katex-html" aria-hidden="true">x2</span></span>`;

describe.each([
  ['pasting', pasted],
  ['converting', converted],
])('%s', (_, markdownOf) => {
  test.each([
    [
      'VS Code',
      `<div style="${MONO}">${each((code) => (code ? `<div>${code}</div>` : '<br>'))}</div>`,
      fence(),
    ],
    ['spans and newlines', `<div style="${MONO}"><span>if a:</span>\n\n    <span>42</span></div>`, fence()],
    [
      'JetBrains',
      `<div style="background-color:#1e1f22"><pre style="font-family:'JetBrains Mono',monospace">${each((code) => code.replace('    ', '&nbsp;'.repeat(4)), '<br>')}</pre></div>`,
      fence(),
    ],
    ['lines with nothing around them', each((code) => `<div style="${MONO}">${code}</div>`), fence()],
    [
      'lines that inherit their font',
      `<div style="font-family:monospace">${each((code) => `<div style="white-space:pre">${code}</div>`)}</div>`,
      fence(),
    ],
    ['code as a block', `<code style="display:block;white-space:pre">${CODE}</code>`, fence()],
    ['a div for each line', '<pre><code><div>aa</div><div>  bb</div></code></pre>', fence('', 'aa\n  bb')],
    [
      'GitHub’s table',
      `<table class="highlight" data-tagsearch-lang="Python">${each((code, n) => `<tr><td class="blob-num" data-line-number="${n}">${n}</td>\n<td class="blob-code">${code || '\n'}</td></tr>`)}</table>`,
      fence('python'),
    ],
    [
      'GitHub’s README',
      `<div class="highlight highlight-source-python"><pre>${CODE}</pre></div>`,
      fence('python'),
    ],
    [
      'Pygments’ table',
      `<div class="highlight-python"><table class="highlighttable"><tr><td class="linenos"><div class="linenodiv"><pre>1\n2\n3</pre></div></td><td class="code"><div class="highlight"><pre>${CODE}\n</pre></div></td></tr></table></div>`,
      fence('python'),
    ],
    ['a table without classes', `<table><tr><td><pre>9\n10\n11</pre><td><pre>${CODE}</pre></table>`, fence()],
    [
      'Pygments’ spans',
      `<pre>${each((code, n) => `<span class="linenos">${n} </span>${code}\n`)}</pre>`,
      fence(),
    ],
    [
      'numbers that cannot be selected',
      `<pre>${each((code, n) => `<span style="display:flex"><span style="user-select:none">${n}</span><span>${code}\n</span></span>`)}</pre>`,
      fence(),
    ],
    [
      'Prism',
      `<pre class="line-numbers language-python"><code>${CODE}<span class="line-numbers-rows"><span></span></span></code><button>Copy</button></pre>`,
      fence('python'),
    ],
    ['a number as the only code', '<pre class="line-numbers"><code>1\n2</code></pre>', fence('', '1\n2')],
    [
      'spans as lines',
      `<pre><code>${each((code) => `<span class="line">${code}</span>`)}</code></pre>`,
      fence(),
    ],
    [
      'highlight.js',
      `<pre><code class="hljs python"><table class="hljs-ln">${each((code, n) => `<tr><td class="hljs-ln-numbers"><div class="hljs-ln-n">${n}</div></td><td class="hljs-ln-code">${code}</td></tr>`)}</table></code></pre>`,
      fence('python'),
    ],
    [
      'CodeMirror 6',
      `<div class="cm-scroller"><div class="cm-gutters">${each((_, n) => `<div>${n}</div>`)}</div>\n<div class="cm-content" data-language="python">${each((code) => `<div class="cm-line">${code || '<br>'}</div>`, '\n')}</div></div>`,
      fence('python'),
    ],
    [
      'CodeMirror 5',
      each(
        (code, n) =>
          `<div><div class="CodeMirror-gutter-wrapper">${n}</div><pre class="CodeMirror-line">${code || '\u200B'}</pre></div>`,
      ),
      fence(),
    ],
    [
      'Monaco',
      '<div class="view-lines"><div class="view-line" style="top:19px">&nbsp;&nbsp;b</div><div class="view-line" style="top:0px">a</div></div>',
      fence('', 'a\n  b'),
    ],
    ['two listings', '<div><pre>a</pre><pre>b</pre></div>', `${fence('', 'a')}\n\n${fence('', 'b')}`],
    [
      'a table of the author’s',
      '<table><tr><td>1<td><code>a</code><tr><td>2<td><code>b</code></table>',
      '| 1 | `a` |\n| --- | --- |\n| 2 | `b` |',
    ],
    ['KaTeX', `<p>a ${katex('x^2')} b</p>`, 'a $x^2$ b'],
    [
      'displayed KaTeX',
      `<p>a <span class="katex-display">${katex('x^2')}</span> b</p>`,
      'a\n\n$$\nx^2\n$$\n\nb',
    ],
    [
      'MathJax 2',
      `<p>a <span class="MathJax_Preview">x</span><span class="MathJax"><nobr>x</nobr>${MATHML}</span><script type="math/tex">x<1</script></p>`,
      'a $x<1$',
    ],
    [
      'MathJax 3',
      `<mjx-container class="MathJax" display="true"><mjx-math></mjx-math><mjx-assistive-mml>${MATHML}</mjx-assistive-mml></mjx-container>`,
      '$$\n\\frac{x^{2}}{y}\n$$',
    ],
    [
      'Wikipedia',
      '<p><span class="mwe-math-element"><span class="mwe-math-mathml-inline" style="display:none"><math alttext="{\\displaystyle x}"></math></span><img class="mwe-math-fallback-image-inline" src="x.svg"></span></p>',
      '$x$',
    ],
    [
      'colours and fonts',
      '<p>a <span style="color:red;font-size:30px">b</span> <font face="Arial">c</font></p>',
      'a b c',
    ],
    ['the size of an image', '<p><img src="a.png" width="20" class="b"></p>', '![](a.png)'],
    [
      'Google Docs',
      '<b style="font-weight:normal"><p>a <span style="font-weight:700">b</span></p></b>',
      'a **b**',
    ],
    ['a Word list', '<p style="mso-list:l0 level1"><span style="mso-list:Ignore">·</span>a</p>', '- a'],
    [
      'what is hidden',
      '<style>.x,.tab{display:none} .tab.on{display:block} @media print{.y{display:none}}</style><p>a <span hidden>1</span> <i class="x">2</i><!--3--> <span class="tab on y">b</span></p><ul><li style="visibility:hidden">4</ul>',
      'a b',
    ],
  ])('%s', (_, html, markdown) => expect(markdownOf(html)).toBe(markdown));
});

test.each([
  ['python', fence('python', 'if a:\n\tb')],
  ['typescriptreact', fence('tsx', 'if a:\n\tb')],
  ['plaintext', fence('', 'if a:\n\tb')],
])('an editor’s mode %s gives the language, and its text the tabs', (editorMode, markdown) => {
  expect(pasted('<div>if a:</div>', { text: 'if a:\r\n\tb', editorMode })).toBe(markdown);
});

test('one line of code that is pasted into a sentence is inline code', () => {
  const document = open('Call it.\n', 'markdown').select('it');
  expect(document.run('paste', { text: 'run()', editorMode: 'go' }).saved()).toBe('Call `run()`.\n');
});

test('a copy from an HTML document brings no styling into Markdown', () => {
  const { editor } = open('<p>a <span class="k" style="color:red">b</span> c</p>', 'html').select('a', 'c');
  const data = exportClip(editor, copySelection(editor.model)!);
  expect(open('', 'markdown').run('paste', data).saved().trimEnd()).toBe('a b c');
});
