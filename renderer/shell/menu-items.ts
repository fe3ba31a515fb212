import { commandOf, type CommandId } from '../../shared/catalogue/commands.ts';
import { shortcutLabel } from '../../shared/catalogue/shortcuts.ts';
import { jsonEquals, type JsonValue } from '../../shared/json.ts';
import type { CommandCall, CommandName } from '../../shared/names.ts';
import { isMac } from '../input/platform.ts';
import { activeSession } from '../session/sessions.ts';
import type { MenuItem, MenuItems } from '../widgets/menu.tsx';
import { execute, queryCommand, runCommand } from './commands.ts';
import { askFaces } from './faces.tsx';
import type { Picker } from './picker.ts';

/** A picker with the engine command that it is for. */
export interface BoundPicker extends Picker<JsonValue | undefined> {
  readonly name: CommandName;
  readonly choose: (value: JsonValue | undefined) => void;
}

export function commandItem(id: CommandId): MenuItem {
  const { label, icon, isToggle } = commandOf(id);
  const { isEnabled, isOn } = queryCommand(id);
  const keys = shortcutLabel(id, isMac);
  return { label, icon, keys, isEnabled, isOn: isToggle ? isOn : undefined, run: () => runCommand(id) };
}

export function commandItems(ids: readonly (CommandId | '-')[]): MenuItems {
  return ids.map((id) => (id === '-' ? id : commandItem(id)));
}

/** The groups that are not empty, with a separator between each two. */
export function separated<Item>(groups: readonly (readonly Item[])[]): (Item | '-')[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap<Item | '-'>((group, index) => (index > 0 ? ['-' as const, ...group] : group));
}

export function pickerOf(id: CommandId): BoundPicker {
  const { run } = commandOf(id);
  const name = 'pick' in run ? run.pick : undefined;
  const picker = name && askFaces<Picker<JsonValue | undefined>>(({ pickers }) => pickers?.[name]);
  if (!picker) throw new Error(`No face has a picker for the command "${id}".`);
  // `Face` has checked that the picker's values fit its command.
  return { ...picker, name, choose: (value) => execute(...([name, value] as CommandCall)) };
}

export function pickerItems(id: CommandId): MenuItem[] {
  const editor = activeSession.value?.editor;
  if (!editor) return [];
  const { name, options, choose } = pickerOf(id);
  const current = editor.query(name).value;
  return (typeof options === 'function' ? options(editor.model) : options).map(
    ({ label, value, colour }) => ({
      label,
      colour,
      isOn: jsonEquals(value, current),
      run: () => choose(value),
    }),
  );
}
