import { BookPlus, ExternalLink } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { replaceRanges } from '../../shared/features/find/matches.ts';
import { ModelRange } from '../../shared/model/range.ts';
import type { CommandId } from '../../shared/protocol/commands.ts';
import { IMAGE_ENTRIES } from '../../shared/protocol/menus.ts';
import { textOf } from '../../shared/values.ts';
import { request } from './bridge.ts';
import { misspelledWordAt } from './decorations/spelling.ts';
import { followLink } from './follow-link.ts';
import { commandItem, type MenuItem, type MenuItems } from './menu-items.ts';
import { Menu } from './menu.tsx';
import { shown, type Shown } from './sessions.ts';
import { reportError, send } from './state.ts';

const RIGHT_BUTTON = 2;
const CLIPBOARD: readonly CommandId[] = ['cut', 'copy', 'paste', 'pasteAndMatchStyle'];
/** Of these only what applies is shown. */
const GROUPS: readonly (readonly CommandId[])[] = [
  ['editLink', 'unlink', 'addComment'],
  ['acceptChange', 'rejectChange'],
  IMAGE_ENTRIES,
  ['listStyle', 'listStart', 'codeLanguage'],
  [
    'insertRowAbove',
    'insertRowBelow',
    'insertColumnLeft',
    'insertColumnRight',
    'mergeCells',
    'splitCell',
    'styleCells',
  ],
  ['removeRow', 'removeColumn', 'removeTable'],
];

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
      const groups =
        page && isOnPage ? await groupsFor(page, event) : [CLIPBOARD.slice(0, 3).map(commandItem)];
      const items = groups.filter((group) => group.length > 0).flatMap((group) => ['-' as const, ...group]);
      setMenu({ x: event.clientX, y: event.clientY, items: items.slice(1) });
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
function moveCaretTo({ session, view }: Shown, { target, clientX, clientY }: MouseEvent): void {
  const { model } = session.editor;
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

async function groupsFor(page: Shown, event: MouseEvent): Promise<MenuItem[][]> {
  if (event.button === RIGHT_BUTTON) moveCaretTo(page, event);
  const { editor } = page.session;
  const href = textOf(editor.query('link').value);
  const { isCollapsed } = editor.model.selection;
  return [
    await spellingItems(page),
    href ? [{ label: 'Open Link', icon: ExternalLink, run: () => followLink(page, href) }] : [],
    CLIPBOARD.map((id) => ({ ...commandItem(id), isEnabled: !isCollapsed || id.startsWith('paste') })),
    ...GROUPS.map((ids) =>
      ids
        .filter((id) => id !== 'unlink' || href)
        .map(commandItem)
        .filter(({ isEnabled }) => isEnabled),
    ),
  ];
}

async function spellingItems({ session: { editor } }: Shown): Promise<MenuItem[]> {
  const { model } = editor;
  const range = misspelledWordAt(model.selection.main.from);
  if (!range?.containsRange(model.selection.main.range)) return [];
  const { version } = model;
  const word = range.start.parent.getFlatText(range.start.offset, range.end.offset);
  const items: MenuItem[] = (await request({ type: 'suggest', word })).map((label) => ({
    label,
    run: () => model.version === version && replaceRanges(model, [range], [label]),
  }));
  return [
    ...(items.length > 0 ? items : [{ label: 'No Suggestions', isEnabled: false, run: () => undefined }]),
    {
      label: 'Add to Dictionary',
      icon: BookPlus,
      run: () => send({ type: 'setPersonalWord', word, isKnown: true }),
    },
  ];
}
