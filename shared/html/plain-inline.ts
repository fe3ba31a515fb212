// Most of a long document is text with a few well-nested formatting tags, in blocks that are properly closed.
// None of the standard's repairs apply to that, so it is read here in one go and the parser steps over it.
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { ViewElement, ViewEmptyElement } from '../view/element.ts';
import { ViewText, type ViewChild } from '../view/node.ts';

export interface PlainInline {
  readonly nodes: readonly ViewChild[];
  readonly start: number;
  /** Where the block's end tag starts. */
  readonly end: number;
}

const TAG = /<(\/?)(a|b|i|u|s|em|strong|code|span|sub|sup|mark|br|img)((?: [a-z][a-z\d-]*="[^"<\r\0]*")*)>/y;
const ATTRIBUTE = / ([^=]+)="([^"]*)"/g;
const MAX_DEPTH = 16;

/** The content of the block whose start tag ends at `start`, if it is that plain. */
export function readPlainInline(html: string, start: number, blockName: string): PlainInline | undefined {
  const nodes: ViewChild[] = [];
  const open: ViewElement[] = [];
  const add = (node: ViewChild): void => {
    const parent = open[open.length - 1];
    if (parent) parent.appendChild(node);
    else nodes.push(node);
  };
  for (let at = start; open.length < MAX_DEPTH; at = TAG.lastIndex) {
    const end = html.indexOf('<', at);
    const text = html.slice(at, end);
    if (end < 0 || text.includes('\0')) return undefined;
    if (text !== '') add(new ViewText(text.includes('&') ? decodeHTML(text) : text));
    TAG.lastIndex = end;
    const tag = TAG.exec(html);
    if (!tag)
      return open.length === 0 && html.startsWith(`</${blockName}>`, end) ? { nodes, start, end } : undefined;

    const [, slash, name = '', attributes = ''] = tag;
    if (slash) {
      if (open.pop()?.name !== name) return undefined;
      continue;
    }
    if (attributes.includes('white-space') || (name === 'a' && open.some((each) => each.name === name)))
      return undefined;
    const isVoid = name === 'br' || name === 'img';
    const element = isVoid ? new ViewEmptyElement(name) : new ViewElement(name);
    ATTRIBUTE.lastIndex = 0;
    for (let found; attributes !== '' && (found = ATTRIBUTE.exec(attributes));) {
      const [, key = '', value = ''] = found;
      if (!element.hasAttribute(key))
        element.setAttribute(key, value.includes('&') ? decodeHTMLAttribute(value) : value);
    }
    add(element);
    if (!isVoid) open.push(element);
  }
  return undefined;
}
