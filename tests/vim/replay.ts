import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Editor } from '../../shared/editor.ts';
import { createEditor } from '../../shared/features/index.ts';
import { cellAt } from '../../shared/selection/row-selection.ts';
import { splitKeys } from '../../shared/vim/grammar.ts';
import type { VimHost } from '../../shared/vim/state.ts';
import { Vim } from '../../shared/vim/vim.ts';
import type { Sequence } from './generate.ts';

export const RECORDINGS = fileURLToPath(new URL('recordings.jsonl', import.meta.url));

export interface Recording extends Sequence {
  readonly seed: number;
  readonly after: string[];
  readonly cursor: [row: number, column: number];
}

export const readRecordings = (file = RECORDINGS): Recording[] =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Vim with no window, and a way to type at it. */
export function startVim(editor: Editor, host: Partial<VimHost> = {}) {
  const ignore = () => undefined;
  const vim = new Vim(editor, {
    moveOnScreen: (from) => from,
    writeClipboard: ignore,
    save: ignore,
    close: ignore,
    saveAndClose: ignore,
    ...host,
  });
  return { vim, press: (keys: string) => splitKeys(keys).forEach((key) => vim.press(key)) };
}

export function replay({ lines, keys }: Sequence) {
  const children = lines.map((data) => ({ name: 'paragraph', children: [{ data }] }));
  const editor = createEditor('text', { root: { name: '$root', children }, markers: [] });
  const { vim, press } = startVim(editor);
  press(`${keys}<Esc>`);
  const { row, column } = cellAt(editor.schema, vim.cursor!);
  return {
    after: editor.model.root.getChildElements().map((line) => line.getFlatText()),
    cursor: [row.block.index, column],
  };
}
