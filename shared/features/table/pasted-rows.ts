// Plain text that is rows of a table, pasted into a cell.
import { elementAround } from '../../commands/element-attribute.ts';
import type { Editor } from '../../editor.ts';
import { ModelElement } from '../../model/element.ts';
import { ModelDocumentFragment } from '../../model/fragment.ts';
import type { ModelChild } from '../../model/node.ts';
import { ModelText } from '../../model/text.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../schema/definitions.ts';
import { readPastedMarkdown } from '../clipboard/paste-markdown.ts';
import { splitLines } from '../clipboard/plain-text.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from './names.ts';
import { getSelectedCells } from './selection.ts';

/** A table of piped rows or tab-separated lines. Null for other text, and where the selection takes no cells. */
export function readPastedRows(editor: Editor, text: string): ModelDocumentFragment | null {
  if (!takesCells(editor)) return null;
  const lines = splitLines(text);
  while (lines.at(-1) === '') lines.pop();
  const piped = splitAtPipes(lines);
  const rows = piped ?? splitAtTabs(lines);
  if (!rows || rows.flat().length < 2) return null;
  const toCell = (source: string): ModelElement => {
    // A star from a spreadsheet is only a star.
    const marked = piped && readPastedMarkdown(editor, source);
    const content: ModelChild[] = marked?.removeChildren() ?? (source ? [new ModelText(source)] : []);
    return new ModelElement(TABLE_CELL, undefined, new ModelElement(PARAGRAPH, { bare: true }, content));
  };
  const children = rows.map((cells) => new ModelElement(TABLE_ROW, undefined, cells.map(toCell)));
  return new ModelDocumentFragment([new ModelElement(TABLE, undefined, children)]);
}

/** Code takes text as it is, and several carets take a line each. */
function takesCells({ model, schema }: Editor): boolean {
  if (getSelectedCells(model).length > 0) return true;
  const { selection } = model;
  const { main, regions } = selection;
  const isCode = !schema.checkChild(main.from, SOFT_BREAK) || selection.hasAttribute('code');
  return regions.length === 1 && !isCode && Boolean(elementAround(main, TABLE_CELL));
}

function splitAtPipes(lines: readonly string[]): string[][] | null {
  const trimmed = lines.map((line) => line.trim());
  if (!trimmed.every((line) => /^\|.*[^\\]\|$/.test(line))) return null;
  const rows = trimmed.map((line) =>
    line
      .slice(1, -1)
      .split(/(?<!\\)\|/)
      .map((cell) => cell.trim().replaceAll('\\|', '|')),
  );
  const hasRule = rows[1]?.every((cell) => /^:?-+:?$/.test(cell));
  return rows.filter((_, index) => !hasRule || index !== 1);
}

/** Tabs that only indent lines do not part cells. */
function splitAtTabs(lines: readonly string[]): string[][] | null {
  const isTable = lines.every((line) => line.includes('\t')) && lines.some((line) => /[^\t]\t/.test(line));
  return isTable ? lines.map((line) => line.split('\t')) : null;
}
