import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { commandOf } from '../../shared/catalogue/commands.ts';
import { CONTEXT_GROUPS } from '../../shared/catalogue/layout.ts';
import { commandsAt } from '../../shared/catalogue/menus.ts';
import { ModelRange } from '../../shared/model/range.ts';
import { shown } from '../session/sessions.ts';
import type { ShownPage } from '../session/shown-page.ts';
import { reportError } from '../session/workspace.ts';
import { Menu, type MenuItem, type MenuItems } from '../widgets/menu.tsx';
import { faces } from './faces.tsx';
import { commandItem, separated } from './menu-items.ts';

const RIGHT_BUTTON = 2;
const CLIPBOARD = commandsAt('menu', 'clipboard');
/** A text field has no formatting, so it needs no way to paste without it. */
const IN_FIELDS = CLIPBOARD.filter((id) => commandOf(id).isNative);

export function ContextMenu(): VNode | null {
  const [menu, setMenu] = useState<{ x: number; y: number; items: MenuItems } | null>(null);
  useLayoutEffect(() => {
    async function open(event: MouseEvent): Promise<void> {
      const [target] = event.composedPath();
      const page = shown.value;
      const isOnPage = target instanceof Node && page?.view.dom.parentElement?.contains(target);
      const isInField =
        target instanceof Element && target.closest('input, textarea, [contenteditable=true]');
      if (!isOnPage && !isInField) return;
      event.preventDefault();
      const groups = page && isOnPage ? await groupsFor(page, event) : [IN_FIELDS.map(commandItem)];
      setMenu({ x: event.clientX, y: event.clientY, items: separated(groups) });
    }
    const listener = (event: MouseEvent): void => void open(event).catch(reportError);
    addEventListener('contextmenu', listener);
    return () => removeEventListener('contextmenu', listener);
  }, []);

  return (
    menu && (
      <>
        <div class="pointer-anchor" style={{ left: `${menu.x}px`, top: `${menu.y}px` }} />
        <Menu label="Context menu" items={menu.items} anchor="--pointer" onClose={() => setMenu(null)} />
      </>
    )
  );
}

/** A right click outside the selection moves the caret there. One on an object has selected it already. */
function moveCaretTo({ editor, view }: ShownPage, { target, clientX, clientY }: MouseEvent): void {
  const { model } = editor;
  const position = view.surface.positionAtPoint(clientX, clientY);
  const isOnSelected = target instanceof Element && target.closest('[data-selected]');
  if (
    !position ||
    isOnSelected ||
    model.selection.getRanges().some((range) => range.containsRange(new ModelRange(position)))
  )
    return;
  model.change((writer) => writer.setSelection(position));
}

async function groupsFor(page: ShownPage, event: MouseEvent): Promise<(readonly MenuItem[])[]> {
  if (event.button === RIGHT_BUTTON) moveCaretTo(page, event);
  const { isCollapsed } = page.editor.model.selection;
  const offers = await Promise.all(
    faces().map(async (face) => (await face.contextMenu?.(page)) ?? { items: [] }),
  );
  const leftOut = offers.flatMap(({ without = [] }) => without);
  return [
    ...offers.map(({ items }) => items),
    CLIPBOARD.map((id) => ({ ...commandItem(id), isEnabled: !isCollapsed || id.startsWith('paste') })),
    ...CONTEXT_GROUPS.map((group) =>
      commandsAt('contextMenu', group)
        .filter((id) => !leftOut.includes(id))
        .map(commandItem)
        .filter(({ isEnabled }) => isEnabled),
    ),
  ];
}
