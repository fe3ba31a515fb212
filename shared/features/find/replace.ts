import { deleteContent } from '../../editing/delete-content.ts';
import type { Model } from '../../model/model.ts';
import type { ModelParent } from '../../model/parent.ts';
import type { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { SOFT_BREAK } from '../../schema/definitions.ts';
import { splitBlock } from '../typing/enter.ts';

/**
 * Replaces each range, in document order, with the text of the same index, as one undo step. Returns the end of the
 * first replacement.
 */
export function replaceRanges(
  model: Model,
  ranges: readonly ModelRange[],
  texts: readonly string[],
): ModelPosition | undefined {
  return model.change((writer) => {
    let end: ModelPosition | undefined;
    // From the end, so that the ranges still to come stay true.
    for (let index = ranges.length - 1; index >= 0; index--) {
      const [range, text = ''] = [ranges[index], texts[index]];
      if (range) end = (range.isFlat ? replaceInBlock : replaceAcrossBlocks)(writer, range, text);
    }
    return end;
  });
}

/** Here `\n` is a line break. */
function replaceInBlock(writer: ModelWriter, range: ModelRange, replacement: string): ModelPosition {
  const { schema } = writer.model;
  const { parent, offset } = range.start;
  const { from, to, text } = narrow(parent, range, replacement);
  const { attributes } =
    parent.getChildAtOffset(from < to || (from === offset && !range.isCollapsed) ? from : from - 1) ?? {};
  const nodes = text.split('\n').flatMap((line, row) => {
    const run = writer.createText(line, attributes);
    if (row === 0) return [run];
    const hasBreaks = schema.isRegistered(SOFT_BREAK) && schema.checkChild(parent, SOFT_BREAK);
    return [hasBreaks ? writer.createElement(SOFT_BREAK) : writer.createText(' ', attributes), run];
  });
  writer.insert(nodes, parent, to);
  if (from < to) writer.remove(ModelRange.in(parent, from, to));
  return range.start.getShiftedBy(replacement.length);
}

/** Here `\n` ends a block. Each line goes into a block of the match, which so keeps its kind, while both last. */
function replaceAcrossBlocks(writer: ModelWriter, range: ModelRange, replacement: string): ModelPosition {
  const lines = replacement.split('\n');
  const parts = partsOf(writer.model, range);
  const last = parts
    .splice(Math.min(lines.length, parts.length) - 1)
    .reduceRight((second, first) => joinParts(writer, first, second));
  const [own = '', ...further] = lines.slice(parts.length);
  let end = replaceInBlock(writer, last, own);
  for (const line of further) end = replaceInBlock(writer, new ModelRange(splitBlock(writer, end)), line);
  parts.forEach((part, index) => replaceInBlock(writer, part, lines[index] ?? ''));
  return end;
}

/** What the range holds of each block. */
function partsOf({ schema }: Model, range: ModelRange): ModelRange[] {
  const { start, end } = range;
  const entered = [...range.getItems()].flatMap((item) =>
    item.is('element') && schema.holdsText(item) ? [item] : [],
  );
  return [start.parent, ...entered].map((block) =>
    ModelRange.in(
      block,
      block === start.parent ? start.offset : 0,
      block === end.parent ? end.offset : undefined,
    ),
  );
}

function joinParts(writer: ModelWriter, first: ModelRange, second: ModelRange): ModelRange {
  const seam = deleteContent(writer, new ModelRange(first.end, second.start), { exact: true });
  return new ModelRange(
    seam.getShiftedBy(first.start.offset - first.end.offset),
    seam.getShiftedBy(second.end.offset),
  );
}

/** Leaves out what stays the same at either end, which so keeps its own formatting and comments. */
function narrow(
  parent: ModelParent,
  { start, end }: ModelRange,
  text: string,
): { from: number; to: number; text: string } {
  const old = parent.getFlatText(start.offset, end.offset);
  const isInPair = (index: number): boolean => /[\uDC00-\uDFFF]/.test(old[index] ?? '');
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  if (isInPair(head)) head--;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (isInPair(old.length - tail)) tail--;
  return { from: start.offset + head, to: end.offset - tail, text: text.slice(head, text.length - tail) };
}
