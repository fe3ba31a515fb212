import { BookPlus, ExternalLink } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { replaceRanges } from '../../shared/features/find/matches.ts';
import { textOf } from '../../shared/features/values.ts';
import type { CommandId } from '../../shared/protocol/commands.ts';
import { IMAGE_ENTRIES } from '../../shared/protocol/menus.ts';
import { request } from './bridge.ts';
import { misspelledWordAt } from './decorations/spelling.ts';
import { followLink } from './follow-link.ts';
import { commandItem, type MenuItem, type MenuItems } from './menu-items.ts';
import { Menu } from './menu.tsx';
import { shown, type Shown } from './sessions.ts';
import { reportError, send } from './state.ts';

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
      const groups = page && isOnPage ? await groupsFor(page) : [CLIPBOARD.slice(0, 3).map(commandItem)];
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

async function groupsFor(page: Shown): Promise<MenuItem[][]> {
  // The click has moved the browser's selection, and the model follows in the next frame.
  await new Promise(requestAnimationFrame);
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
