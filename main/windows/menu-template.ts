import type { MenuItemConstructorOptions } from 'electron';
import { commandOf, type CommandId } from '../../shared/catalogue/commands.ts';
import { RECENT_FILES } from '../../shared/catalogue/layout.ts';
import { MENUS, titleOf, type MenuEntry, type MenuLayout } from '../../shared/catalogue/menus.ts';
import { shortcutsOf } from '../../shared/catalogue/shortcuts.ts';

export interface MenuOptions {
  readonly isMac: boolean;
  readonly recentFiles: readonly string[];
  readonly run: (command: CommandId) => void;
  readonly openFile: (path: string) => void;
}

const IN_MAC_APP_MENU: readonly MenuEntry[] = ['about', 'settings', 'quit'];

export function menuTemplate({
  isMac,
  recentFiles,
  run,
  openFile,
}: MenuOptions): MenuItemConstructorOptions[] {
  const separator = { type: 'separator' } as const;

  function commandItem(id: CommandId): MenuItemConstructorOptions {
    const { label, isToggle, isNative } = commandOf(id);
    return {
      id,
      label,
      type: isToggle ? 'checkbox' : 'normal',
      accelerator: shortcutsOf(id, isMac)[0]?.replace('Mod', isMac ? 'Cmd' : 'Ctrl'),
      // The page handles the keys. macOS ignores this, but offers the menu only the keys that the page left.
      registerAccelerator: false,
      click: () => run(id),
      // The system's own dialogs get their clipboard keys from these roles.
      ...(isMac && isNative && { role: id as MenuItemConstructorOptions['role'] }),
    };
  }

  function submenu(layout: MenuLayout): MenuItemConstructorOptions {
    const entries = layout.entries.filter((entry) => !isMac || !IN_MAC_APP_MENU.includes(entry));
    return {
      label: isMac ? titleOf(layout) : layout.label,
      submenu: entries.flatMap<MenuItemConstructorOptions>((entry) => {
        if (typeof entry === 'object') return submenu(entry);
        if (entry === '-') return separator;
        if (entry !== RECENT_FILES) return commandItem(entry);
        return recentFiles.map((path) => ({
          label: path.replaceAll('&', '&&'),
          click: () => openFile(path),
        }));
      }),
      ...(isMac && titleOf(layout) === 'Window' && { role: 'window' }),
      ...(isMac && titleOf(layout) === 'Help' && { role: 'help' }),
    };
  }

  if (!isMac) return MENUS.map(submenu);
  const appMenu: MenuItemConstructorOptions[] = [
    commandItem('about'),
    separator,
    commandItem('settings'),
    separator,
    { role: 'services' },
    separator,
    { role: 'hide' },
    { role: 'hideOthers' },
    { role: 'unhide' },
    separator,
    commandItem('quit'),
  ];
  return [{ label: 'Deckle', submenu: appMenu }, ...MENUS.map(submenu)];
}
