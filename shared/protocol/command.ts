import type { JsonValue } from '../json.ts';

/** What main does: files, windows and settings. */
export const MAIN_ACTIONS = [
  'new',
  'newMarkdown',
  'newDocx',
  'newText',
  'newWindow',
  'open',
  'clearRecent',
  'save',
  'saveAs',
  'closeTab',
  'closeWindow',
  'reopenTab',
  'moveTabToWindow',
  'nextTab',
  'previousTab',
  'moveTabLeft',
  'moveTabRight',
  'quit',
  'cut',
  'copy',
  'paste',
  'pasteAndMatchStyle',
  'zoomIn',
  'zoomOut',
  'resetZoom',
  'fullScreen',
  'reload',
  'toggleVim',
  'toggleAutosave',
  'welcome',
] as const;

export type MainAction = (typeof MAIN_ACTIONS)[number];

/** What a window's own interface does. */
export type WindowAction =
  'settings' | 'shortcuts' | 'about' | 'earlierVersions' | 'chooseImage' | 'focusToolbar';

export interface Command {
  readonly label: string;
  /** The name of a Lucide icon that renderer/ui/icons.ts lists. */
  readonly icon?: string;
  /** As in `Mod+Shift+S`, where Mod is Cmd on macOS and Ctrl elsewhere. Menus show the first. */
  readonly keys?: readonly string[];
  readonly macKeys?: readonly string[];
  /** Chromium acts on the keys itself, with a clipboard event that the editor handles. */
  readonly isNative?: boolean;
  /** Whether it shows as on or off: by the engine's value, or by that value being the argument. */
  readonly isToggle?: boolean;
  /** Engine commands always need a loaded document. */
  readonly needs?: 'tab' | 'document' | 'file';
  readonly run:
    | { readonly engine: string; readonly argument?: JsonValue }
    | { readonly main: MainAction }
    | { readonly window: WindowAction };
}
