// HTML on its way into another format goes through the clean-up that pasted HTML does.
import { cleanPastedView } from '../../../shared/features/clipboard/clean.ts';
import { parseHtmlFragment } from '../../../shared/html/parse.ts';
import type { ElementJSON } from '../../../shared/model/element.ts';
import type { ViewElement } from '../../../shared/view/element.ts';
import { toolsFor } from '../tools.ts';
import type { Loss } from './losses.ts';

const MEANINGFUL = /^(?:abbr|ins|kbd|q|ruby|rp|rt|small)$/;

export function cleanContentOf(html: string, lost: Set<Loss>): ElementJSON {
  const view = cleanPastedView(parseHtmlFragment(html), {
    keeps: mayBeHeld,
    keepsChosenFonts: true,
    onWithheld: (kind) => void lost.add(kind),
  });
  return toolsFor('html').conversion.upcast.toSnapshot(view).root;
}

/** Embedded content, the targets of links and a few phrases. The new format decides what it holds of them. */
function mayBeHeld(element: ViewElement): boolean {
  if (element.is('rawElement')) return element.content.kind === 'html';
  if (element.name === 'a') return element.isEmpty && !element.hasAttribute('href');
  return MEANINGFUL.test(element.name) && !element.is('containerElement');
}
