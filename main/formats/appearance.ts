// What a reader sees of some blocks, in a form that can be compared with what a file gives back. It leaves out what
// no format promises to keep: empty paragraphs, spaces at a line's edges, the length of a run of them, and the kind and the formatting of a space.
import { BASIC_STYLES } from '../../shared/features/basic-styles/names.ts';
import { BLOCK_QUOTE } from '../../shared/features/block-quote/names.ts';
import { CODE_BLOCK, CODE_LINE } from '../../shared/features/code-block/names.ts';
import { FOOTNOTE, FOOTNOTE_REFERENCE } from '../../shared/features/footnote/names.ts';
import { HEADINGS, isHeading } from '../../shared/features/heading/names.ts';
import { HORIZONTAL_LINE } from '../../shared/features/horizontal-line/names.ts';
import { IMAGE_BLOCK, IMAGE_INLINE, IMAGES } from '../../shared/features/image/names.ts';
import { LIST, LIST_ITEM } from '../../shared/features/list/names.ts';
import { FORMULAS, MATH_BLOCK, MATH_INLINE } from '../../shared/features/math/names.ts';
import { KEPT_BLOCK, KEPT_INLINE } from '../../shared/features/opaque/names.ts';
import { TABLE_CELL, TABLE_PARTS } from '../../shared/features/table/names.ts';
import { WORD_BLOCK } from '../../shared/features/word/names.ts';
import { NO_ATTRIBUTES, type Attributes } from '../../shared/model/attributes.ts';
import type { ModelElement } from '../../shared/model/element.ts';
import type { TextJSON } from '../../shared/model/text.ts';
import type { AttributeName, ElementName } from '../../shared/names.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../shared/schema/definitions.ts';
import { textOf } from '../../shared/values.ts';
import { isTextBlock } from './nodes.ts';
import { align } from './source/align.ts';

/** A block of text, an object that stands alone, or the start of a cell. Lines that look alike have the same key. */
export interface VisibleLine {
  readonly key: string;
  readonly block: ModelElement;
}

/** What depends on the format. */
export interface Viewpoint {
  /** Whether a block, or an object in a line, is left out of the comparison. */
  skips(element: ModelElement): boolean;
  /** The kind of list label that a paragraph has, if the format keeps that with the paragraph. */
  labelOf(paragraph: ModelElement): string;
  /** What tells an object from others of its kind, as far as the format keeps that. */
  identityOf(object: ModelElement): string;
  /** The text that an object in a line counts as, if the format does not keep it as one object. */
  textsFor(object: ModelElement): readonly TextJSON[] | undefined;
}

/** The mark that a viewpoint gives to raw markup, to tell it from text of the same characters. */
export const MARKUP = 'markup';

declare module '../../shared/names.ts' {
  interface AttributeNames {
    [MARKUP]: true;
  }
}

const OBJECT_BLOCKS = new Set<ElementName>([
  IMAGE_BLOCK,
  MATH_BLOCK,
  KEPT_BLOCK,
  WORD_BLOCK,
  HORIZONTAL_LINE,
]);
/** An image or a formula that is alone in its paragraph looks like one that is a block. */
const INLINE_FORMS = new Map<ElementName, ElementName>([
  [IMAGE_BLOCK, IMAGE_INLINE],
  [MATH_BLOCK, MATH_INLINE],
  [KEPT_BLOCK, KEPT_INLINE],
]);
const MARKS: readonly AttributeName[] = [...BASIC_STYLES, MARKUP];
const NO_MARKS = marksOf(NO_ATTRIBUTES);
const LINE_BREAK = '\n';
const PASSAGE_LENGTH = 60;

const DESCRIPTIONS: readonly (readonly [readonly ElementName[], string])[] = [
  [[...TABLE_PARTS], 'a table'],
  [IMAGES, 'an image'],
  [FORMULAS, 'a formula'],
  [[LIST, LIST_ITEM], 'a list'],
  [[CODE_BLOCK, CODE_LINE], 'a code block'],
  [HEADINGS, 'a heading'],
  [[FOOTNOTE, FOOTNOTE_REFERENCE], 'a footnote'],
  [[BLOCK_QUOTE], 'a quotation'],
  [[HORIZONTAL_LINE], 'a rule'],
  [[PARAGRAPH, SOFT_BREAK], 'a paragraph'],
];

export function visibleLinesOf(blocks: readonly ModelElement[], viewpoint: Viewpoint): VisibleLine[] {
  const lines: VisibleLine[] = [];
  const visit = (block: ModelElement, isInCell: boolean): void => {
    if (viewpoint.skips(block)) return;
    const { name } = block;
    if (isTextBlock(name)) {
      const content = contentOf(block, viewpoint);
      const rank = isHeading(name) ? name : viewpoint.labelOf(block);
      // Markdown joins the paragraphs of a cell with line breaks.
      for (const text of isInCell ? content.split(LINE_BREAK) : [content])
        if (text.trim() !== '')
          lines.push({ key: rank + (name === CODE_LINE ? text.trimEnd() : withoutSpareSpaces(text)), block });
      return;
    }
    if (OBJECT_BLOCKS.has(name)) lines.push({ key: objectKeyOf(block, viewpoint), block });
    if (name === TABLE_CELL) lines.push({ key: '\0cell', block });
    for (const child of block.getChildElements()) visit(child, isInCell || name === TABLE_CELL);
  };
  for (const block of blocks) visit(block, false);
  return lines;
}

function withoutSpareSpaces(text: string): string {
  return text.replace(/ +/g, ' ').replace(/^ | $/gm, '');
}

/** The passages of `wanted` that are not among the `found` or, if all are, those that came in between. */
export function misreadPassages(wanted: readonly VisibleLine[], found: readonly VisibleLine[]): string[] {
  const keysOf = (lines: readonly VisibleLine[]): string[] => lines.map(({ key }) => key);
  const partners = align(keysOf(wanted), keysOf(found));
  const missing = wanted.filter((_, index) => partners[index] === -1);
  const matched = new Set(partners);
  const misread = missing.length > 0 ? missing : found.filter((_, index) => !matched.has(index));
  return misread.map(({ block }) => passageOf(block));
}

/** How a block is named to the user: by the start of its text, or else by what it is. */
export function passageOf(block: ModelElement): string {
  const text = firstTextOf(block) || (textOf(block.getAttribute('source')) ?? '');
  if (text !== '') return startOf(text);
  const { name } = (block.name === PARAGRAPH && block.getChildElements()[0]) || block;
  return DESCRIPTIONS.find(([names]) => names.includes(name))?.[1] ?? 'an object';
}

export function startOf(text: string): string {
  const characters = Array.from(text.replace(/\s+/g, ' ').trim());
  const start = characters.slice(0, PASSAGE_LENGTH).join('');
  return characters.length > PASSAGE_LENGTH ? `${start.trimEnd()}…` : start;
}

function firstTextOf(block: ModelElement): string {
  if (isTextBlock(block.name)) {
    const parts = block.getChildren().map((node) => (node.is('$text') ? node.data : ' '));
    return parts
      .join('')
      .replace(/\p{Cc}/gu, ' ')
      .trim();
  }
  for (const child of block.getChildElements()) {
    const text = firstTextOf(child);
    if (text !== '') return text;
  }
  return '';
}

/** The marks are named wherever they change from one word to the next, so that a space has none. */
function contentOf(block: ModelElement, viewpoint: Viewpoint): string {
  let [content, currentMarks] = ['', NO_MARKS];
  const addText = ({ data, attributes = NO_ATTRIBUTES }: TextJSON): void => {
    const text = data.replace(/\s/g, ' ');
    const wordStart = text.search(/\S/);
    const marks = wordStart < 0 ? currentMarks : marksOf(attributes);
    content +=
      marks === currentMarks ? text : `${text.slice(0, wordStart)}\0${marks}${text.slice(wordStart)}`;
    currentMarks = marks;
  };
  for (const node of block.getChildren()) {
    if (node.is('$text')) {
      addText(node);
    } else if (node.name === SOFT_BREAK) {
      content += LINE_BREAK;
    } else if (node.is('element') && !viewpoint.skips(node)) {
      const texts = viewpoint.textsFor(node);
      if (texts) texts.forEach(addText);
      else content += objectKeyOf(node, viewpoint);
    }
  }
  return content;
}

function marksOf(attributes: Attributes): string {
  return JSON.stringify([targetOf(attributes), ...MARKS.filter((key) => attributes[key])]);
}

/** A link to `#` leads nowhere, and Word gives it back without a target. */
function targetOf({ linkHref }: Attributes): string {
  return linkHref === '#' ? '' : (textOf(linkHref) ?? '');
}

function objectKeyOf(object: ModelElement, viewpoint: Viewpoint): string {
  const kind = INLINE_FORMS.get(object.name) ?? object.name;
  // A reference leads to its note, also from inside a link.
  const target = kind === FOOTNOTE_REFERENCE ? '' : targetOf(object.attributes);
  return `\0${kind}${JSON.stringify([viewpoint.identityOf(object), target])}`;
}
