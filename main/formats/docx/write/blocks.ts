import { BLOCK_QUOTE } from '../../../../shared/features/block-quote/names.ts';
import { CODE_BLOCK, CODE_LINE } from '../../../../shared/features/code-block/names.ts';
import { HEADINGS } from '../../../../shared/features/heading/names.ts';
import { HORIZONTAL_LINE } from '../../../../shared/features/horizontal-line/names.ts';
import { IMAGE_BLOCK } from '../../../../shared/features/image/names.ts';
import { LIST } from '../../../../shared/features/list/names.ts';
import { MATH_BLOCK } from '../../../../shared/features/math/names.ts';
import { TABLE } from '../../../../shared/features/table/names.ts';
import { WORD_BLOCK, WORD_CONTAINER } from '../../../../shared/features/word/names.ts';
import { wordValue, type WordRole } from '../../../../shared/features/word/values.ts';
import { ModelElement } from '../../../../shared/model/element.ts';
import type { AttributeName, ElementName } from '../../../../shared/names.ts';
import { PARAGRAPH } from '../../../../shared/schema/definitions.ts';
import { textOf } from '../../../../shared/values.ts';
import { ListCounter } from '../look/numbering.ts';
import { parseXml } from '../package/xml.ts';
import { paragraphFormatOf, POINTS_PER_INDENT, type ListPlace } from '../read/paragraph-format.ts';
import type { Copy } from './abridge.ts';
import type { Baseline } from './baseline.ts';
import { RULE_PROPERTIES } from './built-in-styles.ts';
import type { EdgesByBlock } from './edges.ts';
import { imageXmlOf } from './image.ts';
import { formulaXmlOf, DocxInlineWriter, textXmlOf } from './inline.ts';
import type { ListPlanner } from './lists.ts';
import { paragraphPropertiesOf, standsAsRead, type Placement } from './paragraph-properties.ts';
import type { PartSaving } from './saving.ts';
import { tableXmlOf } from './table.ts';

/** The blocks that can carry a list item's label. */
const STARTS_ITEM = new Set<ElementName>([PARAGRAPH, ...HEADINGS, WORD_CONTAINER]);

export interface DocumentPlan {
  readonly baseline: Baseline;
  readonly edges: EdgesByBlock;
  readonly lists: ListPlanner;
}

/** The list item that blocks stand in. */
interface ItemContext {
  readonly place: ListPlace;
  readonly depth: number;
  /** Of the paragraph that has the item's number, once that is written. */
  indent?: number;
}

/** Writes the blocks of one part. A block that is as it was read is copied from the part's text. */
export class BlockWriter {
  /** What was written just as the file has it, in order. Nothing inside a copy is listed again. */
  readonly copies: Copy[] = [];
  private readonly inline: DocxInlineWriter;
  private readonly counter = new ListCounter();
  private readonly text: string;
  private readonly plainProperties = new Map<string, string>();
  private readonly written = new Set<number | undefined>();

  constructor(
    readonly part: PartSaving,
    private readonly plan: DocumentPlan,
    private readonly plainRole: WordRole,
  ) {
    this.inline = new DocxInlineWriter(part);
    this.text = part.saving.editor.textOf(part.part);
  }

  /** The content of a body, a cell or a note. */
  write(blocks: readonly ModelElement[], role = this.plainRole, item?: ItemContext): string {
    let xml = '';
    blocks.forEach((block, index) => {
      // Word takes two tables with nothing between them for one.
      const previous = blocks[index - 1];
      if (block.name === TABLE && previous?.name === TABLE && !this.stoodTogether(previous, block))
        xml += '<w:p/>';
      xml += this.leadOf(block) + this.writeBlock(block, role, item);
    });
    return xml;
  }

  /** The marks and the white space that stood before the element. */
  leadOf(element: ModelElement): string {
    const span = this.plan.baseline.spanOf(element, this.part.part);
    if (!span || this.written.has(element.origin)) return '';
    this.written.add(element.origin);
    return this.text.slice(span[1], span[2]);
  }

  /** Writes a table, a row or a container, and lists it as one copy if nothing in it has changed. */
  writeWhole(element: ModelElement, write: () => string): string {
    const countBefore = this.copies.length;
    const xml = write();
    if (xml === this.originalXmlOf(element) && this.plan.baseline.isUnchanged(element, []))
      this.copies.splice(countBefore, Infinity, { element, xml });
    return xml;
  }

  private stoodTogether(...pair: ModelElement[]): boolean {
    const [first, second] = pair.map((block) => this.plan.baseline.spanOf(block, this.part.part));
    return first !== undefined && first[3] === second?.[1];
  }

  private writeBlock(block: ModelElement, role: WordRole, item: ItemContext | undefined): string {
    const children = (): ModelElement[] => block.getChildElements();
    const attribute = (key: AttributeName): string => textOf(block.getAttribute(key)) ?? '';
    switch (block.name) {
      case PARAGRAPH:
        return this.writeParagraph(block, item ? this.placementIn(item, block) : { role });
      case CODE_LINE:
        return this.writeParagraph(block, { role: 'code' });
      case LIST:
        return this.writeList(block, role, item);
      case BLOCK_QUOTE:
        return this.write(children(), 'quote');
      case CODE_BLOCK:
        return this.write(children());
      case TABLE:
        return this.writeWhole(block, () => tableXmlOf(block, this));
      case WORD_CONTAINER: {
        const open = this.part.kept(attribute('open'));
        const close = open ? attribute('close') : '';
        return this.writeWhole(block, () => (open ?? '') + this.write(children(), role, item) + close);
      }
      case WORD_BLOCK:
        return (
          this.part.kept(attribute('xml')) ??
          `<w:p><w:r>${textXmlOf(attribute('text').replaceAll('\n', ' '))}</w:r></w:p>`
        );
      case HORIZONTAL_LINE:
        return this.copyIfUnchanged(block) ?? `<w:p>${RULE_PROPERTIES}</w:p>`;
      case MATH_BLOCK:
        return this.copyIfUnchanged(block) ?? `<w:p>${formulaXmlOf(block.attributes, true, this.part)}</w:p>`;
      case IMAGE_BLOCK:
        return `<w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:r>${imageXmlOf(block.attributes, this.part)}</w:r></w:p>`;
      default:
        return this.writeHeading(block, item);
    }
  }

  private writeList(list: ModelElement, role: WordRole, outer: ItemContext | undefined): string {
    const depth = outer ? outer.depth + 1 : 0;
    const place = this.plan.lists.placeOf(list, outer?.place, depth, this.counter);
    const items = list.getChildElements().map((item) => {
      const blocks = item.getChildElements();
      // Only a paragraph can have a number, so an item that starts otherwise gets an empty one.
      const startsWithText = !!blocks[0] && STARTS_ITEM.has(blocks[0].name);
      return this.write(startsWithText ? blocks : [new ModelElement(PARAGRAPH), ...blocks], role, {
        place,
        depth,
      });
    });
    return items.join('');
  }

  private placementIn(item: ItemContext, block: ModelElement): Placement {
    if (item.indent !== undefined) return { role: 'list', continuesAt: item.indent };
    const { numId, level, definition } = item.place;
    const placement = { role: 'list', item: { numId, level } } as const;
    const hasOwnIndent = block.nextSibling?.name === PARAGRAPH && standsAsRead(block, placement);
    item.indent =
      (hasOwnIndent ? this.formatOf(block).leftIndent : undefined) ??
      definition.levels[level]?.indent ??
      (level + 1) * POINTS_PER_INDENT;
    this.counter.count(definition, level);
    return placement;
  }

  private writeHeading(heading: ModelElement, item: ItemContext | undefined): string {
    const role = heading.name as WordRole;
    if (item && item.indent === undefined)
      return this.writeParagraph(heading, { ...this.placementIn(item, heading), role });
    const { place } = heading.hasAttribute('wordNumber') ? this.formatOf(heading) : {};
    if (place) this.counter.count(place.definition, place.level);
    return this.writeParagraph(heading, { role });
  }

  private formatOf(block: ModelElement): ReturnType<typeof paragraphFormatOf> {
    const { part } = this;
    return paragraphFormatOf(
      parseXml(part.kept(wordValue(block, 'wordParagraph')?.xml) ?? '', part.scope)[0],
      part.saving.document,
    );
  }

  private originalXmlOf(block: ModelElement): string | undefined {
    const span = this.plan.baseline.spanOf(block, this.part.part);
    return span && this.text.slice(span[2], span[3]);
  }

  private copyIfUnchanged(block: ModelElement): string | undefined {
    const xml = this.originalXmlOf(block);
    if (xml === undefined || !this.plan.baseline.isUnchanged(block, this.plan.edges.get(block) ?? []))
      return undefined;
    this.copies.push({ element: block, xml });
    return xml;
  }

  private writeParagraph(block: ModelElement, placement: Placement): string {
    const unchanged = standsAsRead(block, placement) ? this.copyIfUnchanged(block) : undefined;
    if (unchanged !== undefined) return unchanged;
    const xml = this.originalXmlOf(block);
    const original =
      xml === undefined ? undefined : parseXml(xml, this.part.scope).find(({ name }) => name === 'w:p');
    const content = this.inline.write(block, this.plan.edges.get(block) ?? [], original);
    const start = original?.headTo(original.child('w:pPr')?.start ?? original.contentStart) ?? '<w:p>';
    return start + this.propertiesOf(block, placement) + content + (original?.endTag ?? '</w:p>');
  }

  /** Most paragraphs of a converted document have the same few. */
  private propertiesOf(block: ModelElement, placement: Placement): string {
    if (block.hasAttribute('wordParagraph') || block.getChildElements().length > 0)
      return paragraphPropertiesOf(block, placement, this.part);
    const key = JSON.stringify([block.attributes, placement]);
    const xml = this.plainProperties.get(key) ?? paragraphPropertiesOf(block, placement, this.part);
    this.plainProperties.set(key, xml);
    return xml;
  }
}
