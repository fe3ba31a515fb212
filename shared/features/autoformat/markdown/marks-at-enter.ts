// Marks that no space follows, so that only the end of the line shows them to be marks.
import { plainTextOf } from '../../../model/node-json.ts';
import { ModelPosition } from '../../../model/position.ts';
import { ModelRange } from '../../../model/range.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import { BLOCK_QUOTE } from '../../block-quote/names.ts';
import { isHeading } from '../../heading/names.ts';
import { itemOf } from '../../list/structure.ts';
import { lineAfter, type TypedLine } from './line.ts';
import type { Prefixes } from './prefixes.ts';
import type { PieceReader } from './reader.ts';
import type { TypingRun } from './run.ts';

/** `>text` is a quotation. */
export function takeQuoteMarks(writer: ModelWriter, run: TypingRun, prefixes: Prefixes): void {
  const [marks] = /^ {0,3}>+(?=[^\s>])/.exec(run.block.getFlatText(0, 20)) ?? [];
  const isTyped = run.start === 0 && run.end === run.block.maxOffset;
  if (marks && isTyped && run.read(0, marks.length).source === marks) prefixes.format(writer, run, marks);
}

/** A line that is nothing but a mark is an empty heading or item, or an empty line in a quotation. */
export function takeBareMark(
  writer: ModelWriter,
  run: TypingRun,
  { block, source, isTyped }: TypedLine,
  prefixes: Prefixes,
): ModelPosition | undefined {
  if (!isTyped || !/^\s*(?:[-+*]|#+|>+|\d+[.)])$/.test(source) || !prefixes.format(writer, run, source))
    return undefined;
  if (block.parent?.name === BLOCK_QUOTE && !isHeading(block.name)) {
    const next = lineAfter(writer, block);
    const { parent } = next;
    writer.remove(block);
    return ModelPosition.at(parent);
  }
  const { parent } = lineAfter(writer, block);
  if (itemOf(block) && !isHeading(block.name)) writer.split(ModelPosition.after(block));
  return ModelPosition.at(parent);
}

/** `## Title ##`. */
export function dropClosingMarks(
  writer: ModelWriter,
  run: TypingRun,
  reader: PieceReader,
): ModelPosition | undefined {
  const { block, caret } = run;
  const [marks] = /(?:^|\s+)#+\s*$/.exec(block.getFlatText(Math.max(run.start, caret - 60), caret)) ?? [];
  if (!marks || caret < block.maxOffset || caret - marks.length < run.formattedEnd) return undefined;
  const start = caret - marks.length;
  const read = reader.block(`# x${start === 0 ? ' ' : ''}${marks}`);
  if (!read || plainTextOf(read) !== 'x') return undefined;
  writer.remove(ModelRange.in(block, start, caret));
  return ModelPosition.at(block, start);
}
