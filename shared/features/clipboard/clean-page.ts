// The first step of the clean-up: a page as its readers see it. Its own look stays.
import { childElements, COMMENT, isBlock, markAsBlock } from '../../html/elements.ts';
import { isListing } from '../../html/listings.ts';
import { ViewRawElement, type ViewElement } from '../../view/element.ts';
import type { ViewChild, ViewDocumentFragment, ViewParent } from '../../view/node.ts';
import { simplifyCode } from './clean-code.ts';
import { Hiding } from './clean-hidden.ts';
import { simplifyMath } from './clean-math.ts';
import { SourceFilter, type Withheld } from './clean-source.ts';

/** Word's stand-ins for what it thinks a browser lacks. */
const STAND_IN = /^<!\[if !support(?:LineBreakNewLine|EmptyParas|Annotations)\]>/;
/** Word's conditional comments are its markup, and no note of the author's. */
const CONDITION = /^<!(?:--)?(?:\[(?:if|endif)|(?:Start|End)Fragment)/;

/** The style sheets that `parseHtmlFragment` found. */
export function cssOf(fragment: ViewDocumentFragment): string {
  return childElements(fragment, 'style')
    .map((sheet) => (sheet.is('rawElement') && sheet.content.kind === 'css' ? sheet.content.source : ''))
    .join('\n');
}

/** Takes out what is hidden, and gives code and formulas the plain markup that this editor reads. */
export function simplifyPage(fragment: ViewDocumentFragment, onWithheld: (kind: Withheld) => void): void {
  const hiding = new Hiding(cssOf(fragment));
  removeHidden(fragment, hiding, onWithheld);
  simplifyMath(fragment);
  simplifyCode(fragment);
}

function removeHidden(parent: ViewParent, hiding: Hiding, onWithheld: (kind: Withheld) => void): void {
  let isStandIn = false;
  const shownOf = (node: ViewChild): ViewChild | undefined => {
    if (node.is('rawElement') && node.name === COMMENT) {
      isStandIn = STAND_IN.test(node.content.source);
      if (!CONDITION.test(node.content.source)) onWithheld('sourceComments');
      return undefined;
    }
    if (isStandIn) return undefined;
    if (node.is('$text')) return node;
    if (node.is('rawElement')) return filtered(node, new SourceFilter(hiding, onWithheld));
    if (hiding.hides(node) && !isFormulaSource(node)) {
      if (!node.isEmpty || node.name === 'img') onWithheld('hiddenContent');
      // The cells after it would move to another column.
      if (!/^t[dh]$/.test(node.name)) return undefined;
      node.replaceChildren([]);
    }
    const { isEmpty } = node;
    removeHidden(node, hiding, onWithheld);
    return !isEmpty && node.isEmpty && !/^t[dh]$/.test(node.name) ? undefined : node;
  };
  const shown = parent.children.map(shownOf);
  if (shown.some((node, index) => node !== parent.getChild(index)))
    parent.replaceChildren(closeGaps(shown, parent));
}

/** Wikipedia hides a formula's MathML, and shows a picture of it. */
function isFormulaSource(element: ViewElement): boolean {
  return element.getAttribute('class')?.includes('mwe-math-mathml') ?? false;
}

function filtered(raw: ViewRawElement, filter: SourceFilter): ViewElement | undefined {
  const { kind, source } = raw.content;
  const shown = kind === 'html' ? filter.filter(source) : source;
  if (shown === source) return raw;
  const copy = shown === '' ? undefined : new ViewRawElement(raw.name, undefined, { kind, source: shown });
  return copy && isBlock(raw) ? markAsBlock(copy) : copy;
}

/** The spaces on both sides of what was taken out collapse, as they do in a browser. */
function closeGaps(nodes: readonly (ViewChild | undefined)[], parent: ViewParent): ViewChild[] {
  const kept: ViewChild[] = [];
  const isBlockEdge = (node: ViewChild | undefined): boolean => (node ? isBlock(node) : !isInline(parent));
  const collapses = !isInCode(parent);
  nodes.forEach((node, index) => {
    const last = kept.at(-1);
    const followsGap = collapses && index > 0 && !nodes[index - 1];
    if (
      followsGap &&
      node?.is('$text') &&
      (isBlockEdge(last) || (last?.is('$text') && last.data.endsWith(' ')))
    )
      node.data = node.data.replace(/^ /, '');
    if (node && !(node.is('$text') && node.data === '')) kept.push(node);
  });
  const last = kept.at(-1);
  if (collapses && !nodes.at(-1) && !isInline(parent) && last?.is('$text'))
    last.data = last.data.replace(/ $/, '');
  return kept;
}

function isInline(parent: ViewParent): boolean {
  return parent.is('element') && !isBlock(parent);
}

function isInCode(parent: ViewParent | null): boolean {
  if (!parent?.is('element')) return false;
  return parent.name === 'pre' || isListing(parent) || isInCode(parent.parent);
}
