import { useSignal } from '@preact/signals';
import { Check, type IconNode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { commandOf, type CommandId } from '../../shared/protocol/commands.ts';
import { shortcutLabel } from '../../shared/protocol/shortcuts.ts';
import { isMac } from './bridge.ts';
import { queryCommand, runCommand } from './commands.ts';
import { Icon } from './icon.tsx';
import { iconOf } from './icons.ts';
import { keepFocus, moveFocus } from './roving-focus.ts';

export interface MenuItem {
  readonly label: string;
  readonly icon?: IconNode;
  readonly keys?: string;
  readonly isEnabled?: boolean;
  /** Undefined for an item that is neither on nor off. */
  readonly isOn?: boolean;
  readonly run: () => void;
}

export type MenuItems = readonly (MenuItem | '-')[];

export function commandItems(ids: readonly (CommandId | '-')[]): MenuItems {
  return ids.map((id) => {
    if (id === '-') return id;
    const { label, isToggle } = commandOf(id);
    const { isEnabled, isOn } = queryCommand(id);
    return {
      label,
      icon: iconOf(id),
      keys: shortcutLabel(id, isMac),
      isEnabled,
      isOn: isToggle ? isOn : undefined,
      run: () => runCommand(id),
    };
  });
}

interface Props {
  readonly label: string;
  readonly class: string;
  readonly disabled?: boolean;
  readonly tabIndex?: number;
  /** Called each time that the menu opens. */
  readonly items: () => MenuItems | Promise<MenuItems>;
  readonly children: ComponentChildren;
}

export function MenuButton({ label, items, children, ...attributes }: Props): VNode {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const shownItems = useSignal<MenuItems | null>(null);
  const anchor = `--menu-${id}`;

  useLayoutEffect(() => {
    if (shownItems.value) menu.current?.focus();
  }, [shownItems.value]);

  return (
    <>
      <button
        {...attributes}
        aria-label={label}
        aria-haspopup="menu"
        data-tip={shownItems.value ? undefined : label}
        popovertarget={id}
        style={{ 'anchor-name': anchor }}
        onMouseDown={keepFocus}
      >
        {children}
      </button>
      <div
        ref={menu}
        id={id}
        class="menu"
        role="menu"
        aria-label={label}
        popover="auto"
        tabIndex={-1}
        style={{ 'position-anchor': anchor }}
        onToggle={({ newState }) => {
          if (newState === 'open') void Promise.resolve(items()).then((list) => (shownItems.value = list));
          else shownItems.value = null;
        }}
        onKeyDown={(event) => {
          if (event.key === 'Tab') event.currentTarget.hidePopover();
          moveFocus(event, 'button:enabled', 'vertical');
          // The toolbar around it has its own use for Escape and the arrows.
          event.stopPropagation();
        }}
      >
        {shownItems.value?.map((item) =>
          item === '-' ? <hr /> : <Item item={item} close={() => menu.current?.hidePopover()} />,
        )}
      </div>
    </>
  );
}

function Item({ item, close }: { item: MenuItem; close: () => void }): VNode {
  const { label, icon = [], keys, isEnabled = true, isOn, run } = item;
  return (
    <button
      class="menu-item"
      role={isOn === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={isOn}
      disabled={!isEnabled}
      tabIndex={-1}
      onClick={() => {
        close();
        run();
      }}
    >
      <Icon node={isOn && icon.length === 0 ? Check : icon} />
      <span>{label}</span>
      <kbd>{keys}</kbd>
    </button>
  );
}
