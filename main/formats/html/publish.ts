// A page is read anew for its readers, since the model has neither the spaces of an editor's lines nor a cascade.
import { simplifyPage } from '../../../shared/features/clipboard/clean-page.ts';
import { parseHtmlFragment } from '../../../shared/html/parse.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import { HTML_DETAILS, type Loss } from '../convert/losses.ts';
import { cleanContentOf } from '../convert/web-content.ts';
import type { Publishing } from '../format.ts';
import { placeComments, splitComments } from '../source/comments.ts';
import { toolsFor } from '../tools.ts';

export function publishHtml(
  snapshot: Snapshot,
  { lost, keepsLook }: Publishing,
  textOf: () => string,
): Snapshot {
  const { body, comments } = splitComments(textOf());
  const { children = [{ name: PARAGRAPH }] } = keepsLook
    ? shownContentOf(body, lost)
    : cleanContentOf(body, lost);
  if (!keepsLook && hasDetails(snapshot.root)) lost.add('keptAttributes');
  const root = { ...snapshot.root, children };
  return { root, markers: placeComments(comments, root, toolsFor('html').schema) };
}

function shownContentOf(html: string, lost: Set<Loss>): ElementJSON {
  const view = parseHtmlFragment(html);
  simplifyPage(view, (kind) => void lost.add(kind));
  view.replaceChildren(
    view.children.filter((child) => !(child.is('rawElement') && child.content.kind === 'css')),
  );
  return toolsFor('html').conversion.upcast.toSnapshot(view).root;
}

function hasDetails(node: NodeJSON): boolean {
  const name = 'name' in node ? node.name : undefined;
  return (
    HTML_DETAILS.some((detail) => detail === name || (node.attributes && detail in node.attributes)) ||
    ('name' in node && (node.children?.some(hasDetails) ?? false))
  );
}
