import type { DraftElement } from '../../../../shared/conversion/upcast-builder.ts';
import { BLOCK_QUOTE } from '../../../../shared/features/block-quote/names.ts';
import { CODE_BLOCK, CODE_LINE } from '../../../../shared/features/code-block/names.ts';
import { isHeading } from '../../../../shared/features/heading/names.ts';
import { HORIZONTAL_LINE } from '../../../../shared/features/horizontal-line/names.ts';
import { MATH_BLOCK } from '../../../../shared/features/math/names.ts';
import { TRACKED_CHANGE } from '../../../../shared/features/tracked-changes/names.ts';
import { WORD_BLOCK, WORD_CONTAINER } from '../../../../shared/features/word/names.ts';
import { wordValue, type WordRole, type WordValues } from '../../../../shared/features/word/values.ts';
import { NO_ATTRIBUTES, type Attributes } from '../../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../../shared/model/element.ts';
import { appendNode, elementOf } from '../../../../shared/model/node-json.ts';
import type { ElementName } from '../../../../shared/names.ts';
import { PARAGRAPH } from '../../../../shared/schema/definitions.ts';
import type { XmlSpan } from '../document.ts';
import type { ListCounter } from '../look/numbering.ts';
import type { XmlElement } from '../package/xml.ts';
import { DocxInlineReader, RANGE_MARK, revisionOf, type DocxInlineContext } from './inline.ts';
import type { MarkCollector } from './marks.ts';
import { keptObject, visibleTextOf } from './objects.ts';
import { paragraphFormatOf, type ParagraphFormat } from './paragraph-format.ts';
import { hasLabel, Structure } from './structure.ts';
import { readTable } from './table.ts';

export interface ReadContext extends DocxInlineContext {
  readonly marks: MarkCollector;
  readonly counter: ListCounter;
  readonly spans: XmlSpan[];
  readonly firstOrigin: number;
}

/** What lies before `start` and after `end` is their parent's own. */
interface BlockStretch {
  readonly blocks: ElementJSON[];
  readonly start: number;
  readonly end: number;
}

const NO_BLOCK = /^w:(?:\w+Pr|proofErr)$/;
export const PARAGRAPH_REVISIONS = ['w:ins', 'w:del', 'w:moveFrom', 'w:moveTo'];

/** Reads the blocks of one part. */
export class DocxBlockReader {
  private readonly formats = new Map<string, ParagraphFormat>();
  private readonly attributes = new Map<ParagraphFormat, Map<WordRole, Attributes>>();
  /** Ends of comments that stood between blocks, and are shown in the next paragraph. */
  private pending: NodeJSON[] = [];

  constructor(
    readonly context: ReadContext,
    private readonly plainRole: WordRole,
  ) {}

  readBlocks(parent: XmlElement): BlockStretch {
    const row = this.startRow();
    parent.children.forEach(row.add);
    return row.finish(parent);
  }

  /** For blocks that come one by one, while their parent is still being parsed. */
  startRow(): { add: (child: XmlElement) => void; finish: (parent: XmlElement) => BlockStretch } {
    const structure = new Structure(this.context.counter);
    let [start, end] = [-1, -1];
    return {
      add: (child) => {
        if (NO_BLOCK.test(child.name) || this.skipsMark(child)) return;
        if (start < 0) start = end = child.start;
        this.readBlock(child, end, structure);
        end = child.end;
      },
      finish(parent) {
        if (start >= 0) return { blocks: structure.blocks, start, end };
        const at = parent.child('w:sectPr')?.start ?? parent.contentEnd;
        return { blocks: [{ name: PARAGRAPH }], start: at, end: at };
      },
    };
  }

  /** True for a mark between blocks, rows or cells. It stays in the text before the next of them. */
  skipsMark({ name, attributes }: XmlElement): boolean {
    if (name.startsWith('w:commentRange'))
      this.pending.push(...this.context.marks.anchorComment(attributes['w:id'] ?? '', true));
    return RANGE_MARK.test(name);
  }

  placed<Element extends DraftElement>(element: Element, lead: number, { start, end }: XmlElement): Element {
    const { spans, firstOrigin, part } = this.context;
    element.origin = firstOrigin + spans.push([part, lead, start, end]) - 1;
    return element;
  }

  private readBlock(element: XmlElement, lead: number, structure: Structure): void {
    if (element.name === 'w:p') {
      this.readParagraph(element, lead, structure);
      return;
    }
    const holder = element.name === 'w:customXml' ? element : element.child('w:sdtContent');
    let block = element.name === 'w:tbl' ? readTable(element, this) : undefined;
    if (holder && holder.find('w:p').length > 0) {
      const { blocks, start, end } = this.readBlocks(holder);
      block = elementOf(
        WORD_CONTAINER,
        { open: element.headTo(start), close: element.tailFrom(end) },
        blocks,
      );
    }
    block ??= {
      name: WORD_BLOCK,
      attributes: { xml: element.xml, text: visibleTextOf(element, this.context.document.styles) },
    };
    structure.add(this.placed(block, lead, element));
  }

  private readParagraph(paragraph: XmlElement, lead: number, structure: Structure): void {
    const properties = paragraph.child('w:pPr');
    const key = properties?.xml ?? '';
    const format = this.formats.get(key) ?? paragraphFormatOf(properties, this.context.document);
    this.formats.set(key, format);
    const children = this.contentOf(paragraph, properties);
    const make = (name: ElementName, role: WordRole, added?: Attributes): DraftElement => {
      const attributes = this.attributesOf(format, role);
      return this.placed(
        elementOf(name, added ? { ...attributes, ...added } : attributes, children),
        lead,
        paragraph,
      );
    };
    const inList = (facts: Partial<WordValues['wordParagraph']>): DraftElement => {
      const wordParagraph = {
        ...wordValue({ attributes: this.attributesOf(format, 'list') }, 'wordParagraph'),
        ...facts,
      };
      return make(PARAGRAPH, 'list', { wordParagraph });
    };
    const { place, styleRole } = format;
    const continuedDepth = structure.continuedDepth(format);
    const [only, other] = children;

    if (isHeading(styleRole)) {
      if (place) this.context.counter.count(place.definition, place.level);
      const wordNumber = place && this.context.counter.labelOf(place.definition, place.level).join('').trim();
      structure.add(make(styleRole, styleRole, wordNumber ? { wordNumber } : undefined));
    } else if (place && hasLabel(place)) {
      structure.addItem(
        place,
        format.leftIndent,
        inList({ item: { numId: place.numId, level: place.level } }),
      );
    } else if (continuedDepth > 0) {
      structure.continueItem(continuedDepth, inList({ isContinuation: true }));
    } else if (styleRole === 'quote') {
      structure.addInside(BLOCK_QUOTE, make(PARAGRAPH, 'quote'));
    } else if (
      styleRole === 'code' &&
      format.isOnlyStyled &&
      children.every((child) => 'data' in child && !child.attributes)
    ) {
      structure.addInside(
        CODE_BLOCK,
        this.placed(elementOf(CODE_LINE, undefined, children), lead, paragraph),
      );
    } else if (format.isRule && !only) {
      structure.add(this.placed({ name: HORIZONTAL_LINE }, lead, paragraph));
    } else if (only && !other && 'name' in only && paragraph.child('m:oMathPara')) {
      structure.add(this.placed({ name: MATH_BLOCK, attributes: only.attributes }, lead, paragraph));
    } else {
      structure.add(make(PARAGRAPH, this.plainRole));
    }
  }

  private attributesOf(format: ParagraphFormat, role: WordRole): Attributes {
    const known = this.attributes.get(format) ?? new Map<WordRole, Attributes>();
    const attributes = known.get(role) ?? format.attributesAs(role);
    this.attributes.set(format, known.set(role, attributes));
    return attributes;
  }

  /** A section break and a tracked paragraph mark are properties in the file, and objects at the end here. */
  private contentOf(paragraph: XmlElement, properties: XmlElement | undefined): NodeJSON[] {
    const { marks, moves } = this.context;
    const children = this.pending;
    this.pending = [];
    for (const { content } of new DocxInlineReader(this.context).read(paragraph).pieces) {
      if ('mark' in content) {
        children.push(...marks.add(content.mark));
        continue;
      }
      const { xml } = ('name' in content && content.attributes) || NO_ATTRIBUTES;
      for (const [, side, id = ''] of typeof xml === 'string'
        ? xml.matchAll(/:comment(Range\w+|Reference) [^>]*?id=["'](\d+)/g)
        : []) {
        children.push(...marks.anchorComment(id, side !== 'Reference'));
      }
      appendNode(children, content);
    }
    for (const change of properties?.child('w:rPr')?.children ?? []) {
      if (!PARAGRAPH_REVISIONS.includes(change.name)) continue;
      children.push({
        name: TRACKED_CHANGE,
        attributes: { revision: revisionOf(change, moves), xml: change.xml },
      });
    }
    const section = properties?.child('w:sectPr');
    if (section) children.push(keptObject('section', 'Section break', section.xml, false));
    return children;
  }
}
