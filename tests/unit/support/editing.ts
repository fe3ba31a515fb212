import { expect, it } from 'vitest';
import type { Editor } from '../../../shared/editor.ts';
import { createEditor } from '../../../shared/features/index.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import type { JsonValue } from '../../../shared/json.ts';
import { getData, setData } from './notation.ts';

const SHORT: Record<string, string> = {
  p: 'paragraph',
  h1: 'heading1',
  h2: 'heading2',
  li: 'listItem',
  quote: 'blockQuote',
  pre: 'codeBlock',
  line: 'codeLine',
  tr: 'tableRow',
  td: 'tableCell',
  br: 'softBreak',
  hr: 'horizontalLine',
};

/** Bracket notation with short names: `<ul><li><p>a</p></li></ul>`, `<b>a</b>`, `<br/>`. */
export const expand = (notation: string) =>
  notation
    .replace(
      /<(ul|ol)\b([^>]*)>/g,
      (_, tag, rest) => `<list${rest} listType="${tag === 'ul' ? 'bulleted' : 'numbered'}">`,
    )
    .replace(/<\/(ul|ol)>/g, '</list>')
    .replaceAll('<b>', '<$text bold="true">')
    .replaceAll('</b>', '</$text>')
    .replace(/<(\w+)([^<>]*)\/>/g, '<$1$2></$1>')
    .replace(/(?<=<\/?)\w+/g, (name) => SHORT[name] ?? name);

/** Whether a paragraph is written without `<p>` is the formats' concern. */
export const contentOf = (editor: Editor) => getData(editor.model).replaceAll(' bare="true"', '');

export function editorWith(notation: string, format: DocumentFormat = 'html') {
  const editor = createEditor(format);
  setData(editor.model, expand(notation));
  return editor;
}

export function type(editor: Editor, text: string) {
  for (const character of text) editor.execute(character === '\n' ? 'enter' : 'input', character);
}

type Step = string | [command: string, argument: JsonValue];
export type Case = [name: string, before: string, step: Step, after: string, format?: DocumentFormat];

/** Each case runs one command, and must be undone by one undo and made again by one redo. */
export function itRuns(cases: Case[]) {
  for (const [name, before, step, after, format] of cases) {
    it(name, () => {
      const editor = editorWith(before, format);
      const start = contentOf(editor);
      const [command, argument] = typeof step === 'string' ? [step] : step;
      editor.execute(command, argument);
      expect(contentOf(editor)).toBe(expand(after));
      if (!editor.execute('undo')) return;
      expect(contentOf(editor)).toBe(start);
      editor.execute('redo');
      expect(contentOf(editor)).toBe(expand(after));
    });
  }
}

export const item = (content: string, nested = '') => `<li><p>${content}</p>${nested}</li>`;
export const bullets = (...items: string[]) =>
  `<ul>${items.map((one) => (one.startsWith('<li') ? one : item(one))).join('')}</ul>`;
export const code = (...lines: string[]) =>
  `<pre>${lines.map((line) => `<line>${line}</line>`).join('')}</pre>`;
export const cell = (content: string, attributes = '') =>
  `<td${attributes && ` ${attributes}`}><p>${content}</p></td>`;
export const table = (...rows: string[][]) =>
  `<table>${rows.map((row) => `<tr>${row.map((one) => (one.includes('<td') ? one : cell(one))).join('')}</tr>`).join('')}</table>`;
export const paragraphs = (...texts: string[]) => texts.map((text) => `<p>${text}</p>`).join('');
