import type { ModelElement } from '../../../model/element.ts';
import type { ModelChild } from '../../../model/node.ts';
import { ModelPosition } from '../../../model/position.ts';
import { ModelRange } from '../../../model/range.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import { CODE_BLOCK, CODE_LINE } from '../../code-block/names.ts';
import { lineAfter } from './line.ts';
import type { PieceReader } from './reader.ts';
import { REACH } from './run.ts';

const FENCE = '```';
const SEARCHED_LINES = 200;

/** Code, raw HTML and front matter go on until the line that would end them in the file. */
export class VerbatimBlocks {
  /** The lines that opened the blocks that were typed. */
  private readonly openers = new WeakMap<ModelElement, string>();

  constructor(private readonly reader: PieceReader) {}

  /** Whether a line after these would be outside their block. */
  isClosed(source: string): boolean {
    const [first, next] = this.reader.blocks(`${source}\nx`);
    return first?.name === CODE_BLOCK && next !== undefined;
  }

  /** Returns the place for the block's next line. */
  open(writer: ModelWriter, code: ModelElement, opener: string): ModelPosition {
    this.openers.set(code, opener);
    const [first] = code.getChildElements();
    return ModelPosition.at(first?.isEmpty ? first : writer.insertElement(CODE_LINE, undefined, code, 'end'));
  }

  closeAtEnter(writer: ModelWriter, head: ModelPosition, line: ModelElement): ModelPosition | undefined {
    const code = line.findAncestor(CODE_BLOCK);
    if (!code || line.nextSibling || !head.isAtEnd || line.maxOffset > REACH) return undefined;
    // Enter has indented the line like the last one with text.
    let above = line.previousSibling;
    while (above?.is('element') && above.isEmpty) above = above.previousSibling;
    const [given = ''] = (above?.is('element') && /^\s*/.exec(above.getFlatText(0, REACH))) || [];
    const whole = line.getFlatText().trimEnd();
    const text = whole.startsWith(given) ? whole.slice(given.length) : whole;
    const opener =
      this.openers.get(code) ?? (text.startsWith(FENCE) && !showsFences(code) ? FENCE : undefined);
    if (opener === undefined) return undefined;
    if (!this.isClosed(`${opener}\n${text}`))
      return text === '' ? allowTwoEmptyLines(writer, line, code) : undefined;
    if (code.hasAttribute('spelling') && this.openers.has(code)) {
      const lines = code.getChildElements().map((each) => (each === line ? text : each.getFlatText()));
      writer.setAttribute('spelling', [opener.trimStart(), ...lines].join('\n'), code);
    }
    const isContent = code.getAttribute('verbatim') === 'html' && text !== '';
    if (!isContent) writer.remove(line.previousSibling ? line : ModelRange.in(line));
    return lineAfter(writer, code);
  }
}

/**
 * Enter leaves code on the second empty line, but much code has two in a row. A block that waits for its closing line
 * is left only on the third.
 */
function allowTwoEmptyLines(
  writer: ModelWriter,
  line: ModelElement,
  code: ModelElement,
): ModelPosition | undefined {
  const isBlank = (node: ModelChild | null): node is ModelElement =>
    !!node?.is('element') && node.getFlatText(0, REACH).trim() === '';
  const second = line.previousSibling;
  if (!isBlank(second)) return undefined;
  const third = second.previousSibling;
  if (!isBlank(third)) {
    writer.insertElement(CODE_LINE, undefined, line, 'before');
    return ModelPosition.at(line, 'end');
  }
  for (const blank of [line, second]) writer.remove(blank);
  writer.remove(third.previousSibling ? third : ModelRange.in(third));
  return lineAfter(writer, code);
}

/** Code from the file may be about Markdown, inside a longer fence. */
function showsFences(code: ModelElement): boolean {
  const last = code.childCount - 1;
  return (
    code.hasAttribute('verbatim') ||
    code
      .getChildren(Math.max(last - SEARCHED_LINES, 0), last)
      .some((line) => line.is('element') && line.getFlatText(0, REACH).trimStart().startsWith(FENCE))
  );
}
