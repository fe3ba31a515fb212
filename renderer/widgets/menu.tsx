import { useSignal } from '@preact/signals';
import { Check, type IconNode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from './icon.tsx';
import { keepFocus, moveFocus } from './roving-focus.ts';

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

interface MenuProps {
  readonly label: string;
  readonly items: MenuItems;
  /** The `anchor-name` of the element that it opens from. */
  readonly anchor: string;
  readonly onClose: () => void;
}

/** It has the focus while it is open, and gives it back to where it was. */
export function Menu({ label, items, anchor, onClose }: MenuProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const opener = useRef(document.activeElement);

  function close(): void {
    if (opener.current instanceof HTMLElement) opener.current.focus({ preventScroll: true });
    onClose();
  }

  useLayoutEffect(() => {
    const menu = element.current;
    menu?.showPopover();
    menu?.focus();
    // The browser's own light dismissal would take the end of a right click for a click outside.
    const dismiss = ({ target }: Event): void => {
      const isOwn =
        target instanceof Element &&
        (menu?.contains(target) || target.closest('[aria-expanded=true][aria-haspopup]'));
      if (!isOwn) close();
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'wheel'])
      addEventListener(type, dismiss, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <div
      ref={element}
      class="menu"
      role="menu"
      aria-label={label}
      popover="manual"
      tabIndex={-1}
      style={{ 'position-anchor': anchor }}
      onFocusOut={({ currentTarget, relatedTarget }) =>
        relatedTarget instanceof Node && !currentTarget.contains(relatedTarget) && onClose()
      }
      onKeyDown={(event) => {
        moveFocus(event, 'button:enabled', 'vertical');
        // The toolbar around it has its own use for Escape and the arrows.
        event.stopPropagation();
        if (event.key !== 'Escape' && event.key !== 'Tab') return;
        event.preventDefault();
        close();
      }}
    >
      {items.map((item) =>
        item === '-' ? (
          <hr />
        ) : (
          <button
            class="menu-item"
            role={item.isOn === undefined ? 'menuitem' : 'menuitemcheckbox'}
            aria-checked={item.isOn}
            disabled={item.isEnabled === false}
            tabIndex={-1}
            onClick={() => {
              close();
              item.run();
            }}
          >
            <ItemContent item={item} />
          </button>
        ),
      )}
    </div>
  );
}

export function ItemContent({ item: { label, icon = [], colour, keys, isOn } }: { item: MenuItem }): VNode {
  return (
    <>
      {colour ? (
        <i class="swatch" style={{ background: colour }} />
      ) : (
        <Icon node={isOn && icon.length === 0 ? Check : icon} />
      )}
      <span>{label}</span>
      <kbd>{keys}</kbd>
    </>
  );
}

interface MenuButtonProps {
  readonly label: string;
  readonly class: string;
  readonly disabled?: boolean;
  readonly tabIndex?: number;
  /** Called each time that the menu opens. */
  readonly items: () => MenuItems | Promise<MenuItems>;
  readonly children: ComponentChildren;
}

export function MenuButton({ label, items, children, ...attributes }: MenuButtonProps): VNode {
  const anchor = `--menu-${useId()}`;
  const open = useSignal<MenuItems | null>(null);
  const toggle = async (): Promise<unknown> => (open.value = open.value ? null : await items());
  return (
    <>
      <button
        {...attributes}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={open.value !== null}
        data-tip={open.value ? undefined : label}
        style={{ 'anchor-name': anchor }}
        onMouseDown={keepFocus}
        onClick={() => void toggle()}
      >
        {children}
      </button>
      {open.value && (
        <Menu label={label} items={open.value} anchor={anchor} onClose={() => (open.value = null)} />
      )}
    </>
  );
}
