// How editors and highlighters mark up code without a `<pre>`. The style sheets that keep its spaces seldom come along.
import type { ViewElement } from '../view/element.ts';

const LINE_CLASS =
  /^(?:cm-line|CodeMirror-line|view-line|ace_line|blob-code|react-file-line|hljs-ln-code|crayon-line|line-content)$/;
const MONOSPACE = /\bmono(?:space)?\b|courier|consolas|menlo|monaco|lucida console|fira code|cascadia/i;

/** Whether the element is one line of an editor or of a listing. */
export function isCodeLine(element: ViewElement): boolean {
  return element.getClassNames().some((name) => LINE_CLASS.test(name));
}

/** Undefined where the element's own style does not say. */
export function keepsSpaces(element: ViewElement): boolean | undefined {
  const style = element.getStyle('white-space') ?? element.getStyle('white-space-collapse');
  return style === undefined ? undefined : /^(?:pre|pre-wrap|preserve|break-spaces)(?:\s|$)/.test(style);
}

/** Whether the element is a `<pre>` in all but its name. */
export function looksPreformatted(element: ViewElement): boolean {
  if (element.name === 'code')
    return element.getStyle('display') === 'block' && keepsSpaces(element) === true;
  return element.name === 'div' && keepsSpaces(element) === true && isMonospace(element);
}

/** Whether the element is a block of code, or a line of one, although it is no `<pre>`. */
export function isListing(element: ViewElement): boolean {
  return looksPreformatted(element) || (element.is('containerElement') && isCodeLine(element));
}

function isMonospace(element: ViewElement): boolean {
  const font = element.getStyle('font-family') ?? element.getStyle('font');
  if (font !== undefined) return MONOSPACE.test(font);
  return element.parent?.is('element') === true && isMonospace(element.parent);
}
