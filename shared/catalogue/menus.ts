// The layout's groups, filled with the commands that name them.
import { COMMAND_IDS, commandOf, type CommandId } from './commands.ts';
import {
  MENU_BAR,
  RECENT_FILES,
  type ContextGroup,
  type MenuFrame,
  type MenuGroup,
  type ToolbarGroup,
} from './layout.ts';

/** A command, a separator, the list of recent files, or a submenu. */
export type MenuEntry = CommandId | '-' | typeof RECENT_FILES | MenuLayout;

export interface MenuLayout {
  /** `&` marks the access key. */
  readonly label: string;
  readonly entries: readonly MenuEntry[];
}

interface Groups {
  menu: MenuGroup;
  toolbar: ToolbarGroup;
  contextMenu: ContextGroup;
}

export const MENUS: readonly MenuLayout[] = MENU_BAR.map(fill);

export function commandsAt<Where extends keyof Groups>(where: Where, group: Groups[Where]): CommandId[] {
  const members = COMMAND_IDS.flatMap((id) => {
    const [own, rank] = commandOf(id)[where]?.split('@') ?? [];
    return own === group ? { id, rank: Number(rank ?? Number.MAX_SAFE_INTEGER) } : [];
  });
  return members.sort((a, b) => a.rank - b.rank).map(({ id }) => id);
}

export function commandsIn({ entries }: MenuLayout): CommandId[] {
  return entries.flatMap((entry) => {
    if (typeof entry === 'object') return commandsIn(entry);
    return entry === '-' || entry === RECENT_FILES ? [] : [entry];
  });
}

export function titleOf({ label }: MenuLayout): string {
  return label.replace('&', '');
}

function fill({ label, parts }: MenuFrame<MenuGroup | typeof RECENT_FILES>): MenuLayout {
  const entries = parts.flatMap<MenuEntry>((part) => {
    if (typeof part === 'object') return fill(part);
    return part === '-' || part === RECENT_FILES ? part : commandsAt('menu', part);
  });
  return { label, entries };
}
