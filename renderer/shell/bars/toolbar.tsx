import { useSignal } from '@preact/signals';
import { ChevronDown, Ellipsis } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { commandOf, type CommandId } from '../../../shared/catalogue/commands.ts';
import { FOLDING_GROUPS, type ToolbarGroup } from '../../../shared/catalogue/layout.ts';
import { commandsAt } from '../../../shared/catalogue/menus.ts';
import { shown } from '../../session/sessions.ts';
import { Icon } from '../../widgets/icon.tsx';
import { MenuButton } from '../../widgets/menu.tsx';
import { moveFocus } from '../../widgets/roving-focus.ts';
import { CommandButton } from '../command-button.tsx';
import { runCommand, watchCommand } from '../commands.ts';
import { askFaces } from '../faces.tsx';
import { commandItems, pickerItems, separated } from '../menu-items.ts';

/** A button with a menu. It shows the command that is on, or else the first: by its icon, or by its name if it has none. */
interface ToolbarChoice {
  readonly label: string;
  readonly entries: [CommandId, ...CommandId[]];
}

type ToolbarItem = CommandId | ToolbarChoice;

/** The groups that do not fit fold into a menu. */
const GROUPS = FOLDING_GROUPS.map(itemsOf);
const LEADING = commandsAt('toolbar', 'leading');
const TRAILING = itemsOf('trailing');

/** In pixels, as in bars.css, so that folding needs no measuring. */
const WIDTHS = { button: 32, name: 124, separator: 13, padding: 16 };

function itemsOf(group: ToolbarGroup): ToolbarItem[] {
  const items: ToolbarItem[] = [];
  for (const id of commandsAt('toolbar', group)) {
    const [{ choice }, last] = [commandOf(id), items.at(-1)];
    if (typeof last === 'object' && last.label === choice) last.entries.push(id);
    else items.push(choice === undefined ? id : { label: choice, entries: [id] });
  }
  return items;
}

function showsName(item: ToolbarItem): boolean {
  return typeof item === 'object' && !commandOf(item.entries[0]).icon;
}

function groupsThatFit(width: number): number {
  let used = WIDTHS.padding + (LEADING.length + TRAILING.length) * WIDTHS.button;
  const ends = GROUPS.map((group) => {
    for (const item of group) used += showsName(item) ? WIDTHS.name : WIDTHS.button;
    return (used += WIDTHS.separator);
  });
  return used <= width
    ? GROUPS.length
    : ends.filter((end) => end + WIDTHS.button + WIDTHS.separator <= width).length;
}

function commandsOf(item: ToolbarItem): readonly CommandId[] {
  return typeof item === 'string' ? [item] : item.entries;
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

  const folded = separated(GROUPS.slice(fitting.value).map((group) => group.flatMap(commandsOf)));
  return (
    <div
      ref={element}
      class="toolbar"
      role="toolbar"
      aria-label="Formatting"
      data-area
      onKeyDown={(event) => {
        if (event.key === 'Escape') shown.value?.view.focus();
        moveFocus(event, '.tool:enabled', 'horizontal');
      }}
    >
      <div class="tool-group">
        {LEADING.map((id, index) => (
          <CommandButton id={id} tabIndex={index === 0 ? 0 : -1} />
        ))}
      </div>
      <div class="tool-groups">
        {GROUPS.slice(0, fitting.value).map((group) => (
          <div class="tool-group">{group.map(toButton)}</div>
        ))}
        {folded.length > 0 && (
          <div class="tool-group">
            <MenuButton class="tool" label="More" tabIndex={-1} items={() => commandItems(folded)}>
              <Icon node={Ellipsis} />
            </MenuButton>
          </div>
        )}
      </div>
      <div class="tool-group">{TRAILING.map(toButton)}</div>
    </div>
  );
}

function toButton(item: ToolbarItem): VNode {
  if (typeof item === 'string')
    return 'pick' in commandOf(item).run ? (
      <PickerButton id={item} />
    ) : (
      <CommandButton id={item} tabIndex={-1} />
    );
  const usual = <ChoiceButton choice={item} />;
  const Other = askFaces(({ choices }) => choices?.[item.label]);
  return Other ? <Other>{usual}</Other> : usual;
}

function ChoiceButton({ choice }: { choice: ToolbarChoice }): VNode {
  const { label, entries } = choice;
  const states = entries.map((id) => watchCommand(id).value);
  const current = commandOf(entries[states.findIndex(({ isOn }) => isOn)] ?? entries[0]);
  return (
    <MenuButton
      class={showsName(choice) ? 'tool tool-named' : 'tool'}
      label={`${label}: ${current.label}`}
      disabled={!states.some(({ isEnabled }) => isEnabled)}
      tabIndex={-1}
      items={() => commandItems(entries)}
    >
      {showsName(choice) && <span>{current.label}</span>}
      <Icon node={current.icon ?? ChevronDown} />
    </MenuButton>
  );
}

function PickerButton({ id }: { id: CommandId }): VNode {
  const { label, icon = [] } = commandOf(id);
  return (
    <MenuButton
      class="tool"
      label={label.replace('…', '')}
      disabled={!watchCommand(id).value.isEnabled}
      tabIndex={-1}
      items={() => [...pickerItems(id), '-', { label: 'Other…', run: () => runCommand(id) }]}
    >
      <Icon node={icon} />
    </MenuButton>
  );
}
