import type { ViewElement } from '../view/element.ts';
import type { ViewChild, ViewParent } from '../view/node.ts';
import { isBlock, TEXT_BLOCKS, VOID_ELEMENTS } from './elements.ts';
import { NO_BREAK_SPACE, protectSpaces } from './spaces.ts';

/** The choices that HTML leaves to whoever writes it. */
export interface HtmlStyle {
  /** One level of indentation. Without it, blocks do not get lines of their own. */
  readonly indent?: string;
  readonly quote?: '"' | "'";
  readonly isUpperCase?: boolean;
  readonly isXhtml?: boolean;
  /** What ends a void element's tag: `>`, `/>` or ` />`. */
  readonly voidEnd?: string;
  /** Leaves out a single space at a line's edge, which would otherwise be written as a no-break space. */
  readonly dropsStraySpaces?: boolean;
  /** Tags to write in place of others, such as `b` for `strong`. */
  readonly synonyms?: Readonly<Record<string, string>>;
}

/** Writes a fragment's children, or an element with its tags. Lines after the first start with `margin`. */
export function writeHtml(view: ViewParent, style: HtmlStyle = {}, margin = ''): string {
  const writer = new HtmlWriter(style);
  return view.is('element') ? writer.writeNode(view, margin, false) : writer.writeBlocks(view, margin);
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => ESCAPES[character] ?? character);
}

export function writeStartTag(element: ViewElement, style: HtmlStyle = {}): string {
  const { quote = '"', isXhtml, voidEnd = isXhtml ? ' />' : '>' } = style;
  let tag = `<${tagNameOf(element, style)}`;
  for (const [key, value] of element.attributes) {
    const escaped = value.replaceAll('&', '&amp;').replaceAll(quote, quote === '"' ? '&quot;' : '&#39;');
    const spelled = isXhtml ? escaped.replaceAll('<', '&lt;') : escaped;
    tag += value === '' && !isXhtml && key !== 'alt' ? ` ${key}` : ` ${key}=${quote}${spelled}${quote}`;
  }
  return tag + (VOID_ELEMENTS.has(element.name) ? voidEnd : '>');
}

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function tagNameOf({ name }: ViewElement, { synonyms = {}, isUpperCase }: HtmlStyle): string {
  const tag = Object.hasOwn(synonyms, name) ? (synonyms[name] ?? name) : name;
  return isUpperCase ? tag.toUpperCase() : tag;
}

class HtmlWriter {
  private readonly spellings = new Map<ViewChild, string>();

  constructor(private readonly style: HtmlStyle) {}

  writeBlocks(parent: ViewParent, margin: string): string {
    protectSpaces(parent, this.spellings, this.style.dropsStraySpaces);
    let html = '';
    parent.children.forEach((child, index) => {
      if (index > 0 && (isBlock(child) || isBlock(parent.getChild(index - 1)))) html += this.newLine(margin);
      html += this.writeNode(child, margin, false);
    });
    return html;
  }

  writeNode(node: ViewChild, margin: string, isCode: boolean): string {
    if (node.is('$text')) return this.writeText(this.spellings.get(node) ?? node.data, isCode);
    if (node.is('rawElement')) return node.content.kind === 'html' ? node.content.source : '';
    if (node.is('uiElement')) return '';
    const startTag = writeStartTag(node, this.style);
    if (VOID_ELEMENTS.has(node.name))
      return startTag + this.writeText(this.spellings.get(node) ?? '', isCode);
    return `${startTag}${this.writeContent(node, margin, isCode)}</${tagNameOf(node, this.style)}>`;
  }

  private writeContent(element: ViewElement, margin: string, isCode: boolean): string {
    const holdsCode = isCode || element.name === 'pre';
    if (holdsCode || !isBlock(element)) {
      return element.children.map((child) => this.writeNode(child, margin, holdsCode)).join('');
    }
    if (element.isEmpty) return TEXT_BLOCKS.has(element.name) ? this.writeText(NO_BREAK_SPACE, false) : '';
    const inner = margin + (this.style.indent ?? '');
    const before = isBlock(element.getChild(0)) ? this.newLine(inner) : '';
    const after = isBlock(element.lastChild) ? this.newLine(margin) : '';
    return before + this.writeBlocks(element, inner) + after;
  }

  private writeText(text: string, isCode: boolean): string {
    const escaped = escapeHtml(text).replaceAll(NO_BREAK_SPACE, this.style.isXhtml ? '&#160;' : '&nbsp;');
    return isCode
      ? escaped.replaceAll('\r', '&#13;')
      : escaped.replace(/\t+/g, '<span style="white-space:pre">$&</span>');
  }

  private newLine(margin: string): string {
    return this.style.indent === undefined ? '' : `\n${margin}`;
  }
}
