import { COMMAND_IDS, commandOf, type CommandId } from './commands.ts';

/** The parts of a keyboard event that tell which shortcut it is. */
export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
}

const MAC_SYMBOLS: Record<string, string> = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Mod: '⌘' };
const KEY_LABELS: Record<string, string> = { Mod: 'Ctrl', Up: '↑', Down: '↓', Plus: '+' };
const KEYS_BY_CODE: Record<string, string> = {
  Comma: ',',
  Period: '.',
  Slash: '/',
  Backslash: '\\',
  BracketLeft: '[',
  BracketRight: ']',
};

export function shortcutsOf(id: CommandId, isMac: boolean): readonly string[] {
  const { keys = [], macKeys = keys } = commandOf(id);
  return isMac ? macKeys : keys;
}

/** A command's first shortcut as the system writes it, or the empty string. */
export function shortcutLabel(id: CommandId, isMac: boolean): string {
  return keysLabel(shortcutsOf(id, isMac)[0] ?? '', isMac);
}

export function keysLabel(keys: string, isMac: boolean): string {
  const parts = keys.split('+');
  if (!isMac) return parts.map((part) => KEY_LABELS[part] ?? part).join('+');
  const modifiers = Object.entries(MAC_SYMBOLS).filter(([name]) => parts.includes(name));
  const key = parts.at(-1) ?? '';
  return modifiers.map(([, symbol]) => symbol).join('') + (KEY_LABELS[key] ?? key);
}

export class Keymap {
  private readonly commands = new Map<string, CommandId>();

  constructor(private readonly isMac: boolean) {
    for (const id of COMMAND_IDS.filter((id) => !commandOf(id).isNative)) {
      for (const shortcut of shortcutsOf(id, isMac)) {
        this.commands.set(signature(shortcut.replace('Mod', isMac ? 'Meta' : 'Ctrl').split('+')), id);
      }
    }
  }

  find(press: KeyPress): CommandId | undefined {
    const held = { Ctrl: press.ctrlKey, Meta: press.metaKey, Alt: press.altKey, Shift: press.shiftKey };
    const modifiers = Object.entries(held).flatMap(([name, isHeld]) => (isHeld ? [name] : []));
    const lookUp = (key: string): CommandId | undefined => this.commands.get(signature([...modifiers, key]));
    const typed = lookUp(press.key === '+' ? 'Plus' : press.key.replace('Arrow', ''));
    // Windows reports AltGr as Ctrl+Alt, and what that types is text.
    const mayBeText = !this.isMac && press.ctrlKey && press.altKey;
    if (typed || mayBeText || /^[a-z]$/i.test(press.key)) return typed;
    // Shift and non-Latin layouts change the character, so go by where the key is.
    return lookUp(KEYS_BY_CODE[press.code] ?? press.code.replace(/^(Key|Digit)/, ''));
  }
}

function signature(parts: readonly string[]): string {
  return parts
    .map((part) => part.toUpperCase())
    .sort()
    .join('+');
}
