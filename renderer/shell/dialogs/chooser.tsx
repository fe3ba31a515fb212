import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { commandOf, type CommandId } from '../../../shared/catalogue/commands.ts';
import { commandsIn, MENUS, titleOf } from '../../../shared/catalogue/menus.ts';
import { useModal, type Closable } from '../../widgets/dialog.tsx';
import { ItemContent, type MenuItem } from '../../widgets/menu.tsx';
import { keepFocus } from '../../widgets/roving-focus.ts';
import { commandItem, pickerItems, pickerOf } from '../menu-items.ts';

interface ChooserEntry extends MenuItem {
  /** Also searched, but not shown. */
  readonly group?: string;
}

export function Palette({ onClose }: Closable): VNode {
  const [entries] = useState(() =>
    MENUS.flatMap((menu) =>
      commandsIn(menu).flatMap((id) =>
        id === 'palette' ? [] : { ...commandItem(id), group: titleOf(menu) },
      ),
    ),
  );
  return (
    <Chooser
      label="Command Palette"
      hint="Type a command"
      list={(text) => matching(entries, text)}
      onClose={onClose}
    />
  );
}

export function PickerDialog({ id, onClose }: Closable & { id: CommandId }): VNode {
  const { hint, parse, choose } = pickerOf(id);
  function list(text: string): ChooserEntry[] {
    const found = matching(pickerItems(id), text);
    const value = text.trim() ? parse?.(text.trim()) : undefined;
    if (value === undefined) return found;
    const own = { label: `Use “${text.trim()}”`, run: () => choose(value) };
    // A number is meant as it stands, where a name may be just begun.
    return /^\d/.test(text) ? [own, ...found] : [...found, own];
  }
  return <Chooser label={commandOf(id).label.replace('…', '')} hint={hint} list={list} onClose={onClose} />;
}

/** Those that have every word: what applies first, then by how well the label starts. */
function matching(entries: readonly ChooserEntry[], text: string): ChooserEntry[] {
  const wanted = text.trim().toLowerCase();
  const rank = ({ label, isEnabled = true }: ChooserEntry): number => {
    const name = label.toLowerCase().replace('…', '');
    const closeness = [name === wanted, name.startsWith(wanted), name.includes(` ${wanted}`), true].indexOf(
      true,
    );
    return (isEnabled ? 0 : 4) + closeness;
  };
  return entries
    .filter(({ label, group = '' }) =>
      wanted.split(/\s+/).every((word) => `${group} ${label}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => rank(a) - rank(b));
}

interface ChooserProps extends Closable {
  readonly label: string;
  readonly hint: string;
  readonly list: (text: string) => readonly ChooserEntry[];
}

function Chooser({ label, hint, list, onClose }: ChooserProps): VNode {
  const dialog = useModal();
  const [{ text, index }, setState] = useState({ text: '', index: 0 });
  const active = useRef<HTMLDivElement>(null);
  const entries = list(text);
  useLayoutEffect(() => active.current?.scrollIntoView({ block: 'nearest' }), [text, index]);

  function choose(entry: ChooserEntry | undefined): void {
    if (!entry || entry.isEnabled === false) return;
    // Closed first, so that the command finds the focus where it was.
    dialog.current?.close();
    onClose();
    entry.run();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.isComposing) return;
    if (step) setState({ text, index: (index + step + entries.length) % entries.length || 0 });
    else if (event.key === 'Enter') choose(entries[index]);
    else return;
    event.preventDefault();
  }

  return (
    <dialog
      ref={dialog}
      class="chooser"
      aria-label={label}
      onCancel={onClose}
      onClick={({ target, currentTarget }) => target === currentTarget && onClose()}
    >
      <input
        role="combobox"
        aria-label={label}
        aria-expanded={entries.length > 0}
        aria-controls="choices"
        aria-activedescendant={entries[index] && `choice-${index}`}
        placeholder={hint}
        value={text}
        onInput={(event) => setState({ text: event.currentTarget.value, index: 0 })}
        onKeyDown={onKeyDown}
      />
      <div
        id="choices"
        role="listbox"
        aria-label={label}
        tabIndex={-1}
        hidden={entries.length === 0}
        onMouseDown={keepFocus}
      >
        {entries.map((entry, row) => (
          <div
            ref={row === index ? active : undefined}
            id={`choice-${row}`}
            class="menu-item"
            role="option"
            aria-selected={row === index}
            aria-disabled={entry.isEnabled === false}
            onClick={() => choose(entry)}
          >
            <ItemContent item={entry} />
          </div>
        ))}
      </div>
      {entries.length === 0 && <p role="status">Nothing matches.</p>}
    </dialog>
  );
}
