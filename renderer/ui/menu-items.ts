import type { IconNode } from 'lucide';
import { jsonEquals } from '../../shared/json.ts';
import type { PickerName } from '../../shared/protocol/command.ts';
import { commandOf, type CommandId } from '../../shared/protocol/commands.ts';
import { shortcutLabel } from '../../shared/protocol/shortcuts.ts';
import { isMac } from '../input/keys.ts';
import { execute, queryCommand, runCommand } from './commands.ts';
import { iconOf } from './icons.ts';
import { PICKERS } from './pickers.ts';
import { activeSession } from './sessions.ts';

export interface MenuItem {
  readonly label: string;
  readonly icon?: IconNode;
  /** Shown as a dot in the icon's place. */
  readonly colour?: string;
  readonly keys?: string;
  readonly isEnabled?: boolean;
  /** Undefined for an item that is neither on nor off. */
  readonly isOn?: boolean;
  readonly run: () => void;
}

export type MenuItems = readonly (MenuItem | '-')[];

export function commandItem(id: CommandId): MenuItem {
  const { label, isToggle } = commandOf(id);
  const { isEnabled, isOn } = queryCommand(id);
  const keys = shortcutLabel(id, isMac);
  return {
    label,
    icon: iconOf(id),
    keys,
    isEnabled,
    isOn: isToggle ? isOn : undefined,
    run: () => runCommand(id),
  };
}

export function commandItems(ids: readonly (CommandId | '-')[]): MenuItems {
  return ids.map((id) => (id === '-' ? id : commandItem(id)));
}

export function pickerItems(name: PickerName): MenuItem[] {
  const editor = activeSession.value?.editor;
  if (!editor) return [];
  const { options } = PICKERS[name];
  const current = editor.query(name).value;
  return (typeof options === 'function' ? options(editor.model) : options).map(
    ({ label, value, colour }) => ({
      label,
      colour,
      isOn: jsonEquals(value, current),
      run: () => execute(name, value),
    }),
  );
}
