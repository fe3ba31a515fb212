import { expect, test } from 'vitest';
import { toolsFor } from '../../../main/formats/tools.ts';
import type { Editor } from '../../../shared/editor.ts';
import { noDefinitions } from '../../../shared/markdown/block-parser.ts';
import { readMarkdown } from '../../../shared/markdown/read.ts';
import type { ElementJSON, ModelElement, NodeJSON } from '../../../shared/model/element.ts';
import { specExamples } from '../formats/corpus.ts';
import { open } from '../formats/support.ts';
import { type } from '../support/editing.ts';

const SPELLING_ONLY = ['bare', 'autolink', 'spelling', 'endsLine'];
/** A line that starts with white space, or has it after a container's mark beyond the usual space. */
const RESTS_ON_INDENTATION = /^(?:[ \t]+\S|(?:>|[-+*]|\d+[.)])+(?: {2}|\t| \t))/m;

const attributesOf = ({ attributes = {} }: NodeJSON) =>
  JSON.stringify(
    Object.entries(attributes)
      .filter(([key]) => !SPELLING_ONLY.includes(key))
      .sort(),
  );

/** Empty paragraphs and the spaces at a paragraph's edges are left out, since a file has neither. */
function structureOf(element: ElementJSON, endsParagraphs: boolean): string {
  const { name, children = [] } = element;
  const wrap = (content: string) => `<${name}${attributesOf(element)}>${content}</>`;
  const parts = children.map((child) => {
    if ('name' in child) return structureOf(child, endsParagraphs);
    if (child.attributes?.endsLine && endsParagraphs && name === 'paragraph') return '\0';
    return child.attributes && attributesOf(child) !== '[]'
      ? [...child.data].map((character) => `${attributesOf(child)}${character}`).join('')
      : child.data;
  });
  if (name === 'codeLine') return wrap(parts.join(''));
  const lines = parts
    .join('')
    .split('\0')
    .map((line) => line.trim());
  return (name === 'paragraph' ? lines.filter(Boolean) : lines).map(wrap).join('');
}

/** All that an element holds: its text, and its attributes but for those that only say what kind it is. */
function charactersOf(node: NodeJSON): string {
  const { linkHref, linkTitle, src, alt, title, tex, source, language, spelling, keptWrappers } =
    node.attributes ?? {};
  const held = [linkHref, linkTitle, src, alt, title, tex, source, language, spelling].join('');
  const content = 'data' in node ? node.data : (node.children ?? []).map(charactersOf).join('');
  return content + held + (keptWrappers ? JSON.stringify(keptWrappers) : '');
}

const textOf = (node: NodeJSON): string =>
  'data' in node ? node.data : (node.children ?? []).map(textOf).join('');

/** The Enter that ends an example opens another item, row or line, which is no part of the example. */
function dropOpenedLine(editor: Editor): void {
  const { model } = editor;
  const { parent, nodeBefore } = model.selection.main.head;
  const block = parent as ModelElement;
  if (nodeBefore?.name === 'softBreak' || (block.isEmpty && block.parent?.name === 'tableCell')) {
    editor.execute('enter');
    return;
  }
  const isItem = block.parent?.name === 'listItem' && block.parent.childCount === 1;
  const opened = isItem ? (block.parent as ModelElement) : block.name === 'codeLine' ? block : undefined;
  if (block.isEmpty && opened?.previousSibling) model.change((writer) => writer.remove(opened));
}

const results = specExamples()
  .filter(({ name }) => !name.startsWith('outside'))
  .map(({ name, markdown }) => {
    const { editor, saved } = open('', 'markdown');
    type(editor, markdown);
    dropOpenedLine(editor);
    const typed = editor.model.root.toJSON();
    const read = readMarkdown(markdown, noDefinitions(), toolsFor('markdown'));
    const isSame = (endsParagraphs: boolean) =>
      structureOf(typed, false) === structureOf(read, endsParagraphs);
    return {
      name,
      markdown,
      typed,
      read,
      saved,
      isExact: isSame(false),
      isRight: isSame(false) || isSame(true),
    };
  });

test('typing an example key by key loses no character of its text', () => {
  const losses = results.flatMap(({ name, markdown, typed, read, saved }) => {
    const [text, held] = [textOf(read).replace(/\s/g, ''), charactersOf(typed)];
    const isShort = (pool: string, character: string) =>
      pool.split(character).length < text.split(character).length;
    // What the example has as text and typing took for a mark must be in the file as that mark.
    const lost = [...new Set(text)].filter(
      (character) => isShort(held, character) && isShort(saved(), character),
    );
    return lost.length > 0 ? [`${name} ${JSON.stringify(markdown)} lost ${lost.join('')}`] : [];
  });
  expect(losses).toEqual([]);
});

test('most examples come out with their structure', () => {
  const flat = results.filter(({ markdown }) => !RESTS_ON_INDENTATION.test(markdown));
  const count = (some: typeof results, key: 'isExact' | 'isRight') => some.filter((one) => one[key]).length;
  if (process.env.DECKLE_TYPING_REPORT) {
    for (const { name, markdown, typed, isRight } of flat)
      if (!isRight)
        console.log(
          name,
          JSON.stringify(markdown),
          structureOf(typed, false).replace(/\[\]>/g, '>').slice(0, 150),
        );
    for (const some of [results, flat])
      console.log(
        `Of ${some.length}: ${count(some, 'isExact')} exact, ${count(some, 'isRight')} if Enter ends a paragraph`,
      );
  }
  // Enter ends a paragraph, so one that has several lines in the example is typed as several paragraphs.
  expect(count(flat, 'isRight') / flat.length).toBeGreaterThanOrEqual(0.9);
});
