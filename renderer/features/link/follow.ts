import { findAnchor } from '../../../shared/features/link/anchors.ts';
import { linkAt } from '../../../shared/features/link/commands.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { isOpenableLink } from '../../../shared/protocol/addresses.ts';
import type { Surface } from '../../dom/surface.ts';
import type { Click } from '../../input/hooks.ts';
import { hasMod } from '../../input/platform.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { reportError, send } from '../../session/workspace.ts';

export function followLink({ editor, view }: ShownPage, href: string): void {
  const goal = href.startsWith('#') ? findAnchor(editor.model, href.slice(1)) : undefined;
  if (goal) view.goTo(goal, 'top');
  else if (href.startsWith('#')) reportError(`The document has no place called “${href}”.`);
  else send({ type: 'openLink', href });
}

/** Tells whether the click was one that follows a link. */
export function followClicked(page: ShownPage, { event, element, position }: Click): boolean {
  if (!hasMod(event) || event.altKey || !(event.target instanceof Element) || !event.target.closest('a'))
    return false;
  const at = element && page.editor.schema.isInline(element) ? ModelPosition.before(element) : position;
  const href = at ? linkAt(at)?.href : undefined;
  if (href !== undefined) followLink(page, href);
  return href !== undefined;
}

/** A link inside the document needs an id to lead to, and one to a file would lead nowhere from a PDF. */
export function fixLinksForPrint(surface: Surface): void {
  for (const link of surface.dom.querySelectorAll('a[href]')) {
    const href = link.getAttribute('href') ?? '';
    const goal = href.startsWith('#') ? findAnchor(surface.model, href.slice(1)) : null;
    const element = goal && surface.domElement(goal);
    if (element) link.setAttribute('href', `#${(element.id ||= crypto.randomUUID())}`);
    else if (!isOpenableLink(href)) link.removeAttribute('href');
  }
}
