// The one list of commands. Menus, toolbar, palette, context menu and shortcut sheet all name its entries.
// It is apart from the engine's list of features, so that main can build its menus before it loads the engine.
import { BASIC_STYLES_ENTRIES } from '../features/basic-styles/entries.ts';
import { BLOCK_FORMAT_ENTRIES } from '../features/block-format/entries.ts';
import { BLOCK_QUOTE_ENTRIES } from '../features/block-quote/entries.ts';
import { CARETS_ENTRIES } from '../features/carets/entries.ts';
import { CLIPBOARD_ENTRIES } from '../features/clipboard/entries.ts';
import { CODE_BLOCK_ENTRIES } from '../features/code-block/entries.ts';
import { COMMENT_ENTRIES } from '../features/comment/entries.ts';
import { FIND_ENTRIES } from '../features/find/entries.ts';
import { FONT_ENTRIES } from '../features/font/entries.ts';
import { FOOTNOTE_ENTRIES } from '../features/footnote/entries.ts';
import { HEADING_ENTRIES } from '../features/heading/entries.ts';
import { HISTORY_ENTRIES } from '../features/history/entries.ts';
import { HORIZONTAL_LINE_ENTRIES } from '../features/horizontal-line/entries.ts';
import { IMAGE_ENTRIES } from '../features/image/entries.ts';
import { INDENT_ENTRIES } from '../features/indent/entries.ts';
import { LINK_ENTRIES } from '../features/link/entries.ts';
import { LIST_ENTRIES } from '../features/list/entries.ts';
import { MATH_ENTRIES } from '../features/math/entries.ts';
import { OUTLINE_ENTRIES } from '../features/outline/entries.ts';
import { SOURCE_ENTRIES } from '../features/source/entries.ts';
import { SPELLING_ENTRIES } from '../features/spelling/entries.ts';
import { TABLE_ENTRIES } from '../features/table/entries.ts';
import { TRACKED_CHANGES_ENTRIES } from '../features/tracked-changes/entries.ts';
import { WORD_ENTRIES } from '../features/word/entries.ts';
import { APP_ENTRIES } from './app-entries.ts';
import type { CommandEntry } from './entry.ts';

const COMMANDS = {
  ...APP_ENTRIES,
  ...HISTORY_ENTRIES,
  ...CLIPBOARD_ENTRIES,
  ...CARETS_ENTRIES,
  ...FIND_ENTRIES,
  ...BASIC_STYLES_ENTRIES,
  ...FONT_ENTRIES,
  ...HEADING_ENTRIES,
  ...BLOCK_FORMAT_ENTRIES,
  ...INDENT_ENTRIES,
  ...LIST_ENTRIES,
  ...BLOCK_QUOTE_ENTRIES,
  ...CODE_BLOCK_ENTRIES,
  ...LINK_ENTRIES,
  ...IMAGE_ENTRIES,
  ...HORIZONTAL_LINE_ENTRIES,
  ...FOOTNOTE_ENTRIES,
  ...MATH_ENTRIES,
  ...TABLE_ENTRIES,
  ...WORD_ENTRIES,
  ...TRACKED_CHANGES_ENTRIES,
  ...OUTLINE_ENTRIES,
  ...COMMENT_ENTRIES,
  ...SOURCE_ENTRIES,
  ...SPELLING_ENTRIES,
};

type Commands = typeof COMMANDS;
export type CommandId = keyof Commands;
/** The commands that are run in a certain way. */
export type CommandIdRunBy<Run> = {
  [Id in CommandId]: Commands[Id]['run'] extends Run ? Id : never;
}[CommandId];

export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];

export function isCommandId(id: string): id is CommandId {
  return Object.hasOwn(COMMANDS, id);
}

export function commandOf(id: CommandId): CommandEntry {
  return COMMANDS[id];
}
