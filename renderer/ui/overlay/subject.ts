import { elementAround } from '../../../shared/commands/element-attribute.ts';
import { linkAt } from '../../../shared/features/link/commands.ts';
import { describeRevision } from '../../../shared/features/tracked-changes/index.ts';
import type { Revision } from '../../../shared/features/word/values.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { Shown } from '../sessions.ts';

/** In the overlay's coordinates, which scroll with the page. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The thing at the selection that has controls of its own. */
export type Subject = { readonly box: Box } & (
  | { readonly kind: 'change'; readonly description: string }
  | { readonly kind: 'link'; readonly href: string }
  | { readonly kind: 'image' | 'math' | 'code' | 'table'; readonly element: ModelElement }
);

export function toBox({ scroller }: Shown, { left, top, width, height }: DOMRect): Box {
  const origin = scroller.getBoundingClientRect();
  return {
    left: left - origin.left + scroller.scrollLeft,
    top: top - origin.top + scroller.scrollTop,
    width,
    height,
  };
}

export function subjectOf(page: Shown): Subject | null {
  const { selection } = page.session.editor.model;
  const { main } = selection;
  const { surface } = page.view;
  const selected = selection.getSelectedElement();
  const isOnePlace = selection.regions.length === 1;
  const on = (kind: 'image' | 'math' | 'code' | 'table', element: ModelElement): Subject | null => {
    const dom = surface.domElement(element);
    const rect = ((kind === 'image' ? dom?.querySelector('img') : null) ?? dom)?.getBoundingClientRect();
    return rect ? { kind, element, box: toBox(page, rect) } : null;
  };
  const revision = page.session.editor.query('acceptChange').value as Revision | null;
  if (revision && main.range.isFlat)
    return { kind: 'change', description: describeRevision(revision), box: selectionBox(page) };
  if (selected?.name.startsWith('image')) return isOnePlace ? on('image', selected) : null;
  if (selected?.name.startsWith('math')) return isOnePlace ? on('math', selected) : null;

  const link = isOnePlace && main.empty ? linkAt(main.head) : null;
  const rect = link?.range.containsPosition(main.head) ? page.view.rectAt(main.head) : null;
  if (link && rect) {
    const start = page.view.rectAt(link.range.start);
    return { kind: 'link', href: link.href, box: toBox(page, start?.top === rect.top ? start : rect) };
  }
  const holder = elementAround(main, 'codeBlock', 'table');
  if (!holder || holder.hasAttribute('verbatim')) return null;
  return on(holder.name === 'table' ? 'table' : 'code', holder);
}

/** Where a form about the selection belongs. */
export function selectionBox(page: Shown): Box {
  const { selection } = page.session.editor.model;
  const selected = selection.getSelectedElement();
  const rect =
    (selected && page.view.surface.domElement(selected)?.getBoundingClientRect()) ??
    page.view.rectAt(selection.main.from);
  return toBox(page, rect ?? page.scroller.getBoundingClientRect());
}
