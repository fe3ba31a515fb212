// The blocks that a whole line makes when Enter ends it.
import { lift } from '../../../editing/containers.ts';
import type { ElementJSON, ModelElement } from '../../../model/element.ts';
import type { Model } from '../../../model/model.ts';
import { ModelPosition } from '../../../model/position.ts';
import { ModelRange } from '../../../model/range.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../../schema/definitions.ts';
import { textOf } from '../../../values.ts';
import { CODE_BLOCK } from '../../code-block/names.ts';
import { FOOTNOTE } from '../../footnote/names.ts';
import { isHeading } from '../../heading/names.ts';
import { HORIZONTAL_LINE } from '../../horizontal-line/names.ts';
import { itemOf } from '../../list/structure.ts';
import { MATH_BLOCK } from '../../math/names.ts';
import { KEPT_BLOCK } from '../../opaque/names.ts';
import { TABLE, TABLE_CELL } from '../../table/names.ts';
import { splitBlock } from '../../typing/enter.ts';
import { contentOf, type TypedCell } from './cells.ts';
import type { OpenFormula } from './formula.ts';
import { putBefore, withOpaque, type TypedLine } from './line.ts';
import { takeBareMark } from './marks-at-enter.ts';
import { leaveLists, type Prefixes } from './prefixes.ts';
import type { PieceReader } from './reader.ts';
import type { References } from './references.ts';
import { REACH, type TypingRun } from './run.ts';
import type { Tables } from './tables.ts';
import type { VerbatimBlocks } from './verbatim.ts';

const MOST_JOINED_LINES = 10;
const INDENTED = /^(?: {4}| {0,3}\t)/;

interface BlockHelpers {
  readonly reader: PieceReader;
  readonly prefixes: Prefixes;
  readonly references: References;
  readonly tables: Tables;
  readonly verbatim: VerbatimBlocks;
  readonly formula: OpenFormula;
}

/** A line that has been ended, and the block that stands for it. */
interface EndedLine {
  readonly element: ModelElement;
  readonly source: string;
  readonly opaque: readonly TypedCell[];
  readonly content: string;
  /** The paragraph typed just before it. */
  readonly above: EndedLine | undefined;
}

export class BlockTyping {
  /** The next line may give it another meaning, as a line of `=` does. */
  private previous: EndedLine | undefined;
  /** The text that undo has just given back, which Enter then leaves alone. */
  private declined: string | undefined;
  /** The last line break that was typed as a mark, and the size that it left its block with. */
  private broken: { block: ModelElement; mark: string; size: number } | undefined;

  constructor(
    model: Model,
    private readonly parts: BlockHelpers,
  ) {
    model.onChange(({ batch }) => {
      if (!batch) return;
      const { parent, offset } = model.selection.main.head;
      this.declined = batch.header.kind === 'undo' ? parent.getFlatText(offset - 100, offset) : undefined;
    });
  }

  formatAtEnter(writer: ModelWriter, run: TypingRun, line: TypedLine): ModelPosition | undefined {
    const { block } = line;
    const { previous } = this;
    this.previous = undefined;
    if (this.declined && this.declined === block.getFlatText(block.maxOffset - 100)) return undefined;
    const asRow = this.parts.tables.formatAtEnter(writer, line);
    if (asRow || block.parent?.name === TABLE_CELL) return asRow;
    if (block.isEmpty) return leaveNote(writer, block);
    const above =
      isJustAbove(writer, previous, block) && this.parts.prefixes.isFullyMarked(block) ? previous : undefined;
    const caret =
      (above && this.joinWithAbove(writer, above, line)) ??
      this.joinSpanned(writer, above, line) ??
      this.startBlock(writer, line, above) ??
      (this.continuesParagraph(above, line)
        ? undefined
        : takeBareMark(writer, run, line, this.parts.prefixes)) ??
      this.breakLine(writer, line);
    if (!caret && line.isTyped) this.remember(block, line, above);
    return caret;
  }

  private remember(
    element: ModelElement,
    { source, opaque }: Pick<TypedLine, 'source' | 'opaque'>,
    above?: EndedLine,
  ): void {
    this.previous = { element, source, opaque, above, content: contentOf(element) };
  }

  private continuesParagraph(above: EndedLine | undefined, { source }: TypedLine): boolean {
    return (
      above?.element.name === PARAGRAPH &&
      this.parts.reader.block(`${above.source}\n${source}`)?.name === PARAGRAPH
    );
  }

  /** Lines are one block after all if a definition, or a construct that stands apart from words, runs across them. */
  private joinSpanned(
    writer: ModelWriter,
    nearest: EndedLine | undefined,
    line: TypedLine,
  ): ModelPosition | undefined {
    const { reader } = this.parts;
    const joined: ModelElement[] = [];
    let { source, opaque } = line;
    if (!/[*_~`$)\]>'"]/.test(source)) return undefined;
    for (let above = nearest; joined.length < MOST_JOINED_LINES; above = above.above) {
      if (!isJustAbove(writer, above, joined.at(-1) ?? line.block) || above.element.name !== PARAGRAPH) break;
      joined.push(above.element);
      [source, opaque] = [`${above.source}\n${source}`, [...above.opaque, ...opaque]];
      if (source.length > REACH) break;
      const [firstEnd, lastStart] = [above.source.length, source.length - line.source.length];
      const isSpanned = reader
        .constructs(source)
        .found.some(
          ({ start, end }) =>
            start < firstEnd &&
            end > lastStart &&
            !/[\p{L}\p{N}]/u.test(source.charAt(start - 1) + source.charAt(end)),
        );
      const read = isSpanned || source.startsWith('[') ? reader.block(source) : undefined;
      const element =
        read?.name === (isSpanned ? PARAGRAPH : KEPT_BLOCK) ? withOpaque(read, opaque) : undefined;
      if (!element || !putBefore(writer, element, line.block)) continue;
      for (const each of joined) writer.remove(each);
      return this.finish(writer, element, line.block, { source, opaque });
    }
    return undefined;
  }

  /** An underlined heading, a table without outer pipes, a definition that goes on, indented code or front matter. */
  private joinWithAbove(writer: ModelWriter, above: EndedLine, line: TypedLine): ModelPosition | undefined {
    const { reader, tables, verbatim } = this.parts;
    const { block } = line;
    const both = { source: `${above.source}\n${line.source}`, opaque: [...above.opaque, ...line.opaque] };
    const isFirst = !above.element.previousSibling && block.parent === writer.model.root;
    const matter = isFirst ? reader.block(`${both.source}\n${above.source}`) : undefined;
    const isMatter = matter?.attributes?.verbatim === 'frontMatter';
    const read = isMatter ? matter : reader.block(both.source);
    if (!read || read.name === PARAGRAPH) return undefined;
    // A sentence is no title, and the dashes under it are meant as a rule.
    if (read.name === 'heading2' && /[.!?:]\s*$/.test(above.source)) return undefined;
    if (read.name === CODE_BLOCK && !isMatter && !INDENTED.test(above.source)) return undefined;
    const element = withOpaque(read, both.opaque);
    if (!element || !writer.model.schema.checkChild(ModelPosition.before(block), element)) return undefined;
    writer.remove(above.element);
    if (element.name === TABLE) return tables.start(writer, element, block, true);
    putBefore(writer, element, block);
    if (!isMatter) return this.finish(writer, element, block, both);
    writer.remove(block);
    return verbatim.open(writer, element, both.source);
  }

  private startBlock(
    writer: ModelWriter,
    line: TypedLine,
    above: EndedLine | undefined,
  ): ModelPosition | undefined {
    const { reader, prefixes, verbatim, formula } = this.parts;
    const { block, source } = line;
    // `* * *` has been taken for two items by the time that it is whole.
    const marks = prefixes.marksOf(block);
    const isSplitRule = marks !== '' && reader.block(marks + source)?.name === HORIZONTAL_LINE;
    const own = reader.block(isSplitRule ? marks + source : source);
    const isOpenFormula = own?.name === PARAGRAPH && /^\s*\$\$/.test(source);
    const read = isOpenFormula ? reader.block(`${source}\n$$`) : own;
    if (!read || !this.mayStart(read, line, above)) return undefined;
    const element = withOpaque(read, line.opaque);
    if (!element || !writer.model.schema.checkChild(ModelPosition.before(block), element)) return undefined;

    const isIndented = INDENTED.test(source);
    if (isSplitRule) leaveLists(writer, block);
    else if (element.name === HORIZONTAL_LINE) {
      prefixes.leaveUnmarkedItem(writer, block, source.search(/\S/));
      prefixes.leaveUnmarkedQuote(writer, block);
    }
    const spelling = spellingOf(read, isSplitRule ? marks + source : source);
    if (spelling !== undefined) element.setAttribute('spelling', spelling);
    putBefore(writer, element, block);
    if (element.name === CODE_BLOCK && !isIndented && !verbatim.isClosed(source)) {
      writer.remove(block);
      return verbatim.open(writer, element, source);
    }
    if (isOpenFormula) formula.start(element, block);
    return this.finish(writer, element, block, line);
  }

  /** Fences, rules and formulas are unmistakable. The others could be prose, unless they have just been typed. */
  private mayStart({ name, attributes }: ElementJSON, line: TypedLine, above?: EndedLine): boolean {
    const { source, isTyped, block } = line;
    if (name === HORIZONTAL_LINE || name === MATH_BLOCK || name === KEPT_BLOCK) return true;
    if (name !== CODE_BLOCK) return false;
    if (!attributes?.verbatim && !INDENTED.test(source)) return true;
    return (
      isTyped &&
      !this.continuesParagraph(above, line) &&
      !(itemOf(block) && !block.previousSibling && INDENTED.test(source))
    );
  }

  private finish(
    writer: ModelWriter,
    element: ModelElement,
    block: ModelElement,
    line: Pick<TypedLine, 'source' | 'opaque'>,
  ): ModelPosition {
    if (element.name === KEPT_BLOCK) this.parts.references.resolve(writer, element);
    if (!isHeading(element.name) && !element.hasAttribute('verbatim')) this.remember(element, line);
    return ModelPosition.at(block);
  }

  /** A backslash or two spaces break the line. If Enter follows at once, they were the paragraph's last characters. */
  private breakLine(writer: ModelWriter, { block, source, isTyped }: TypedLine): ModelPosition | undefined {
    const end = block.maxOffset;
    const { broken } = this;
    this.broken = undefined;
    if (broken?.block === block && broken.size === end && block.getFlatText(end - 1) === '\n') {
      writer.remove(ModelRange.in(block, end - 1, end));
      return splitBlock(writer, writer.insertText(broken.mark, undefined, block, 'end').end);
    }
    const [mark] = /(?:\\| +)$/.exec(source.slice(-20)) ?? [];
    if (!mark || !(isTyped || broken?.block === block) || source.trim() === '') return undefined;
    const { reader } = this.parts;
    if (reader.constructs(source).unfinishedAt < Infinity) return undefined;
    const last = reader.block(`${source.trimStart()}\nx`)?.children?.at(-2);
    if (!last || !('name' in last) || last.name !== SOFT_BREAK) return undefined;
    writer.remove(ModelRange.in(block, end - mark.length, end));
    const caret = ModelPosition.after(writer.insertElement(SOFT_BREAK, undefined, block, 'end'));
    this.broken = { block, mark, size: block.maxOffset };
    return caret;
  }
}

/** A line that has since been edited or commented on is no longer what was typed. */
function isJustAbove(
  { model }: ModelWriter,
  line: EndedLine | undefined,
  block: ModelElement,
): line is EndedLine {
  return (
    line?.element === block.previousSibling &&
    line.content === contentOf(line.element) &&
    model.markers.getMarkersTouchingRange(ModelRange.in(line.element)).length === 0
  );
}

/** A note is a limit, which Enter would never leave. An empty last line ends it, as in the file. */
function leaveNote(writer: ModelWriter, block: ModelElement): ModelPosition | undefined {
  if (block.parent?.name !== FOOTNOTE || !block.previousSibling || block.nextSibling) return undefined;
  lift(writer, { first: block, last: block });
  return ModelPosition.at(block);
}

/** The source of a rule or a fence, where it says more than the model holds. */
function spellingOf({ name, attributes }: ElementJSON, line: string): string | undefined {
  const source = line.trim();
  if (name === HORIZONTAL_LINE) return source === '---' ? undefined : source;
  const [fence] = name === CODE_BLOCK && !INDENTED.test(line) ? (/^(?:`+|~+)/.exec(source) ?? []) : [];
  const isUsual = source === `\`\`\`${textOf(attributes?.language) ?? ''}`;
  return fence && !isUsual ? `${source}\n${fence}` : undefined;
}
