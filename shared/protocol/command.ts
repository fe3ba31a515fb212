import type { JsonValue } from '../json.ts';

/** Engine commands whose argument the user picks from a list, or types. */
export type PickerName =
  | 'paragraphStyle'
  | 'fontColor'
  | 'fontFamily'
  | 'fontSize'
  | 'codeLanguage'
  | 'listStyle'
  | 'listStart'
  | 'lineSpacing'
  | 'spaceBefore'
  | 'spaceAfter'
  | 'imageWidth';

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
  'exportMarkdown',
  'exportHtml',
  'exportDocx',
  'exportText',
  'print',
  'closeTab',
  'discardTab',
  'saveAndCloseTab',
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
  'toggleOutline',
  'toggleSpelling',
  'welcome',
] as const;

export type MainAction = (typeof MAIN_ACTIONS)[number];

/** What a window's own interface does. */
export type WindowAction =
  | 'settings'
  | 'shortcuts'
  | 'about'
  | 'palette'
  | 'earlierVersions'
  | 'exportPdf'
  | 'focusToolbar'
  | 'focusNextArea'
  | 'find'
  | 'replace'
  | 'findNext'
  | 'findPrevious'
  | 'toggleSource'
  | 'toggleComments'
  | 'addComment'
  | 'editLink'
  | 'chooseImage'
  | 'describeImage'
  | 'inlineMath'
  | 'blockMath'
  | 'styleCells';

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
  /** The engine command that a window action ends in, and so must apply. */
  readonly leadsTo?: string;
  readonly run:
    | { readonly pick: PickerName }
    | { readonly engine: string; readonly argument?: JsonValue }
    | { readonly main: MainAction }
    | { readonly window: WindowAction };
}
