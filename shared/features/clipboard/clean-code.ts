// Code as editors and highlighters lay it out, reduced to its text and its language.
import { childElements } from '../../html/elements.ts';
import { isCodeLine, keepsSpaces, looksPreformatted } from '../../html/listings.ts';
import { ViewContainerElement, ViewElement } from '../../view/element.ts';
import { ViewText, type ViewChild, type ViewParent } from '../../view/node.ts';

const GUTTER_CLASS =
  /^(?:ln[rt]?|gl|linenodiv|blob-num|hljs-ln-n(?:umbers)?|pre-numbering|crayon-nums)$|line-?n(?:os?|um(?:ber)?s?)(?:-|$)|gutter/i;
/** Highlighters make these spans blocks, and so need no newline between them. */
const LINE_SPAN_CLASS = /^(?:line|code-line|token-line)$/;
const LINE_TAG = /^(?:div|p|li|tr|pre)$/;
const TABLE_PART = /^(?:tbody|tr|td)$/;
const FRAME_TAG = /^(?:div|table|tbody|tr|td)$/;

const OWN_LANGUAGE =
  /(?:^|\s)(?:lang(?:uage)?-|brush:\s*|(?:sourceCode|hljs)\s+(?!lang|numberSource|hljs))([^\s;]+)/;
const WRAPPER_LANGUAGE = /(?:^|\s)(?:language|highlight(?:-source|-text)?)-(?!(?:default|none)\b)([\w+#]+)/;
const LANGUAGE_ATTRIBUTES = ['data-lang', 'data-language', 'data-mode-id', 'data-tagsearch-lang'];
const MAX_WRAPPERS = 4;

export function codeBlockOf(text: string, language: string | undefined): ViewElement {
  const code = new ViewElement('code', { class: language && `language-${language}` }, [new ViewText(text)]);
  return new ViewContainerElement('pre', undefined, [code]);
}

/** Replaces the listings among the parent's children, and goes on in the others. */
export function simplifyCode(parent: ViewParent): void {
  const children: ViewChild[] = [];
  let lines: ViewElement[] = [];
  const endListing = (): void => {
    if (lines.length > 0) children.push(listingOf(lines));
    lines = [];
  };
  let hasListing = false;
  for (const [index, child] of parent.children.entries()) {
    const own = child.is('containerElement') && !TABLE_PART.test(child.name) ? linesIn(child) : undefined;
    const next = parent.getChild(index + 1);
    const standsByCode =
      lines.length > 0 || (next?.is('containerElement') && !TABLE_PART.test(next.name) && linesIn(next));
    if (standsByCode && child.is('containerElement') && isGutter(child) && !childElements(child, 'code')[0])
      continue;
    // A copy that starts inside an editor has its lines with nothing around them.
    const isLoose = own?.length === 1 && own.every(isOneLine);
    if (!isLoose) endListing();
    if (own) {
      for (const line of own) lines.push(line);
      hasListing = true;
      if (!isLoose) endListing();
    } else {
      if (child.is('element')) simplifyCode(child);
      children.push(child);
    }
  }
  endListing();
  if (hasListing) parent.replaceChildren(children);
}

function isOneLine(piece: ViewElement): boolean {
  return isCodeLine(piece) || (piece.name === 'div' && !textOf(piece).trimEnd().includes('\n'));
}

/** The pieces of code in an element that holds one listing and nothing else, but for line numbers. */
function linesIn(element: ViewElement): ViewElement[] | undefined {
  if (isCodeLine(element) || element.name === 'pre' || looksPreformatted(element)) return [element];
  if (!FRAME_TAG.test(element.name)) return undefined;
  const content = element.children.filter((child) => !isBlank(child) && !isNumbering(child));
  // A table of one listing is a frame for its numbers. Without them it is the author's.
  const isNumbered = content.length < element.children.filter((child) => !isBlank(child)).length;
  const lines: ViewElement[] = [];
  for (const child of content) {
    const own = child.is('element')
      ? (linesIn(child) ?? (isNumbered ? codeCellOf(child) : undefined))
      : undefined;
    if (!own) return undefined;
    for (const line of own) lines.push(line);
  }
  if (lines.length > 0 && lines.every(isCodeLine))
    return element.name === 'tr' && content[1] ? undefined : lines;
  // Every row has proved to be a number and its line.
  if (/^t(?:able|body)$/.test(element.name)) return lines.length > 0 ? lines : undefined;
  const isFrame = isNumbered || element.name === 'td' || (element.name === 'div' && isInCell(element));
  return lines.length === 1 && isFrame ? lines : undefined;
}

function codeCellOf(cell: ViewElement): ViewElement[] | undefined {
  const isCode = keepsSpaces(cell) ?? cell.children.every((child) => child.is('element', 'code'));
  return cell.name === 'td' && isCode ? [cell] : undefined;
}

function isInCell({ parent }: ViewElement): boolean {
  return (
    parent?.is('element') === true && (parent.name === 'td' || (parent.name === 'div' && isInCell(parent)))
  );
}

function isBlank(node: ViewChild): boolean {
  return node.is('$text') && node.data.trim() === '';
}

/** Beside a listing: a gutter, or a cell that counts up by one a line. */
function isNumbering(node: ViewChild): boolean {
  if (!node.is('element') || node.name === 'tr' || node.name === 'tbody') return false;
  const isLast = node.parent?.children.findLast((child) => !isBlank(child)) === node;
  if (isLast && node.textContent.trim() !== '') return false;
  if (isGutter(node)) return true;
  const numbers = node.name === 'td' ? node.textContent.trim().split(/\s*\n\s*/) : [];
  return (
    numbers.length > 1 && numbers.every((number, index) => Number(number) === Number(numbers[0]) + index)
  );
}

/** Code may be a bare number too, so the markup has to say that this one is a line's. */
function isGutter(element: ViewElement): boolean {
  if (isCodeLine(element) || isLineSpan(element)) return false;
  const style = element.getAttribute('style') ?? '';
  const isNamed =
    element.getClassNames().some((name) => GUTTER_CLASS.test(name)) ||
    element.hasAttribute('data-line-number');
  const isSetApart =
    /user-select:\s*none/.test(style) ||
    (element.name === 'span' && /(?:padding|margin)-right:\s*[\d.]*[1-9]/.test(style));
  if (!isNamed && !isSetApart) return false;
  return (isNamed ? /^[\d\s.:|›⌄]*$/ : /^\s*\d[\d\s.:|]*$/).test(element.textContent) && !hasImage(element);
}

function hasImage({ name, children }: ViewElement): boolean {
  return name === 'img' || children.some((child) => child.is('element') && hasImage(child));
}

function isLineSpan(element: ViewElement): boolean {
  return (
    element.getClassNames().some((name) => LINE_SPAN_CLASS.test(name)) ||
    /^(?:block|flex|table-row)$/.test(element.getStyle('display') ?? '')
  );
}

function listingOf(lines: readonly ViewElement[]): ViewElement {
  // Monaco reuses the elements of its lines, and only their positions give the order.
  const topOf = (line: ViewElement): number =>
    line.hasClass('view-line') ? parseFloat(line.getStyle('top') ?? '') || 0 : 0;
  const text = lines
    .toSorted((a, b) => topOf(a) - topOf(b))
    .map((line) => asLine(textOf(line)))
    .join('');
  // CodeMirror fills an empty line with a space of no width.
  return codeBlockOf(
    text.replaceAll('\u00A0', ' ').replace(/^\u200B$/gm, ''),
    lines[0] && languageOf(lines[0]),
  );
}

function asLine(text: string): string {
  return text.endsWith('\n') ? text : `${text}\n`;
}

function textOf(parent: ViewElement): string {
  const isLine = (node: ViewChild | undefined): boolean =>
    node?.is('element') === true && (LINE_TAG.test(node.name) || isCodeLine(node));
  const isFrame = /^(?:table|tbody|tr|ol|ul)$/.test(parent.name);
  // The `<code>` of a listing may have the class that asks for line numbers.
  const children = parent.children.filter(
    (child) => child.is('$text') || (child.name !== 'button' && (child.name === 'code' || !isGutter(child))),
  );
  let text = '';
  children.forEach((child, index) => {
    const next = children[index + 1];
    if (child.is('$text')) {
      const isLayout =
        isFrame || (child.data.includes('\n') && (isLine(children[index - 1]) || isLine(next)));
      if (!isLayout || !isBlank(child)) text += child.data;
    } else if (child.name === 'br') {
      text += '\n';
    } else if (isLine(child)) {
      text = (text && asLine(text)) + asLine(textOf(child));
    } else {
      const isUnended = isLineSpan(child) && next?.is('element') && isLineSpan(next);
      text += isUnended ? asLine(textOf(child)) : textOf(child);
    }
  });
  return text;
}

function languageOf(listing: ViewElement): string | undefined {
  const named = (element: ViewElement, pattern: RegExp): string | undefined =>
    pattern.exec(element.getAttribute('class') ?? '')?.[1] ??
    LANGUAGE_ATTRIBUTES.map((key) =>
      /^[\w+#-]+$/.exec(element.getAttribute(key) ?? '')?.[0].toLowerCase(),
    ).find(Boolean);
  const own = [...childElements(listing, 'code'), listing];
  let language = own.map((element) => named(element, OWN_LANGUAGE)).find(Boolean);
  let wrapper = listing.parent;
  // The parts of a table do not count, as there may be one around the code for its numbers.
  for (let count = 0; !language && wrapper?.is('element') && count < MAX_WRAPPERS; wrapper = wrapper.parent) {
    language = named(wrapper, WRAPPER_LANGUAGE);
    if (!wrapper.name.startsWith('t')) count++;
  }
  return language;
}
