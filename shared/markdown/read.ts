import type { Token } from 'markdown-it';
import { bisectItems } from '../bisect.ts';
import type { DraftElement } from '../conversion/upcast-builder.ts';
import { BLOCK_QUOTE } from '../features/block-quote/names.ts';
import { CODE_BLOCK, CODE_LINE } from '../features/code-block/names.ts';
import { FOOTNOTE } from '../features/footnote/names.ts';
import { headingOfLevel } from '../features/heading/names.ts';
import { HORIZONTAL_LINE } from '../features/horizontal-line/names.ts';
import { LIST, LIST_ITEM } from '../features/list/names.ts';
import { MATH_BLOCK } from '../features/math/names.ts';
import { LINK_DEFINITION } from '../features/opaque/index.ts';
import { KEPT_BLOCK } from '../features/opaque/names.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from '../features/table/names.ts';
import type { Attributes } from '../model/attributes.ts';
import type { ElementJSON } from '../model/element.ts';
import { elementOf, plainTextOf } from '../model/node-json.ts';
import type { ElementName } from '../names.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import { parseBlocks, unescapeText, type BlockTokens, type Definitions } from './block-parser.ts';
import { readInline, type ReaderTools } from './read-inline.ts';

const TASK_BOX = /^\[([ xX])\](?:[ \t]+|(?=\n)|$)/;
const LONE_INLINE_TAG = /^\s*<(?:img|br)\b[^<>]*>\s*$/i;

/** `definitions` gains what the text defines. With a recorder, each block gets its span. */
export function readMarkdown(
  source: string,
  definitions: Definitions,
  tools: ReaderTools,
  recorder?: { record: RecordSpan },
): ElementJSON {
  const text = source.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD');
  const inSource = offsetMapOf(source);
  const record: RecordSpan = (element, start, end) =>
    recorder?.record(element, inSource(start), inSource(end));
  const reader = new MarkdownBlockReader(text, parseBlocks(text, definitions), definitions, tools, record);
  return { name: '$root', children: reader.readBlocks(0) };
}

type RecordSpan = (element: Pick<DraftElement, 'name' | 'origin'>, start: number, end: number) => void;

/** Takes an offset in the text with `\n` for line ends to the source, where some may be `\r\n`. */
function offsetMapOf(source: string): (offset: number) => number {
  // Where each `\r\n` stands once all before it have shrunk to one character.
  const pairs = Array.from(source.matchAll(/\r\n/g), ({ index }, count) => index - count);
  return (offset) => offset + bisectItems(pairs, (pair) => pair >= offset);
}

class MarkdownBlockReader {
  private index = 0;
  /** Where the last block that was read ends. */
  private end = 0;

  constructor(
    private readonly text: string,
    private readonly blocks: BlockTokens,
    private readonly definitions: Definitions,
    private readonly tools: ReaderTools,
    private readonly record: RecordSpan,
  ) {}

  /** Reads up to the token that closes the present container. An empty one gets a paragraph at `emptyAt`. */
  readBlocks(emptyAt: number): DraftElement[] {
    const children: DraftElement[] = [];
    for (let token = this.next(); token && token.nesting >= 0; token = this.next()) {
      const element = this.readBlock(token, this.blocks.starts[this.index - 1] ?? 0);
      children.push(element);
    }
    return children.length > 0 ? children : [this.placed({ name: PARAGRAPH }, emptyAt, emptyAt)];
  }

  private next(): Token | undefined {
    return this.blocks.tokens[this.index++];
  }

  private endOfLine(line: number): number {
    return line < 0 ? -1 : (this.blocks.lineEnds[line] ?? this.text.length);
  }

  private placed(element: DraftElement, start: number, end: number): DraftElement {
    this.record(element, start, end);
    this.end = end;
    return element;
  }

  private readBlock(token: Token, start: number): DraftElement {
    const [firstLine, nextLine] = token.map ?? [0, 0];
    const end = this.endOfLine(nextLine - 1);
    const container = (name: ElementName, attributes?: Attributes): DraftElement => {
      const element = elementOf(name, attributes, this.readBlocks(this.endOfLine(firstLine)));
      return this.placed(element, start, name === BLOCK_QUOTE ? Math.max(end, this.end) : this.end);
    };
    switch (token.type) {
      case 'paragraph_open':
        return this.placed(
          this.readTextBlock(PARAGRAPH, token.hidden ? { bare: true } : undefined),
          start,
          end,
        );
      case 'heading_open':
        return this.placed(this.readTextBlock(headingOfLevel(Number(token.tag.slice(1)))), start, end);
      case 'blockquote_open':
        return container(BLOCK_QUOTE);
      case 'footnote_open':
        return container(FOOTNOTE, { noteId: token.info });
      case 'bullet_list_open':
        return container(LIST, { listType: 'bulleted' });
      case 'ordered_list_open': {
        const listStart = token.attrGet('start');
        return container(LIST, {
          listType: 'numbered',
          ...(listStart !== null && ({ listStart } satisfies Attributes)),
        });
      }
      case 'list_item_open':
        return container(LIST_ITEM, this.takeTaskBox());
      case 'table_open':
        return this.placed(this.readTable(token), start, end);
      case 'hr':
        return this.placed({ name: HORIZONTAL_LINE }, start, end);
      case 'math_block':
        return this.placed({ name: MATH_BLOCK, attributes: { tex: token.content } }, start, end);
      case 'fence':
        return this.placed(this.readCode(token, firstLine + 1), start, end);
      case 'code_block':
        return this.readIndentedCode(token, firstLine, end);
      case 'front_matter':
        return this.placed(
          verbatim(token.content, { verbatim: 'frontMatter', language: token.info }),
          start,
          end,
        );
      case 'html_block': {
        const indent = /^ */.exec(token.content)?.[0] ?? '';
        const from = this.text.startsWith(indent, start - indent.length) ? start - indent.length : start;
        return this.placed(
          this.readHtml(token.content.slice(indent.length - (start - from))),
          from,
          start + this.text.slice(start, end).trimEnd().length,
        );
      }
      default:
        return this.placed(this.readDefinition(start, end), start, end);
    }
  }

  private readTextBlock(name: ElementName, attributes?: Attributes): DraftElement {
    const content = this.next()?.content ?? '';
    this.index++;
    return elementOf(name, attributes, readInline(content, this.definitions, this.tools));
  }

  /** Removes `[ ]` or `[x]` from the item's first paragraph. If that empties it and blocks follow, it is skipped. */
  private takeTaskBox(): Attributes | undefined {
    const { tokens, starts } = this.blocks;
    const inline = tokens[this.index]?.type === 'paragraph_open' ? tokens[this.index + 1] : undefined;
    const box = inline && TASK_BOX.exec(inline.content);
    if (!box) return undefined;
    inline.content = inline.content.slice(box[0].length).trimStart();
    starts[this.index] = (starts[this.index] ?? 0) + box[0].length;
    if (inline.content === '' && tokens[this.index + 3]?.type !== 'list_item_close') this.index += 3;
    return { checked: box[1] !== ' ' };
  }

  /** The header's span takes in the line of dashes under it. Cells have no spans: a row is written whole. */
  private readTable(table: Token): DraftElement {
    const [firstLine = 0] = table.map ?? [];
    const rows: DraftElement[] = [];
    let cells: DraftElement[] = [];
    for (let token = this.next(); token && token.type !== 'table_close'; token = this.next()) {
      if (token.type === 'tr_open') {
        const [line = 0] = token.map ?? [];
        const start = this.blocks.rowStarts.get(table)?.[line - firstLine] ?? 0;
        const row: DraftElement = { name: TABLE_ROW, children: (cells = []) };
        rows.push(this.placed(row, start, this.endOfLine(rows.length === 0 ? line + 1 : line)));
      } else if (token.type === 'th_open' || token.type === 'td_open') {
        const cellAlignment = token.attrGet('style')?.toString().split(':')[1];
        const attributes: Attributes = {
          ...(rows.length === 1 && ({ header: true } satisfies Attributes)),
          ...(cellAlignment && ({ cellAlignment } satisfies Attributes)),
        };
        cells.push(elementOf(TABLE_CELL, attributes, [this.readTextBlock(PARAGRAPH, { bare: true })]));
      }
    }
    return { name: TABLE, children: rows };
  }

  private readCode({ content, info }: Token, firstLine: number): DraftElement {
    const language = unescapeText(info.trim().split(/\s/)[0] ?? '');
    const block = verbatim(content.replace(/\n$/, ''), language ? { language } : undefined);
    if (content === '') return block;
    block.children?.forEach((line, index) => {
      const end = this.endOfLine(firstLine + index);
      if ('name' in line) this.record(line, this.startOfCode(plainTextOf(line), end), end);
    });
    return block;
  }

  /**
   * Where a line of code starts in the text. If the margin uses only part of a tab, the parser puts spaces for the
   * rest at the start of `line`. The file does not have those, so they are not counted.
   */
  private startOfCode(line: string, end: number): number {
    let rest = line;
    while (rest.startsWith(' ') && !this.text.startsWith(rest, end - rest.length)) rest = rest.slice(1);
    return end - rest.length;
  }

  private readIndentedCode(token: Token, firstLine: number, end: number): DraftElement {
    const lineStart = this.endOfLine(firstLine - 1) + 1;
    const textStart = this.startOfCode(
      token.content.slice(0, token.content.indexOf('\n')),
      this.endOfLine(firstLine),
    );
    const indent = /(?: {4}|\t| *)$/.exec(this.text.slice(lineStart, textStart))?.[0] ?? '';
    return this.placed(this.readCode(token, firstLine), textStart - Math.min(indent.length, 4), end);
  }

  private readHtml(html: string): DraftElement {
    if (LONE_INLINE_TAG.test(html))
      return elementOf(PARAGRAPH, undefined, readInline(html.trim(), this.definitions, this.tools));
    return verbatim(html.trimEnd(), { verbatim: 'html' });
  }

  private readDefinition(start: number, end: number): DraftElement {
    const source = this.text
      .slice(start, end)
      .replace(/\n[ \t>]*/g, '\n')
      .trimEnd();
    return { name: KEPT_BLOCK, attributes: { tag: LINK_DEFINITION, source } };
  }
}

function verbatim(text: string, attributes: Attributes | undefined): DraftElement {
  const lines = text.split('\n').map((data) => elementOf(CODE_LINE, undefined, data ? [{ data }] : []));
  return elementOf(CODE_BLOCK, attributes, lines);
}
