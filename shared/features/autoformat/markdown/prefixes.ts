// The marks at the start of a line: headings, quotations, items and notes.
import { lift } from '../../../editing/containers.ts';
import type { ElementJSON, ModelElement } from '../../../model/element.ts';
import { plainTextOf } from '../../../model/node-json.ts';
import { ModelPosition } from '../../../model/position.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import { PARAGRAPH } from '../../../schema/definitions.ts';
import { BLOCK_QUOTE } from '../../block-quote/names.ts';
import { FOOTNOTE } from '../../footnote/names.ts';
import { isHeading } from '../../heading/names.ts';
import { LIST, LIST_ITEM } from '../../list/names.ts';
import { indentItem, itemOf, outdentItem, unlistItem, wrapInList } from '../../list/structure.ts';
import type { PieceReader } from './reader.ts';
import type { References } from './references.ts';
import type { TypingRun } from './run.ts';

const LONGEST_PREFIX = 60;
const ENDS_PREFIX = /[-#*+.)>\]:][ \t]$/;
/** An item's content starts at least this far to the right of its marker. */
const ITEM_INDENT = 2;
const CODE_INDENT = 4;

/**
 * Enter carries a list or a quotation on to the next line, and someone who writes Markdown types its marks there all
 * the same. So a mark first stands for a container that the line is in already, and only then makes a new one.
 */
export class Prefixes {
  /** The marks typed on the present line, and how many of its containers they stand for. */
  private line: { block: ModelElement; marks: string; depth: number } | undefined;
  /** Of the lists that were nested by typing spaces: how many. */
  private readonly indents = new WeakMap<ModelElement, number>();

  constructor(
    private readonly reader: PieceReader,
    private readonly references: References,
  ) {}

  marksOf(block: ModelElement): string {
    return this.line?.block === block ? this.line.marks : '';
  }

  formatAtKey(writer: ModelWriter, run: TypingRun): boolean {
    const { block, caret } = run;
    if (caret > LONGEST_PREFIX || !/[ \t]/.test(block.getFlatText(caret - 1, caret))) return false;
    const { source } = run.read(0, caret);
    return ENDS_PREFIX.test(source) && this.format(writer, run, source);
  }

  /** Takes the prefix off the block and does what it says, if the parser reads all of it as marks. */
  format(writer: ModelWriter, run: TypingRun, prefix: string): boolean {
    const { block } = run;
    const marks = prefix.trim();
    // `[] ` is no Markdown, but the shortcut that every format has.
    const isBox = /^\[.?\]$/.test(marks);
    const path = pathToText(this.reader.block(`${isBox ? `- ${marks.replace('[]', '[ ]')}` : marks} x`));
    const [outer] = path;
    if (!outer || outer.name === PARAGRAPH || (isHeading(block.name) && !isHeading(outer.name))) return false;
    const place = outer.name === FOOTNOTE ? this.placeForNote(block) : block;
    if (!place || !writer.model.schema.checkChild(ModelPosition.before(place), outer.name)) return false;

    const indent = prefix.slice(0, prefix.indexOf(marks)).replaceAll('\t', '    ').length;
    const isInList = block.findAncestor(LIST) !== null || block.previousSibling?.name === LIST;
    if (indent >= CODE_INDENT && !isInList) return false;
    const isNewLine = run.start === 0 && run.end === block.maxOffset;
    const line = this.line?.block === block ? this.line : { block, marks: '', depth: 0 };
    this.line = line;
    run.removePrefix(writer, prefix.length);
    line.marks += prefix;
    const item = block.previousSibling ? null : itemOf(block);
    if (isBox && item) {
      writer.setAttributes(path[1]?.attributes ?? {}, item);
      return true;
    }
    for (const [index, part] of path.entries()) {
      if (part.name === LIST) this.startItem(writer, block, part, path[index + 1], indent);
      else if (part.name === FOOTNOTE) this.startNote(writer, block, part);
      else if (part.name === BLOCK_QUOTE) this.startQuote(writer, block, indent, isNewLine);
      else if (isHeading(part.name)) this.startHeading(writer, block, part, indent);
      if (part.name === LIST || part.name === BLOCK_QUOTE) line.depth++;
    }
    return true;
  }

  /** A block that is typed in the item that Enter made ends the list. If indented, it belongs to the item before. */
  leaveUnmarkedItem(writer: ModelWriter, block: ModelElement, indent: number): void {
    const item = itemOf(block);
    if (!item?.previousSibling || item.nextSibling || item.childCount > 1) return;
    if (!this.unmarkedContainers(block).includes(item)) return;
    if (indent >= ITEM_INDENT) writer.merge(ModelPosition.before(item));
    else leaveLists(writer, block);
  }

  leaveUnmarkedQuote(writer: ModelWriter, block: ModelElement): void {
    const quote = this.unmarkedContainers(block).at(-1);
    if (quote?.name === BLOCK_QUOTE && block.parent === quote && block.previousSibling && !block.nextSibling)
      lift(writer, { first: block, last: block });
  }

  /** Whether the line was typed with the marks of all that it stands in. */
  isFullyMarked(block: ModelElement): boolean {
    return this.unmarkedContainers(block).length === 0;
  }

  /** Outermost first. */
  private unmarkedContainers(block: ModelElement): ModelElement[] {
    return block
      .getAncestors()
      .filter((one): one is ModelElement => one.name === LIST_ITEM || one.name === BLOCK_QUOTE)
      .slice(this.line?.block === block ? this.line.depth : 0);
  }

  private startHeading(
    writer: ModelWriter,
    block: ModelElement,
    { name }: ElementJSON,
    indent: number,
  ): void {
    if (block.isEmpty) this.leaveUnmarkedItem(writer, block, indent);
    writer.removeAttribute('bare', block);
    writer.rename(block, name);
  }

  private startQuote(writer: ModelWriter, block: ModelElement, indent: number, isNewLine: boolean): void {
    const unmarked = this.unmarkedContainers(block);
    const quote = unmarked.findIndex(({ name }) => name === BLOCK_QUOTE);
    if (quote >= 0 && isNewLine) {
      if (this.line) this.line.depth += quote;
      return;
    }
    if (block.isEmpty) this.leaveUnmarkedItem(writer, block, indent);
    writer.removeAttribute('bare', block);
    writer.wrap(block, BLOCK_QUOTE);
    if (this.line) this.line.depth += this.unmarkedContainers(block).length - 1;
  }

  private startItem(
    writer: ModelWriter,
    block: ModelElement,
    { attributes: list = {} }: ElementJSON,
    { attributes: own = {} }: Partial<ElementJSON> = {},
    indent: number,
  ): void {
    const item = block.previousSibling ? null : itemOf(block);
    if (item && this.unmarkedContainers(block).includes(item)) {
      const isNested = this.moveToIndent(writer, item, indent);
      const { parent } = item;
      if (parent?.is('element') && parent.childCount === 1) writer.setAttributes(list, parent);
      else if (parent?.getAttribute('listType') !== list.listType) {
        unlistItem(writer, item);
        wrapInList(writer, { first: block, last: block }, list, own);
      }
      const now = itemOf(block)?.findAncestor(LIST);
      if (now && (isNested || now !== parent)) this.indents.set(now, indent);
    } else {
      // An item that starts with a list is dissolved as headless, unless it is new.
      if (item?.childCount === 1) {
        writer.move(block, writer.insertElement(LIST_ITEM, item.attributes, item, 'after'), 0);
        writer.remove(item);
      }
      // After an empty line has ended the list, an indented marker still nests.
      const above = block.previousSibling;
      const last = above?.is('element', LIST) ? above.getChild(above.childCount - 1) : null;
      const isNested =
        indent >= ITEM_INDENT && above?.is('element') && indent > (this.indents.get(above) ?? 0) + 1;
      if (isNested && last?.is('element')) writer.move(block, last, 'end');
      wrapInList(writer, { first: block, last: block }, list, own);
      const made = itemOf(block)?.findAncestor(LIST);
      if (made?.childCount === 1 && indent > 0) this.indents.set(made, indent);
    }
    if (this.line) this.line.depth += this.unmarkedContainers(block).length - 1;
  }

  /** Returns whether the item went a level down. A list that was nested with Tab is not left for want of spaces. */
  private moveToIndent(writer: ModelWriter, item: ModelElement, indent: number): boolean {
    const indentOfList = (): number => this.indents.get(item.findAncestor(LIST) ?? item) ?? 0;
    while (item.parent && itemOf(item.parent) && indent < indentOfList()) outdentItem(writer, item);
    if (indent < indentOfList() + ITEM_INDENT || !item.previousSibling) return false;
    indentItem(writer, item);
    return true;
  }

  /** A note stands at the top level. One that is typed on the last line of another follows that. */
  private placeForNote(block: ModelElement): ModelElement | undefined {
    const { parent } = block;
    if (!parent?.is('element', FOOTNOTE)) return block;
    return block.previousSibling && !block.nextSibling ? parent : undefined;
  }

  private startNote(writer: ModelWriter, block: ModelElement, { attributes }: ElementJSON): void {
    if (block.parent?.name === FOOTNOTE) lift(writer, { first: block, last: block });
    const note = writer.insertElement(FOOTNOTE, attributes, block, 'before');
    writer.move(block, note, 0);
    this.references.resolve(writer, note);
  }
}

export function leaveLists(writer: ModelWriter, block: ModelElement): void {
  for (let item = itemOf(block); item; item = itemOf(block)) outdentItem(writer, item);
}

/** The elements down to the probe's `x`, or none if there is more to the block than that. */
function pathToText(element: ElementJSON | undefined): ElementJSON[] {
  const [child, other] = element?.children ?? [];
  if (!element || !child || other || plainTextOf(element) !== 'x') return [];
  if ('data' in child) return element.name === PARAGRAPH || isHeading(element.name) ? [element] : [];
  const rest = pathToText(child);
  return rest.length > 0 ? [element, ...rest] : [];
}
