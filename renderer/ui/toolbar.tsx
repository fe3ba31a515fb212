import { useSignal } from '@preact/signals';
import { ChevronDown, Ellipsis } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { commandOf, type CommandId } from '../../shared/protocol/commands.ts';
import { ALIGNMENTS, BLOCK_STYLES, TABLE_ENTRIES } from '../../shared/protocol/menus.ts';
import { shortcutLabel } from '../../shared/protocol/shortcuts.ts';
import { isMac } from './bridge.ts';
import { runCommand, watchCommand } from './commands.ts';
import { Icon } from './icon.tsx';
import { iconOf } from './icons.ts';
import { commandItems, MenuButton } from './menu-button.tsx';
import { keepFocus, moveFocus } from './roving-focus.ts';
import { shown } from './sessions.ts';

/** A button with a menu. It shows the command that is on, or else the first, by its name or its icon. */
interface Choice {
  readonly label: string;
  readonly entries: readonly [CommandId, ...(CommandId | '-')[]];
  readonly shows: 'name' | 'icon' | 'first';
}

type Group = readonly (CommandId | Choice)[];

/** In a narrow window the last groups fold into a menu. */
const GROUPS: readonly Group[] = [
  ['undo', 'redo'],
  [{ label: 'Paragraph style', entries: BLOCK_STYLES, shows: 'name' }],
  ['bold', 'italic', 'underline', 'strikethrough', 'code', 'highlight'],
  ['bulletedList', 'numberedList', 'taskList', 'blockQuote', 'codeBlock'],
  ['chooseImage', { label: 'Table', entries: TABLE_ENTRIES, shows: 'first' }, 'horizontalLine'],
  [{ label: 'Alignment', entries: ALIGNMENTS, shows: 'icon' }, 'outdent', 'indent'],
  ['subscript', 'superscript', 'removeFormat'],
];

/** In pixels, as in shell.css, so that folding needs no measuring. */
const WIDTHS = { button: 32, name: 124, icon: 42, first: 42, separator: 13, padding: 16 };

function groupsThatFit(width: number): number {
  let used = WIDTHS.padding;
  const ends = GROUPS.map((group) => {
    for (const item of group) used += typeof item === 'string' ? WIDTHS.button : WIDTHS[item.shows];
    return (used += WIDTHS.separator);
  });
  return used <= width ? GROUPS.length : ends.filter((end) => end + WIDTHS.button <= width).length;
}

export function Toolbar(): VNode {
  const element = useRef<HTMLDivElement>(null);
  const fitting = useSignal(groupsThatFit(window.innerWidth));
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      () => (fitting.value = groupsThatFit(element.current?.offsetWidth ?? 0)),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  const folded = GROUPS.slice(fitting.value).flatMap((group) => [
    '-' as const,
    ...group.flatMap((item) => (typeof item === 'string' ? [item] : item.entries)),
  ]);
  return (
    <div
      ref={element}
      role="toolbar"
      aria-label="Formatting"
      onKeyDown={(event) => {
        if (event.key === 'Escape') shown.value?.view.focus();
        moveFocus(event, '.tool:enabled', 'horizontal');
      }}
    >
      {GROUPS.slice(0, fitting.value).map((group) => (
        <div class="tool-group">
          {group.map((item) =>
            typeof item === 'string' ? <CommandButton id={item} /> : <ChoiceButton choice={item} />,
          )}
        </div>
      ))}
      {folded.length > 0 && (
        <div class="tool-group">
          <MenuButton class="tool" label="More" items={() => commandItems(folded.slice(1))}>
            <Icon node={Ellipsis} />
          </MenuButton>
        </div>
      )}
    </div>
  );
}

function CommandButton({ id }: { id: CommandId }): VNode {
  const { label, isToggle } = commandOf(id);
  const { isEnabled, isOn } = watchCommand(id).value;
  return (
    <button
      class="tool"
      aria-label={label}
      aria-pressed={isToggle ? isOn : undefined}
      disabled={!isEnabled}
      data-tip={label}
      data-keys={shortcutLabel(id, isMac)}
      tabIndex={-1}
      onMouseDown={keepFocus}
      onClick={() => runCommand(id)}
    >
      <Icon node={iconOf(id)} />
    </button>
  );
}

function ChoiceButton({ choice: { label, entries, shows } }: { choice: Choice }): VNode {
  // Of a long menu, the first command and one that applies inside what it inserts tell whether any applies.
  const commands = entries.filter((entry) => entry !== '-').slice(0, shows === 'first' ? 2 : undefined);
  const states = commands.map((id) => watchCommand(id).value);
  const current = commands[states.findIndex(({ isOn }) => isOn)] ?? entries[0];
  return (
    <MenuButton
      class={`tool tool-${shows === 'name' ? 'named' : 'choice'}`}
      label={label}
      disabled={!states.some(({ isEnabled }) => isEnabled)}
      tabIndex={shows === 'name' ? 0 : -1}
      items={() => commandItems(entries)}
    >
      {shows === 'name' ? <span>{commandOf(current).label}</span> : <Icon node={iconOf(current)} />}
      <Icon node={ChevronDown} />
    </MenuButton>
  );
}
