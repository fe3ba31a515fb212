// Generated documents. A block has about 50 words, and is one line of its file.
import { readDocument, writeDocument } from '../../main/formats/index.ts';
import { createEditor, Row } from '../../shared/index.ts';
import { createRandom } from '../unit/support/random.ts';

const WORDS =
  `the of and to in a is that for it as was with be by on not he this are or his from at which but have an they
  you were their one all we can her has there been if more when will would who so no river letter morning window paper
  garden question between another something remember important afternoon`.split(/\s+/);

function createWriter() {
  const { pick } = createRandom(1);
  return (count: number) => Array.from({ length: count }, () => pick(WORDS)).join(' ');
}

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index));

/** Of every twenty blocks one is a heading and two are list items. Paragraphs have bold, italic or a link. */
export function generate(blocks: number, format: 'html' | 'md') {
  const words = createWriter();
  const marks = {
    html: [
      (text: string) => `<strong>${text}</strong>`,
      (text: string) => `<em>${text}</em>`,
      (text: string) => `<a href="https://example.org/">${text}</a>`,
    ],
    md: [
      (text: string) => `**${text}**`,
      (text: string) => `*${text}*`,
      (text: string) => `[${text}](https://example.org/)`,
    ],
  }[format];
  const lines = times(blocks, (index) => {
    const place = index % 20;
    if (place === 1) return format === 'md' ? `## ${words(6)}\n` : `<h2>${words(6)}</h2>`;
    const text = `${words(22)} ${marks[index % 3](words(3))} ${words(27)}.`;
    if (place === 11) return format === 'md' ? `- ${text}` : `<ul><li>${text}</li>`;
    if (place === 12) return format === 'md' ? `- ${text}\n` : `<li>${text}</li></ul>`;
    return format === 'md' ? `${text}\n` : `<p>${text}</p>`;
  });
  return `${lines.join('\n')}\n`;
}

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';

/** By name: a file name, and its content. */
export function awkwardShapes(): Record<string, () => [string, string]> {
  const words = createWriter();
  const lines = (count: number, make: (index: number) => string) => times(count, make).join('\n');
  return {
    'All in one wrapper': () => ['wrapper.html', `<div>${generate(20_000, 'html')}</div>`],
    'One list of 20,000 items': () => [
      'list.html',
      `<ol>${lines(20_000, () => `<li>${words(50)}</li>`)}</ol>`,
    ],
    'A table of 5,000 rows': () => [
      'table.html',
      `<table>${lines(5000, () => `<tr>${lines(4, () => `<td>${words(4)}</td>`)}</tr>`)}</table>`,
    ],
    'A code block of 100,000 lines': () => [
      'code.md',
      `\`\`\`js\n${lines(100_000, (index) => `const a${index} = '${words(5)}';`)}\n\`\`\`\n`,
    ],
    'A text file of 100,000 lines': () => ['lines.txt', `${lines(100_000, () => words(10))}\n`],
    '500 images': () => [
      'images.html',
      lines(500, () => `<p>${words(50)}</p><p><img src="${PIXEL}" width="400" height="200">${words(2)}</p>`),
    ],
    '5,000 footnotes': () => [
      'notes.md',
      `${lines(5000, (index) => `${words(50)}[^${index}]\n`)}\n${lines(5000, (index) => `[^${index}]: ${words(10)}\n`)}`,
    ],
    '5,000 comments': () => ['comments.html', withComments(5000)],
    'One paragraph of 1 MB': () => ['paragraph.html', `<p>${words(200_000).slice(0, 1e6)}</p>`],
  };
}

function withComments(count: number) {
  const { snapshot } = readDocument(Buffer.from(generate(count, 'html')), 'html');
  const editor = createEditor('html', snapshot);
  const { model } = editor;
  for (let row: Row | null = Row.at(model.schema, model.selection.main.head); row; row = row.next) {
    const caret = row.start;
    model.change((writer) => writer.setSelection(caret));
    editor.execute('addComment', { text: 'Is this right?', author: 'Reader' });
  }
  return Buffer.from(writeDocument(model, 'html', undefined)).toString();
}
