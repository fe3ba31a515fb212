import { commandOf } from './commands.ts';
import { commandsIn, MENUS, titleOf } from './menus.ts';
import { keysLabel, shortcutLabel } from './shortcuts.ts';

export interface SheetSection {
  readonly title: string;
  readonly rows: readonly (readonly [label: string, keys: string])[];
}

/** What the page does by itself. These are gestures that depend on where they are made, and not commands. */
const GESTURES = {
  'Line Break': 'Shift+Enter',
  'Indent, or Next Cell': 'Tab',
  'Follow Link or Footnote': 'Mod+Click',
  'Add Caret': 'Alt+Click',
  'Add Caret Above or Below': 'Mod+Alt+↑/↓',
  'Select Rectangle': 'Mod+Alt+Shift+Arrows',
  'Select Rectangle by Mouse': 'Alt+Shift+Drag',
  'Back to One Caret': 'Esc',
};

/** Every shortcut, for the sheet in the app and the table in the guide. */
export function shortcutSheet(isMac: boolean): SheetSection[] {
  const ofMenus = MENUS.map((menu) => ({
    title: titleOf(menu),
    rows: commandsIn(menu)
      .map((id) => [commandOf(id).label.replace('…', ''), shortcutLabel(id, isMac)] as const)
      .filter(([, keys]) => keys !== ''),
  }));
  const gestures = Object.entries(GESTURES).map(([label, keys]) => [label, keysLabel(keys, isMac)] as const);
  return [...ofMenus.filter(({ rows }) => rows.length > 0), { title: 'On the page', rows: gestures }];
}
