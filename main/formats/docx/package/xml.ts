import { SaxesParser } from 'saxes';
import { tooDeep } from '../../../../shared/html/parser.ts';
import { prefixOf } from './namespaces.ts';

export type XmlAttributes = Readonly<Record<string, string | undefined>>;

/** The prefixes that a file uses for known namespaces, where they are not the usual ones. */
export type Scope = ReadonlyMap<string, string>;

export class XmlError extends Error {}

const MAX_DEPTH = 1000;
const NO_CHILDREN: XmlElement[] = [];

/** An element that knows where it stands in the text. Names have the usual prefix of their namespace. */
export class XmlElement {
  children = NO_CHILDREN;
  text = '';
  contentEnd: number;
  end: number;

  constructor(
    readonly source: string,
    readonly name: string,
    readonly attributes: XmlAttributes,
    readonly scope: Scope,
    readonly start: number,
    readonly contentStart: number,
  ) {
    this.contentEnd = this.end = contentStart;
  }

  get xml(): string {
    return this.source.slice(this.start, this.end);
  }

  /** With `endTag`, a pair that content can go between, also for an element written as `<a/>`. */
  get startTag(): string {
    const tag = this.source.slice(this.start, this.contentStart);
    return this.end === this.contentStart ? tag.replace(/\s*\/>$/, '>') : tag;
  }

  get endTag(): string {
    return this.end > this.contentStart
      ? this.source.slice(this.contentEnd, this.end)
      : `</${/[^\s<>/]+/.exec(this.xml)?.[0] ?? ''}>`;
  }

  /** From its start up to an offset in its content. */
  headTo(offset: number): string {
    return this.startTag + this.source.slice(this.contentStart, offset);
  }

  tailFrom(offset: number): string {
    return this.source.slice(offset, this.contentEnd) + this.endTag;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The `w:val` of a child. */
  valueOf(name: string): string | undefined {
    return this.child(name)?.attributes['w:val'];
  }

  /** The outermost descendants of that name. */
  find(name: string): XmlElement[] {
    return this.children.flatMap((child) => (child.name === name ? [child] : child.find(name)));
  }
}

/** Told of each finished element. One that it takes is not kept in the tree, so a long part needs little memory. */
export type Taker = (element: XmlElement, parent: XmlElement, depth: number) => boolean;

/**
 * Gives the top elements of a document or, with the `scope` that it stood in, of a piece of one. A document type
 * is refused, so no entity is ever defined.
 */
export function parseXml(source: string, scope?: Scope, takes?: Taker): XmlElement[] {
  const parser = new SaxesParser<{ xmlns: false; fragment: boolean; position: false }>({
    xmlns: false,
    fragment: scope !== undefined,
    position: false,
  });
  const top = new XmlElement(source, '', {}, scope ?? new Map(), 0, 0);
  const open: XmlElement[] = [];
  let current = top;
  parser.on('error', ({ message }) => {
    throw new XmlError(message);
  });
  parser.on('doctype', () =>
    parser.fail('It has a document type declaration, which Word documents never do.'),
  );
  parser.on('opentag', ({ name, attributes }) => {
    const inner = scopeInside(current.scope, attributes);
    const contentStart = parser.position;
    const start = source.lastIndexOf('<', contentStart - 1);
    const element =
      inner.size === 0
        ? new XmlElement(source, name, attributes, inner, start, contentStart)
        : new XmlElement(
            source,
            usualName(name, inner),
            usualAttributes(attributes, inner),
            inner,
            start,
            contentStart,
          );
    if (open.push(current) > MAX_DEPTH) throw tooDeep();
    current = element;
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    current.end = parser.position;
    if (!isSelfClosing) current.contentEnd = source.lastIndexOf('<', current.end - 1);
    const element = current;
    current = open.pop() ?? top;
    if (takes?.(element, current, open.length)) return;
    if (current.children === NO_CHILDREN) current.children = [element];
    else current.children.push(element);
  });
  const addText = (text: string): void => void (current.text += text);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(source).close();
  return top.children;
}

function scopeInside(outer: Scope, attributes: Readonly<Record<string, string>>): Scope {
  let scope = outer;
  for (const key in attributes) {
    if (!key.startsWith('xmlns')) continue;
    const prefix = key.slice('xmlns:'.length);
    const usual = prefixOf(attributes[key] ?? '') ?? (/^(?:w|r|m|)$/.test(prefix) ? 'other' : prefix);
    if ((scope.get(prefix) ?? prefix) !== usual) scope = new Map(scope).set(prefix, usual);
  }
  return scope;
}

function usualName(name: string, scope: Scope): string {
  const colon = name.indexOf(':');
  const prefix = scope.get(name.slice(0, Math.max(colon, 0)));
  return prefix === undefined ? name : `${prefix}:${name.slice(colon + 1)}`;
}

function usualAttributes(attributes: XmlAttributes, scope: Scope): XmlAttributes {
  return Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [
      key.includes(':') ? usualName(key, scope) : key,
      value,
    ]),
  );
}

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const UNWRITABLE = /[^\P{Cc}\t\n\r\u007F-\u009F]|[\p{Cs}\uFFFE\uFFFF]/gu;

/** Leaves out the control characters that XML has no way to write. */
export function escapeText(text: string): string {
  return text.replace(UNWRITABLE, '').replace(/[&<>]/g, (character) => ESCAPES[character] ?? '');
}

export function tag(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>> = {},
  content = '',
): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      start += ` ${key}="${escapeText(String(value)).replaceAll('"', '&quot;').replaceAll('\n', '&#10;')}"`;
  }
  return content === '' ? `${start}/>` : `${start}>${content}</${name}>`;
}

export function valueTag(name: string, value: string | number): string {
  return tag(name, { 'w:val': value });
}

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The splices must not overlap. */
export function spliced(source: string, splices: readonly Splice[], from = 0, to = source.length): string {
  let [result, at] = ['', from];
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(at, start) + text;
    at = end;
  }
  return result + source.slice(at, to);
}
