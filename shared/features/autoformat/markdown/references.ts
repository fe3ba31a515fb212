import { normalizeLabel } from '../../../markdown/block-parser.ts';
import { definitionLinesOf } from '../../../markdown/definitions.ts';
import type { ModelElement } from '../../../model/element.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import { CODE_BLOCK } from '../../code-block/names.ts';
import { cellsIn, cellsOf, contentOf, keepsOpaque, rewrite, sourceOf } from './cells.ts';
import { newIn, outdatedIn } from './inline.ts';
import type { PieceReader } from './reader.ts';
import { REACH, type TypingRun } from './run.ts';

/** How many blocks on either side of a new definition are searched, and how many that brackets were typed in. */
const SEARCHED_BLOCKS = 300;
const LABEL = /\[((?:\\.|[^\\[\]])+)\]/gs;

interface NotedLine {
  readonly run: TypingRun;
  readonly content: string;
}

/** `[^1]` and `[name]` are text until they are defined, which is usually later. */
export class References {
  private readonly bracketed = new Map<ModelElement, NotedLine | undefined>();

  constructor(private readonly reader: PieceReader) {}

  noteBracket(block: ModelElement): void {
    const [oldest] = this.bracketed.set(block, undefined).keys();
    if (oldest && this.bracketed.size > SEARCHED_BLOCKS) this.bracketed.delete(oldest);
  }

  /** A line that was typed in one go can be read again as it was typed, escapes and all. */
  noteLine(run: TypingRun): void {
    const { block, start, end } = run;
    if (this.bracketed.has(block) && start === 0 && end === block.maxOffset && end <= REACH)
      this.bracketed.set(block, { run, content: contentOf(block) });
  }

  /** Turns the text that refers to a new note or link definition into references and links. */
  resolve(writer: ModelWriter, definition: ModelElement): void {
    const { root, schema } = writer.model;
    const [label] = labelsIn(definitionLinesOf(definition)[0] ?? '');
    const [top = 0] = definition.getPath();
    const visit = (element: ModelElement): void => {
      const typed = this.bracketed.get(element);
      if (element.name === CODE_BLOCK) return;
      if (!schema.holdsText(element)) element.getChildElements().forEach(visit);
      else if (typed && typed.content === contentOf(element)) this.readAgain(writer, typed.run, label?.key);
      else {
        const uses = labelsIn(element.getFlatText()).filter(({ key }) => key === label?.key);
        for (const { index } of uses.reverse()) this.formatAt(writer, element, index);
      }
    };
    const near = root.getChildren(Math.max(top - SEARCHED_BLOCKS, 0), top + SEARCHED_BLOCKS);
    for (const block of new Set([...near, ...this.bracketed.keys()]))
      if (block.is('element') && block.isAttached()) visit(block);
  }

  private readAgain(writer: ModelWriter, run: TypingRun, label: string | undefined): void {
    const typed = run.read(0, run.size);
    if (!labelsIn(typed.source).some(({ key }) => key === label)) return;
    const { found } = this.reader.constructs(typed.source);
    run.unformat(writer, outdatedIn(typed, found));
    const stretch = run.read(0, run.size);
    run.format(writer, stretch, newIn(run, stretch, found));
    this.noteLine(run);
  }

  private formatAt(writer: ModelWriter, block: ModelElement, offset: number): void {
    if (offset >= block.maxOffset) return;
    const from = Math.max(offset - REACH, 0);
    const cells = cellsIn(block, from, Math.min(offset + REACH, block.maxOffset));
    const { found } = this.reader.constructs(sourceOf(cells));
    const use = found.find(({ start, end }) => from + start <= offset && offset < from + end);
    if (!use || !/^!?\[/.test(sourceOf(cells.slice(use.start, use.start + 2)))) return;
    const [literal, read] = [cells.slice(use.start, use.end), cellsOf(use.nodes)];
    if (read.length > 0 && keepsOpaque(literal, read))
      rewrite(writer, block, from + use.start, literal, read);
  }
}

function labelsIn(text: string): { key: string; index: number }[] {
  return Array.from(text.matchAll(LABEL), ({ 1: label = '', index }) => ({
    key: normalizeLabel(label),
    index,
  }));
}
