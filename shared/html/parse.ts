import { serializeOuter } from 'parse5';
import { ViewContainerElement, ViewElement, ViewEmptyElement, ViewRawElement } from '../view/element.ts';
import { ViewDocumentFragment, ViewText, type ViewChild, type ViewParent } from '../view/node.ts';
import { BLOCK_ELEMENTS, COMMENT, INERT_ELEMENTS, isBlock, TEXT_BLOCKS, VOID_ELEMENTS } from './elements.ts';
import { isListing, keepsSpaces } from './listings.ts';
import { parseTree, type ParsedElement, type ParsedNode, type ParsedParent } from './parser.ts';
import type { PlainInline } from './plain-inline.ts';
import { collapseSpaces } from './spaces.ts';

export interface HtmlSpan {
  readonly start: number;
  readonly end: number;
}

export interface ParsedHtml {
  /** The content of the body. Blocks, and whatever holds one, are container elements. */
  readonly body: ViewDocumentFragment;
  /** Where the body's content stands in the text. */
  readonly bodySpan: HtmlSpan;
  readonly spans: ReadonlyMap<ViewChild, HtmlSpan>;
  readonly styleSheets: readonly string[];
}

export interface ParseOptions {
  /** Whether the text is a whole page and not just a body's content. By default its tags decide. */
  readonly isPage?: boolean;
  readonly isXhtml?: boolean;
  /** Honours `white-space` in style attributes, by which browsers and editors keep the spaces of copied text. */
  readonly isCopied?: boolean;
}

export function parseHtml(html: string, options: ParseOptions = {}): ParsedHtml {
  const { isPage = /<(?:!doctype|html|head|body)[\s>]/i.test(html), isXhtml = isXhtmlText(html) } = options;
  const root = elementIn(parseTree(html, isPage, isXhtml, !options.isCopied), 'html');
  const [head, bodyElement] = [elementIn(root, 'head'), elementIn(root, 'body')];
  const reader = new ViewReader(html, options.isCopied ?? false);
  for (const node of head?.childNodes ?? []) reader.noteStyleSheet(node);
  const body = new ViewDocumentFragment();
  const content = reader.fill(body, bodyElement?.childNodes ?? [], 'collapse');
  collapseSpaces(body, reader.verbatim);
  const opening = bodyElement?.sourceCodeLocation?.startTag?.endOffset;
  const emptyAt = opening ?? (isPage ? html.search(/(?:<\/html\s*>\s*)?$/i) : 0);
  const bodySpan = content ?? { start: emptyAt, end: emptyAt };
  return { body, bodySpan, spans: reader.spans, styleSheets: reader.styleSheets };
}

/** Copied HTML as a view. The head's style sheets, which word processors rely on, come first as raw elements. */
export function parseHtmlFragment(html: string): ViewDocumentFragment {
  const { body, styleSheets } = parseHtml(html, { isCopied: true });
  const sheets = styleSheets.map(
    (css) => new ViewRawElement('style', undefined, { kind: 'css', source: css }),
  );
  body.insertChildren(0, sheets);
  return body;
}

export function isXhtmlText(html: string): boolean {
  const start = html.slice(0, 2048);
  return /^\s*<\?xml|<!doctype[^>]*xhtml|<html[^>]*xmlns=["']http:\/\/www\.w3\.org\/1999\/xhtml/i.test(start);
}

function elementIn(parent: ParsedParent | undefined, name: string): ParsedElement | undefined {
  return parent?.childNodes.find((node): node is ParsedElement => node.nodeName === name);
}

/** `code` is the inside of a `<pre>`, where nothing counts as a block. */
type SpaceMode = 'collapse' | 'keep' | 'code';

class ViewReader {
  readonly spans = new Map<ViewChild, HtmlSpan>();
  readonly styleSheets: string[] = [];
  readonly verbatim = new Set<ViewChild>();
  private lastInlineStart = -1;

  constructor(
    private readonly html: string,
    private readonly isCopied: boolean,
  ) {}

  noteStyleSheet(node: ParsedNode): void {
    if (node.nodeName !== 'style' || !('childNodes' in node)) return;
    const css = node.childNodes.map((child) => ('value' in child ? child.value : '')).join('');
    const media = attributeOf(node, 'media');
    this.styleSheets.push(media ? `@media ${media} {${css}}` : css);
  }

  /** Returns the span of the nodes, less the white space around them. */
  fill(parent: ViewParent, nodes: readonly ParsedNode[], mode: SpaceMode): HtmlSpan | undefined {
    let start = Infinity;
    let end = -1;
    for (const node of nodes) {
      const span = this.append(parent, node, mode);
      if (!span) continue;
      start = Math.min(start, span.start);
      end = Math.max(end, span.end);
    }
    return end < 0 ? undefined : { start, end };
  }

  private fillPlainly(block: ViewElement, { nodes, start, end }: PlainInline): HtmlSpan | undefined {
    // Text that stands in no paragraph is given one, which has to know where it is.
    const span = TEXT_BLOCKS.has(block.name) ? undefined : this.trimmed(start, end);
    for (const node of nodes) this.add(block, node, span);
    return span;
  }

  private append(parent: ViewParent, node: ParsedNode, mode: SpaceMode): HtmlSpan | undefined {
    if ('value' in node) return this.appendText(parent, node.value, this.trimmedSpanOf(node), mode);
    if (!('tagName' in node)) return this.appendRaw(parent, COMMENT, node);
    if (isTaskBoxOf(parent, node)) return this.add(parent, new ViewEmptyElement('input', attributesOf(node)));
    if (INERT_ELEMENTS.has(node.tagName)) return this.appendRaw(parent, node.tagName, node);
    if (isProtectedTab(node)) {
      const tabs = node.childNodes.map((child) => ('value' in child ? child.value : '')).join('');
      return this.appendText(parent, tabs, this.trimmedSpanOf(node), 'keep');
    }
    const { tagName: name } = node;
    const attributes = attributesOf(node);
    if (VOID_ELEMENTS.has(name)) {
      return this.add(parent, new ViewEmptyElement(name, attributes), this.trimmedSpanOf(node));
    }

    const isNamedBlock = BLOCK_ELEMENTS.has(name) && mode !== 'code';
    const location = isNamedBlock ? node.sourceCodeLocation : this.ownLocationOf(node);
    let element = isNamedBlock
      ? new ViewContainerElement(name, attributes)
      : new ViewElement(name, attributes);
    const innerMode = this.modeInside(element, mode);
    const { plainContent, wholeSpan } = node as ParsedElement;
    const content = plainContent
      ? this.fillPlainly(element, plainContent)
      : this.fill(element, node.childNodes, innerMode);
    if (!isNamedBlock && mode !== 'code' && (innerMode === 'code' || element.children.some(isBlock))) {
      element = new ViewContainerElement(name, attributes, element.removeChildren(0, element.childCount));
    }
    if (element.is('containerElement') && innerMode !== 'code') collapseSpaces(element, this.verbatim);

    if (wholeSpan) return this.add(parent, element, wholeSpan);
    const start = location?.startOffset ?? content?.start;
    const end = Math.max(
      location?.endTag?.endOffset ?? location?.startTag?.endOffset ?? -1,
      content?.end ?? -1,
    );
    return this.add(parent, element, start === undefined ? undefined : { start, end });
  }

  private modeInside(element: ViewElement, mode: SpaceMode): SpaceMode {
    if (mode === 'code' || element.name === 'pre') return 'code';
    if (!this.isCopied) return mode;
    if (isListing(element)) return 'code';
    const keeps = keepsSpaces(element);
    return keeps === undefined ? mode : keeps ? 'keep' : 'collapse';
  }

  /** Formatting that was left open goes on in copies, which the parser gives the first tag's location. */
  private ownLocationOf(element: ParsedElement): ParsedElement['sourceCodeLocation'] {
    const location = element.sourceCodeLocation;
    if (!location || location.startOffset <= this.lastInlineStart) return undefined;
    this.lastInlineStart = location.startOffset;
    return location;
  }

  private appendText(
    parent: ViewParent,
    data: string,
    span: HtmlSpan | undefined,
    mode: SpaceMode,
  ): HtmlSpan | undefined {
    if (mode !== 'keep' || /^\s*\n\s*$/.test(data)) return this.add(parent, new ViewText(data), span);
    data.split('\n').forEach((line, index) => {
      if (index > 0) parent.appendChild(new ViewEmptyElement('br'));
      const text = new ViewText(line);
      this.verbatim.add(text);
      this.add(parent, text, span);
    });
    return span;
  }

  private appendRaw(parent: ViewParent, name: string, node: ParsedNode): HtmlSpan | undefined {
    this.noteStyleSheet(node);
    const span = this.trimmedSpanOf(node);
    const source = span
      ? this.html.slice(span.start, span.end).replace(/\r\n?/g, '\n')
      : serializeOuter(node);
    return this.add(parent, new ViewRawElement(name, undefined, { kind: 'html', source }), span);
  }

  private add(parent: ViewParent, child: ViewChild, span?: HtmlSpan): HtmlSpan | undefined {
    parent.appendChild(child);
    if (span) this.spans.set(child, span);
    return span;
  }

  private trimmedSpanOf({ sourceCodeLocation: location }: ParsedNode): HtmlSpan | undefined {
    return location ? this.trimmed(location.startOffset, location.endOffset) : undefined;
  }

  private trimmed(from: number, to: number): HtmlSpan | undefined {
    let start = from;
    let end = Math.min(to, this.html.length);
    while (start < end && this.html.charCodeAt(start) <= 0x20) start++;
    while (start < end && this.html.charCodeAt(end - 1) <= 0x20) end--;
    return start < end ? { start, end } : undefined;
  }
}

function attributesOf({ attrs }: ParsedElement): Map<string, string> | undefined {
  return attrs.length > 0 ? new Map(attrs.map(({ name, value }) => [name, value])) : undefined;
}

function attributeOf({ attrs }: ParsedElement, key: string): string | undefined {
  return attrs.find(({ name }) => name === key)?.value;
}

function isTaskBoxOf(parent: ViewParent, element: ParsedElement): boolean {
  return (
    element.tagName === 'input' &&
    attributeOf(element, 'type')?.toLowerCase() === 'checkbox' &&
    parent.is('element', 'li') &&
    parent.children.every((child) => child.is('$text') && child.data.trim() === '')
  );
}

/** The way that browsers, and the writer here, keep a tab from collapsing. */
function isProtectedTab(element: ParsedElement): boolean {
  return (
    element.tagName === 'span' &&
    element.attrs.length === 1 &&
    attributeOf(element, 'style') === 'white-space:pre' &&
    element.childNodes.length === 1 &&
    element.childNodes.every((child) => 'value' in child && /^\t+$/.test(child.value))
  );
}
