import type { Token } from 'markdown-it';
import type { Editor } from '../editor.ts';
import { FOOTNOTE_REFERENCE } from '../features/footnote/names.ts';
import { IMAGE_INLINE } from '../features/image/names.ts';
import { MAIL_ADDRESS } from '../features/link/bare-address.ts';
import { MATH_INLINE } from '../features/math/names.ts';
import { KEPT_INLINE } from '../features/opaque/names.ts';
import { COMMENT, INERT_ELEMENTS, VOID_ELEMENTS } from '../html/elements.ts';
import { parseHtml } from '../html/parse.ts';
import { MAX_NESTING, tooDeep } from '../html/parser.ts';
import { isJsonArray } from '../json.ts';
import { NO_ATTRIBUTES, type Attributes } from '../model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../model/element.ts';
import { appendNode } from '../model/node-json.ts';
import type { AttributeName } from '../names.ts';
import { SOFT_BREAK } from '../schema/definitions.ts';
import type { Definitions } from './block-parser.ts';
import { parseInline } from './inline-parser.ts';
import { LINE_END, readPlainInline } from './plain-inline.ts';

const MARKS: Readonly<Record<string, AttributeName>> = {
  strong_open: 'bold',
  em_open: 'italic',
  s_open: 'strikethrough',
};

/** An end tag looks for its start tag past at most this many unclosed ones, which bounds the search. */
const MAX_UNCLOSED = 20;

/** The schema and converters of a Markdown editor, which give inline HTML its meaning. */
export type ReaderTools = Pick<Editor, 'schema' | 'conversion'>;

export function readInline(text: string, definitions: Definitions, tools: ReaderTools): NodeJSON[] {
  return readPlainInline(text) ?? readByAllRules(text, definitions, tools);
}

export function readByAllRules(text: string, definitions: Definitions, tools: ReaderTools): NodeJSON[] {
  return readTokens(parseInline(text, definitions), tools);
}

export function readTokens(tokens: readonly Token[], tools: ReaderTools): NodeJSON[] {
  return new MarkdownInlineReader(tokens, tools).read();
}

class MarkdownInlineReader {
  private readonly nodes: NodeJSON[] = [];
  private readonly outer: Attributes[] = [];
  private attributes = NO_ATTRIBUTES;
  private readonly endTags: ReadonlyMap<number, number>;
  private readonly openEndTags = new Set<number>();

  constructor(
    private readonly tokens: readonly Token[],
    private readonly tools: ReaderTools,
  ) {
    this.endTags = pairTags(tokens);
  }

  read(): NodeJSON[] {
    this.tokens.forEach((token, index) => {
      if (token.nesting < 0 || this.openEndTags.delete(index)) this.leave();
      else if (token.nesting > 0)
        this.enter(token.type === 'link_open' ? linkOf(token) : { [MARKS[token.type] ?? '']: true });
      else if (token.type === 'html_inline') this.addTag(token.content, this.endTags.get(index));
      else this.add(token);
    });
    return this.nodes;
  }

  private add(token: Token): void {
    const { type, content } = token;
    if (type === 'text') this.addTextWithMail(content);
    else if (type === 'softbreak') this.addText(' ', LINE_END);
    else if (type === 'hardbreak') this.addElement({ name: SOFT_BREAK });
    else if (type === 'code_inline') this.addText(content, { code: true });
    else if (type === 'bare_link') this.addText(content, autolinkTo(token.info, true));
    else if (type === 'math') this.addElement({ name: MATH_INLINE, attributes: { tex: content } });
    else if (type === 'note_reference')
      this.addElement({ name: FOOTNOTE_REFERENCE, attributes: { noteId: content } });
    else if (type === 'image') this.addElement({ name: IMAGE_INLINE, attributes: imageOf(token) });
    else this.addText(content.replace(/[\r\n]/g, ' '));
  }

  private addTextWithMail(text: string): void {
    let end = 0;
    const mayLink = text.includes('@') && this.attributes.linkHref === undefined;
    for (const { 0: address, index } of mayLink ? text.matchAll(MAIL_ADDRESS) : []) {
      this.addText(text.slice(end, index));
      this.addText(address, autolinkTo(`mailto:${address}`, true));
      end = index + address.length;
    }
    this.addText(text.slice(end));
  }

  /** A pair of tags formats the text between them. A tag that stands alone is kept as it is. */
  private addTag(source: string, endTag: number | undefined): void {
    const tag = tagNameOf(source) ?? COMMENT;
    if (/^<(?:br|img)\b/i.test(source)) {
      const [node] = readHtmlInline(source, this.tools);
      if (node && 'name' in node) {
        this.addElement(node);
        return;
      }
    }
    const [sample, other] = endTag === undefined ? [] : readHtmlInline(`${source}x</${tag}>`, this.tools);
    if (endTag === undefined || !sample?.attributes || !('data' in sample) || other) {
      this.addElement({ name: KEPT_INLINE, attributes: { tag, source } });
      return;
    }
    const wrappers = [this.attributes, sample.attributes].flatMap(({ keptWrappers }) =>
      isJsonArray(keptWrappers) ? keptWrappers : [],
    );
    this.enter({
      ...sample.attributes,
      ...(wrappers.length > 0 && ({ keptWrappers: wrappers } satisfies Attributes)),
    });
    if (this.openEndTags.add(endTag).size > MAX_NESTING) throw tooDeep();
  }

  private enter(added: Attributes): void {
    this.outer.push(this.attributes);
    this.attributes = { ...this.attributes, ...added };
    if (this.attributes.subscript && this.attributes.superscript) {
      this.attributes = this.tools.schema.filterAttributes(['$text'], this.attributes);
    }
  }

  private leave(): void {
    this.attributes = this.outer.pop() ?? NO_ATTRIBUTES;
  }

  private addText(data: string, own?: Attributes): void {
    const attributes = own ? { ...this.attributes, ...own } : this.attributes;
    appendNode(this.nodes, attributes === NO_ATTRIBUTES ? { data } : { data, attributes });
  }

  private addElement(element: ElementJSON): void {
    const isPlain = this.attributes === NO_ATTRIBUTES;
    this.nodes.push(
      isPlain ? element : { ...element, attributes: { ...this.attributes, ...element.attributes } },
    );
  }
}

function autolinkTo(href: string, isBare: boolean): Attributes {
  return { linkHref: href, autolink: { isBare, href } };
}

function linkOf(token: Token): Attributes {
  if (token.markup === 'autolink') return autolinkTo(String(token.attrGet('href')), false);
  const linkTitle = token.attrGet('title');
  return {
    linkHref: token.attrGet('href') ?? '',
    ...(linkTitle !== null && ({ linkTitle } satisfies Attributes)),
  };
}

function imageOf(token: Token): Attributes {
  const textOf = ({ type, content, children, nesting }: Token): string =>
    children?.map(textOf).join('') ?? (type.endsWith('break') ? ' ' : nesting === 0 ? content : '');
  const [alt, title] = [textOf(token), token.attrGet('title')];
  return {
    src: token.attrGet('src') ?? '',
    ...(alt && ({ alt } satisfies Attributes)),
    ...(title !== null && ({ title } satisfies Attributes)),
  };
}

function tagNameOf(source: string): string | undefined {
  return /^<\/?([a-z][^\s/>]*)/i.exec(source)?.[1]?.toLowerCase();
}

/** The end tag of each start tag that has content, and that nests properly with other tags and with marks. */
export function pairTags(tokens: readonly Token[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const levels: { name: string; index: number }[][] = [[]];
  tokens.forEach(({ type, nesting, content }, index) => {
    if (nesting > 0) levels.push([]);
    if (nesting < 0) levels.pop();
    const name = type === 'html_inline' ? tagNameOf(content) : undefined;
    const open = levels.at(-1);
    if (!name || !open || VOID_ELEMENTS.has(name) || INERT_ELEMENTS.has(name) || content.endsWith('/>'))
      return;
    if (!content.startsWith('</')) return void open.push({ name, index });
    const at = open.slice(-MAX_UNCLOSED).findLastIndex((each) => each.name === name);
    const [start] = at < 0 ? [] : open.splice(Math.max(open.length - MAX_UNCLOSED, 0) + at);
    if (start && start.index < index - 1) pairs.set(start.index, index);
  });
  return pairs;
}

function readHtmlInline(html: string, { conversion }: ReaderTools): readonly NodeJSON[] {
  const { body } = parseHtml(`<p>${html}${html.toLowerCase().startsWith('<br') ? 'x' : ''}`, {
    isPage: false,
  });
  const [block, other] = conversion.upcast.toSnapshot(body).root.children ?? [];
  return block && 'name' in block && !other ? (block.children ?? []) : [];
}
