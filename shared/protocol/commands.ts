// The one list of commands. Menus, toolbar, palette, context menu and shortcut sheet all name its entries.
import { APP_COMMANDS } from './app-commands.ts';
import type { Command } from './command.ts';
import { EDITING_COMMANDS } from './editing-commands.ts';

export const COMMANDS = { ...APP_COMMANDS, ...EDITING_COMMANDS };

export type CommandId = keyof typeof COMMANDS;

export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];

export function isCommandId(id: string): id is CommandId {
  return Object.hasOwn(COMMANDS, id);
}

export function commandOf(id: CommandId): Command {
  return COMMANDS[id];
}
