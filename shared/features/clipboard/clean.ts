// HTML that is pasted or converted is built anew from the elements, attributes and styles that carry meaning. Whatever is not named
// here, be it a vendor's markup or a script, has no way into the document.
import { isBlock, TEXT_BLOCKS } from '../../html/elements.ts';
import { parseHtml } from '../../html/parse.ts';
import {
  ViewContainerElement,
  ViewElement,
  ViewEmptyElement,
  type ViewRawElement,
} from '../../view/element.ts';
import { ViewDocumentFragment, ViewText, type ViewChild, type ViewParent } from '../../view/node.ts';
import { cleanAttributes, runsCode } from './clean-attributes.ts';
import { describeWordParagraph, gatherLists, isWordMarker, type WordParagraph } from './clean-lists.ts';
import { isFormula } from './clean-math.ts';
import { cssOf, simplifyPage } from './clean-page.ts';
import type { Withheld } from './clean-source.ts';
import {
  choosesFont,
  FONT_PROPERTIES,
  formatInside,
  formattedText,
  PastedSheets,
  type Declarations,
  type PastedFormatting,
} from './clean-styles.ts';

const KEPT_BLOCK =
  /^(?:p|h[1-6]|blockquote|ul|ol|li|table|thead|tbody|tfoot|tr|td|th|caption|colgroup|figcaption)$/;
const KEPT_EMPTY = /^(?:br|hr|img|col|input)$/;
const WORD_HEADINGS: Readonly<Record<string, string>> = { MsoTitle: 'h1', MsoSubtitle: 'h2' };

export interface CleanOptions {
  /** For a format without colours, fonts and sizes, which would otherwise keep them as raw HTML. */
  readonly isUnstyled?: boolean;
  /** In a file, a colour or font on words is the author's choice. On a clipboard it may be the page's own. */
  readonly keepsChosenFonts?: boolean;
  /** The elements that pass as they are. A file may have what a clipboard is not trusted with. */
  keeps?(element: ViewElement): boolean;
  onWithheld?(kind: Withheld): void;
}

export function cleanPastedView(
  fragment: ViewDocumentFragment,
  options: CleanOptions = {},
): ViewDocumentFragment {
  simplifyPage(fragment, (kind) => options.onWithheld?.(kind));
  const sheets = new PastedSheets(cssOf(fragment));
  const usualFont = options.isUnstyled ? undefined : usualFontOf(fragment, sheets);
  return new ViewDocumentFragment(new Cleaner(sheets, usualFont, options).cleanChildren(fragment, {}));
}

/** The family and the size that most of the text has. */
function usualFontOf(fragment: ViewDocumentFragment, sheets: PastedSheets): PastedFormatting {
  const runs: { format: PastedFormatting; length: number }[] = [];
  const visit = (parent: ViewParent, format: PastedFormatting): void => {
    for (const child of parent.children) {
      if (child.is('element')) visit(child, formatInside(child, sheets.declarationsOf(child), format));
      else if (!format.isInHeading && !format.code) runs.push({ format, length: child.data.trim().length });
    }
  };
  visit(fragment, {});
  const commonest = (property: (typeof FONT_PROPERTIES)[number]): string | undefined => {
    const lengths = new Map<string | undefined, number>();
    for (const { format, length } of runs)
      lengths.set(format[property], (lengths.get(format[property]) ?? 0) + length);
    return [...lengths].sort(([, a], [, b]) => b - a)[0]?.[0];
  };
  return Object.fromEntries(FONT_PROPERTIES.map((property) => [property, commonest(property)]));
}

class Cleaner {
  private readonly paragraphs = new Map<ViewChild, WordParagraph>();

  constructor(
    private readonly sheets: PastedSheets,
    private readonly usualFont: PastedFormatting | undefined,
    private readonly options: CleanOptions,
  ) {}

  cleanChildren(parent: ViewParent, format: PastedFormatting): ViewChild[] {
    const nodes = parent.children.flatMap((child) =>
      child.is('$text') ? [formattedText(child.data, format, this.usualFont)] : this.clean(child, format),
    );
    return nodes.some(isBlock) ? gatherLists(withoutLooseBreaks(nodes), this.paragraphs) : nodes;
  }

  private clean(element: ViewElement, outer: PastedFormatting): ViewChild[] {
    const isKept = this.options.keeps?.(element) ?? false;
    if (isKept && element.isEmpty) return [element.clone()];
    if (element.is('rawElement')) return contentOfRaw(element);
    if (isWordMarker(element) || element.hasClass('Apple-interchange-newline')) return [];
    const css = this.sheets.declarationsOf(element);
    const own = this.cleanOwnMarkup(element, outer);
    if (own) return [own];

    const { name } = element;
    if (name === 'pre') return [element.clone(true)];
    if (KEPT_EMPTY.test(name)) {
      const isRefused = name === 'img' && runsCode(element.getAttribute('src') ?? 'data:', true);
      const attributes = cleanAttributes(element, name, css);
      if (this.options.isUnstyled) for (const size of ['width', 'height']) attributes.delete(size);
      return isRefused ? [] : [new ViewEmptyElement(name, attributes)];
    }
    if (isKept) return [new ViewElement(name, element.attributes, this.cleanChildren(element, outer))];
    const format = formatInside(element, css, outer);
    const isChosen = this.options.keepsChosenFonts && choosesFont(element);
    const children = this.cleanChildren(element, isChosen ? { ...format, isChosen } : format);
    if (name === 'a') return linked(element, children, css);
    return element.is('containerElement') ? this.cleanBlock(element, children, css) : children;
  }

  private cleanBlock(element: ViewElement, children: ViewChild[], css: Declarations): ViewChild[] {
    const make = (name: string, content: readonly ViewChild[]): ViewElement => {
      const block = new ViewContainerElement(name, cleanAttributes(element, name, css), content);
      if (TEXT_BLOCKS.has(name)) this.paragraphs.set(block, describeWordParagraph(element, css, this.sheets));
      return block;
    };
    const { name } = element;
    const holdsBlocks = children.some(isBlock);
    if (name === 'figure' && isImageFigure(children)) return [make(name, children)];
    if (name === 'li' && element.getAttribute('role') === 'checkbox') {
      const checked = element.getAttribute('aria-checked') === 'true' ? '' : undefined;
      const box = new ViewEmptyElement('input', { type: 'checkbox', checked });
      return [make(name, [box, ...children.filter((child) => !child.is('element', 'img'))])];
    }
    if (KEPT_BLOCK.test(name) && !(TEXT_BLOCKS.has(name) && holdsBlocks)) {
      const kept = name === 'p' ? (WORD_HEADINGS[element.getAttribute('class') ?? ''] ?? name) : name;
      const isEmpty = children.every(isBlank);
      return isEmpty && /^(?:ul|ol|table)$/.test(name) ? [] : [make(kept, isEmpty ? [] : children)];
    }
    // An editor's empty line is a `<div>` with a break, which has been read as an empty one.
    if (element.isEmpty && name === 'div' && element.attributes.size === 0) return [make('p', [])];
    const asParagraph = (inlines: readonly ViewChild[]): ViewChild[] =>
      inlines.every(isBlank) ? [] : [make('p', inlines)];
    const blocks: ViewChild[] = [];
    const inlines: ViewChild[] = [];
    for (const child of children) {
      if (!isBlock(child)) inlines.push(child);
      else
        blocks.push(
          ...asParagraph(inlines.splice(0)),
          child.is('element', 'figcaption') ? make('p', child.children) : child,
        );
    }
    return [...blocks, ...asParagraph(inlines)];
  }

  /** What this editor itself writes: math, footnotes and the ends of comments. */
  private cleanOwnMarkup(element: ViewElement, format: PastedFormatting): ViewElement | undefined {
    const { name } = element;
    const Kind = element.is('containerElement') ? ViewContainerElement : ViewElement;
    if (/^comment-(?:start|end)$/.test(name)) return new Kind(name, { name: element.getAttribute('name') });
    const note = element.getAttribute('data-footnote');
    if (note !== undefined && /^(?:sup|aside)$/.test(name)) {
      return new Kind(name, { 'data-footnote': note }, this.cleanChildren(element, format));
    }
    return isFormula(element) ? element.clone(true) : undefined;
  }
}

function isBlank(node: ViewChild): boolean {
  if (node.is('$text')) return node.data.trim() === '';
  return !isBlock(node) && !node.isEmpty && node.children.every(isBlank);
}

function isImageFigure([image, caption, ...others]: readonly ViewChild[]): boolean {
  return (
    image?.is('element', 'img') === true &&
    (caption?.is('element', 'figcaption') ?? true) &&
    others.length === 0
  );
}

/** Google Docs writes an empty paragraph as a break between blocks. */
function withoutLooseBreaks(nodes: readonly ViewChild[]): ViewChild[] {
  const isBreak = (node: ViewChild | undefined): boolean => node?.is('element', 'br') ?? false;
  let followsBlock = true;
  return nodes.flatMap((node, index) => {
    if (!isBreak(node)) followsBlock = isBlock(node);
    else if (followsBlock) return index === nodes.length - 1 ? [] : [new ViewContainerElement('p')];
    return [node];
  });
}

/** A link around blocks becomes a link in each of them. */
function linked(anchor: ViewElement, children: ViewChild[], css: Declarations): ViewChild[] {
  const href = anchor.getAttribute('href');
  if (
    href === undefined ||
    runsCode(href, false) ||
    /^#_(?:ftn|edn|msocom)/.test(href) ||
    children.length === 0
  )
    return children;
  if (!children.some(isBlock)) return [new ViewElement('a', cleanAttributes(anchor, 'a', css), children)];
  return children.flatMap((child) => {
    if (!child.is('containerElement')) return isBlock(child) ? [child] : linked(anchor, [child], css);
    child.replaceChildren(linked(anchor, [...child.children], css));
    return [child];
  });
}

/** Of all that runs or draws, only a text area has words to give. */
function contentOfRaw({ name, content: { source } }: ViewRawElement): ViewChild[] {
  if (name !== 'textarea') return [];
  return [new ViewText(parseHtml(source.replace(/<[^<>]*>/g, ''), { isPage: false }).body.textContent)];
}
