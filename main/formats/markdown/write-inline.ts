import { FOOTNOTE_REFERENCE } from '../../../shared/features/footnote/names.ts';
import { IMAGE_INLINE } from '../../../shared/features/image/names.ts';
import { hrefOfAngledAddress, hrefOfBareAddress } from '../../../shared/features/link/bare-address.ts';
import { MATH_INLINE } from '../../../shared/features/math/names.ts';
import { keptAttributesFor } from '../../../shared/features/opaque/attributes.ts';
import { writeStartTag } from '../../../shared/html/write.ts';
import { isJsonObject } from '../../../shared/json.ts';
import { normalizeLabel } from '../../../shared/markdown/block-parser.ts';
import type { Attributes } from '../../../shared/model/attributes.ts';
import type { NodeJSON } from '../../../shared/model/element.ts';
import type { AttributeName, ElementName } from '../../../shared/names.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../../shared/schema/definitions.ts';
import { fieldsOf, textOf } from '../../../shared/values.ts';
import { ViewElement, type ViewAttributes } from '../../../shared/view/element.ts';
import { outline } from '../source/outline.ts';
import { joinEscaped, joinFullyEscaped, type OutputPiece } from './escape.ts';
import type { MarkdownHabits } from './habits.ts';
import { asWritable, nestMarks, type InlineSpan } from './inline-spans.ts';
import { isLineEnd } from './spaces.ts';

export interface MarkdownInlineContext {
  readonly habits: MarkdownHabits;
  /** Whether a line break can be a line end. In a heading or a cell it cannot. */
  readonly mayBreakLines: boolean;
  /** The labels of the document's link definitions for this target. */
  labelsOf(href: string, title: string): readonly string[];
  /** Reads the text as it would be read in its place. Undefined if it would not even be that kind of block. */
  read(text: string): readonly NodeJSON[] | undefined;
}

/** From the most usual spelling to the one that always works. */
const MANNERS = ['usual', 'explicit', 'html'] as const;
type Manner = (typeof MANNERS)[number];

const TAGS: Readonly<Record<string, string>> = {
  bold: 'strong',
  italic: 'em',
  strikethrough: 'del',
  underline: 'u',
  highlight: 'mark',
  subscript: 'sub',
  superscript: 'sup',
};

const PLAIN_PROSE = /^\p{L}[^\\`*_[\]<&~$|@#\n]*$/u;

export function writeInline(content: readonly NodeJSON[], context: MarkdownInlineContext): string {
  const nodes = asWritable(content, context.mayBreakLines);
  const text = writeWritable(nodes, context);
  if (text !== undefined) return text;
  // What follows a line end, such as a tag, may open a block.
  const inOneLine = asWritable(content, false);
  return (
    (nodes.some(isLineEnd) ? writeWritable(inOneLine, context) : undefined) ??
    joinFullyEscaped(new MarkdownInlineWriter(context, 'explicit').write(nestMarks(inOneLine)))
  );
}

/** Undefined if no spelling reads as the nodes. */
function writeWritable(nodes: readonly NodeJSON[], context: MarkdownInlineContext): string | undefined {
  const [first, second] = nodes;
  if (!first) return '';
  if (
    !second &&
    'data' in first &&
    !first.attributes &&
    PLAIN_PROSE.test(first.data) &&
    !/www\.|:\/\//.test(first.data)
  ) {
    return first.data;
  }
  const describe = (children: readonly NodeJSON[]): string =>
    outline([{ name: PARAGRAPH, children }], false).join();
  const wanted = describe(nodes);
  const readsRight = (text: string): boolean => describe(context.read(text) ?? []) === wanted;
  const spans = nestMarks(nodes);
  for (const manner of MANNERS) {
    const text = joinEscaped(new MarkdownInlineWriter(context, manner).write(spans), readsRight);
    if (text !== undefined) return text;
  }
  return undefined;
}

class MarkdownInlineWriter {
  private readonly pieces: OutputPiece[] = [];

  constructor(
    private readonly context: MarkdownInlineContext,
    private readonly manner: Manner,
  ) {}

  write(content: InlineSpan['content']): OutputPiece[] {
    this.addContent(content, true);
    return this.pieces;
  }

  private addContent(content: InlineSpan['content'], endsBlock: boolean): void {
    content.forEach((item, index) => {
      const next = content[index + 1];
      if ('mark' in item)
        this.addSpan(item, next && 'data' in next && !next.attributes?.code ? next.data : '');
      else if (isLineEnd(item)) this.add('\n');
      else if ('data' in item) this.addText(item.data, item.attributes?.code === true);
      else this.add(this.objectText(item.name, item.attributes ?? {}, endsBlock && !next));
    });
  }

  private add(text: string): void {
    this.pieces.push({ text });
  }

  private get startsLine(): boolean {
    return this.pieces.at(-1)?.text.endsWith('\n') ?? true;
  }

  private addText(text: string, isCode: boolean): void {
    if (isCode && this.manner !== 'html') {
      this.add(codeSpanOf(text));
      return;
    }
    if (isCode) this.add('<code>');
    this.pieces.push({ text, isText: true });
    if (isCode) this.add('</code>');
  }

  private addSpan({ mark: { key, value }, content }: InlineSpan, following: string): void {
    const { href, title, others, tag, attributes } = isJsonObject(value) ? value : {};
    const inTags = (name: string, own?: ViewAttributes): void => {
      this.add(startTagOf(name, own));
      this.addContent(content, false);
      this.add(`</${name}>`);
    };
    if (key === 'wrapper') {
      inTags(textOf(tag) ?? 'span', keptAttributesFor(attributes, 'data'));
      return;
    }
    if (key === 'link') {
      if (!others && this.manner !== 'html') {
        this.addLink(textOf(href) ?? '', textOf(title) ?? '', content);
        return;
      }
      inTags('a', { href: textOf(href), title: textOf(title), ...keptAttributesFor(others, 'data') });
      return;
    }
    const { habits } = this.context;
    const usual =
      key === 'bold' ? habits.bold : key === 'italic' ? habits.italic : key === 'strikethrough' && '~~';
    if (!usual || this.manner === 'html') {
      inTags(TAGS[key] ?? 'span');
      return;
    }

    const start = this.pieces.length;
    const before = this.pieces.at(-1)?.text ?? '';
    this.add(usual);
    this.addContent(content, false);
    const [joinsBefore, joinsAfter] = [/[^\s\p{P}\p{S}]$/u.test(before), /^[^\s\p{P}\p{S}]/u.test(following)];
    const cannotOpen = joinsBefore && /^[^\p{L}\p{N}*]/u.test(this.pieces[start + 1]?.text ?? '');
    const cannotClose = joinsAfter && /[^\p{L}\p{N}*]$/u.test(this.pieces.at(-1)?.text ?? '');
    const mark = joinsBefore || joinsAfter || this.manner === 'explicit' ? usual.replaceAll('_', '*') : usual;
    const needsTags = cannotOpen || cannotClose;
    this.pieces[start] = { text: needsTags ? `<${TAGS[key] ?? ''}>` : mark };
    this.add(needsTags ? `</${TAGS[key] ?? ''}>` : mark);
  }

  private addLink(href: string, title: string, content: InlineSpan['content']): void {
    const [only, other] = content;
    const text = only && !other && 'data' in only && !only.attributes?.code ? only.data : undefined;
    if (text !== undefined && title === '') {
      const wasAngled = only && 'data' in only && fieldsOf(only.attributes?.autolink).isBare === false;
      if (this.manner === 'usual' && !wasAngled && hrefOfBareAddress(text) === href) {
        this.add(text);
        return;
      }
      if (hrefOfAngledAddress(text) === href) {
        this.add(`<${text}>`);
        return;
      }
    }
    this.add('[');
    const start = this.pieces.length;
    this.addContent(content, false);
    this.add(
      `]${this.targetOf(
        href,
        title,
        this.pieces
          .slice(start)
          .map((piece) => piece.text)
          .join(''),
      )}`,
    );
  }

  /** What follows the text of a link or an image: a reference, if the document defines one, or the address. */
  private targetOf(href: string, title: string, text: string): string {
    const labels = this.context.labelsOf(href, title);
    if (labels.some((label) => normalizeLabel(label) === normalizeLabel(text)))
      return this.manner === 'usual' ? '' : '[]';
    if (labels[0] !== undefined) return `[${labels[0]}]`;
    const escape = (value: string, marks: RegExp): string =>
      value
        .replace(/\\(?=[!-/:-@[-`{-~]|$)|&(?=#?\w+;)/g, '\\$&')
        .replace(marks, '\\$&')
        .replaceAll('\n', '&#10;');
    const isPlain = !/[\s\p{Cc}]|^</u.test(href) && (href !== '' || title === '');
    const isBalanced = !/[()]/.test(href.replace(/\([^()]*\)/g, ''));
    const address = isPlain && isBalanced ? escape(href, /^</g) : `<${escape(href, /[<>]/g)}>`;
    return `(${address}${title && ` "${escape(title, /"/g)}"`})`;
  }

  private objectText(name: ElementName, attributes: Attributes, endsBlock: boolean): string {
    const text = (key: AttributeName): string => textOf(attributes[key]) ?? '';
    const { habits, mayBreakLines } = this.context;
    if (name === SOFT_BREAK) {
      if (endsBlock || !mayBreakLines || this.manner === 'html') return '<br>';
      const followsSpace = this.startsLine || /\s$/.test(this.pieces.at(-1)?.text ?? '');
      return `${followsSpace || this.manner === 'explicit' ? '\\' : habits.lineBreak}\n`;
    }
    if (name === FOOTNOTE_REFERENCE) return `[^${text('noteId')}]`;
    if (name === MATH_INLINE) return this.manner === 'usual' ? `$${text('tex')}$` : `$\`${text('tex')}\`$`;
    if (name !== IMAGE_INLINE) return mayBreakLines ? text('source') : text('source').replaceAll('\n', ' ');
    const { width, height, imageAttributes } = attributes;
    if ((width ?? height ?? imageAttributes) !== undefined) return imageTagOf(attributes);
    const alt = text('alt').replace(this.manner === 'usual' ? /[[\]]/g : /[\\`*_[\]<&~$]/g, '\\$&');
    return `![${alt.replace(/\s*\n\s*/g, ' ')}]${this.targetOf(text('src'), text('title'), alt)}`;
  }
}

function codeSpanOf(code: string): string {
  const runs = new Set(code.match(/`+/g));
  let ticks = '`';
  while (runs.has(ticks)) ticks += '`';
  const padding = /^`|`$|^ .*[^ ].* $/.test(code) ? ' ' : '';
  return ticks + padding + code + padding + ticks;
}

function startTagOf(name: string, attributes?: ViewAttributes): string {
  return writeStartTag(new ViewElement(name, attributes)).replaceAll('\n', '&#10;');
}

function imageTagOf(attributes: Attributes): string {
  const known = (['src', 'alt', 'title', 'width', 'height'] as const).map(
    (key) => [key, textOf(attributes[key])] as const,
  );
  return startTagOf('img', {
    ...Object.fromEntries(known),
    ...keptAttributesFor(attributes.imageAttributes, 'data'),
  });
}
