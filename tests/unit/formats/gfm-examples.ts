// What GFM adds to CommonMark, with the HTML that its rules call for.
const row = (tag: string, ...cells: string[]) =>
  `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
const table = (head: string[], ...body: string[][]) =>
  `<table><thead>${row('th', ...head)}</thead>${
    body.length > 0 ? `<tbody>${body.map((cells) => row('td', ...cells)).join('')}</tbody>` : ''
  }</table>`;
const link = (text: string, href = text) => `<a href="${href}">${text}</a>`;

export const GFM_EXAMPLES: [name: string, markdown: string, html: string][] = [
  ['table', '| Tea | Cups |\n| --- | --- |\n| green | two |\n', table(['Tea', 'Cups'], ['green', 'two'])],
  ['table without edges', 'Tea | Cups\n:-: | --:\ngreen | two\n', table(['Tea', 'Cups'], ['green', 'two'])],
  ['table without a body', '| Tea | Cups |\n|-|-|\n', table(['Tea', 'Cups'])],
  [
    'table with uneven rows',
    '| Tea | Cups |\n|-|-|\n| green |\n| black | one | spare |\n',
    table(['Tea', 'Cups'], ['green', ''], ['black', 'one']),
  ],
  [
    'table with escaped pipes',
    '| Shell |\n|-|\n| `ls \\| wc` |\n| **this \\| that** |\n',
    table(['Shell'], ['<code>ls | wc</code>'], ['<strong>this | that</strong>']),
  ],
  [
    'table ended by a quote',
    '| Tea |\n|-|\n| green |\n> hot\n',
    `${table(['Tea'], ['green'])}<blockquote><p>hot</p></blockquote>`,
  ],
  ['too few dashes for a table', '| Tea | Cups |\n| --- |\n', '<p>| Tea | Cups |\n| --- |</p>'],
  ['strikethrough', 'Due ~~Monday~~ Friday\n', '<p>Due <del>Monday</del> Friday</p>'],
  ['strikethrough across paragraphs', 'Due ~~Monday\n\nnoon~~\n', '<p>Due ~~Monday</p><p>noon~~</p>'],
  [
    'tasks',
    '- [x] wash\n- [ ] dry\n',
    '<ul><li><input type="checkbox" checked disabled> wash</li><li><input type="checkbox" disabled> dry</li></ul>',
  ],
  [
    'bare www',
    'Try www.example.org/tea.\n',
    `<p>Try ${link('www.example.org/tea', 'http://www.example.org/tea')}.</p>`,
  ],
  [
    'bare address in brackets',
    '(see https://example.org/Tea_(drink))\n',
    `<p>(see ${link('https://example.org/Tea_(drink)')})</p>`,
  ],
  [
    'bare mail address',
    'Ask tea@example.org.\n',
    `<p>Ask ${link('tea@example.org', 'mailto:tea@example.org')}.</p>`,
  ],
  [
    'footnote',
    'Steep it.[^time]\n\n[^time]: Three minutes.\n',
    '<p>Steep it.<sup><a href="#fn-time">1</a></sup></p><section><ol><li><p>Three minutes.</p></li></ol></section>',
  ],
];
