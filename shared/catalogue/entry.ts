import type { IconNode } from 'lucide';
import type { CommandCall, CommandName } from '../names.ts';
import type { MainAction } from '../protocol/actions.ts';
import type { ContextGroup, MenuGroup, ToolbarGroup } from './layout.ts';

/** A group of the layout, and after `@` a rank in it. Entries without a rank come last, in the catalogue's order. */
export type Spot<Group extends string> = Group | `${Group}@${number}`;

/** A command as the user knows it. Menus, toolbar, palette and shortcut sheet are all made from these. */
export interface CommandEntry {
  readonly label: string;
  readonly icon?: IconNode;
  /** As in `Mod+Shift+S`, where Mod is Cmd on macOS and Ctrl elsewhere. Menus show the first. */
  readonly keys?: readonly string[];
  readonly macKeys?: readonly string[];
  /** Every command has a place in the menu bar, which also puts it in the palette. */
  readonly menu: Spot<MenuGroup>;
  readonly toolbar?: Spot<ToolbarGroup>;
  /** Entries with the same choice share one toolbar button, which has this label and opens a menu of them. */
  readonly choice?: string;
  /** It shows there only while it applies. */
  readonly contextMenu?: Spot<ContextGroup>;
  /** Chromium acts on the keys itself, with a clipboard event that the editor handles. */
  readonly isNative?: boolean;
  /** Whether it shows as on or off: by the engine's value, or by that value being the argument. */
  readonly isToggle?: boolean;
  /** Engine commands always need a loaded document. */
  readonly needs?: 'tab' | 'document' | 'file';
  /** The engine command that a window's action ends in, and so must apply. */
  readonly leadsTo?: CommandName;
  /** `pick` is an engine command whose argument the user picks. With `window`, the feature's face has the action. */
  readonly run:
    | { readonly engine: Readonly<CommandCall> }
    | { readonly pick: CommandName }
    | { readonly main: MainAction }
    | { readonly window: true };
}

export type CommandEntries = Readonly<Record<string, CommandEntry>>;
