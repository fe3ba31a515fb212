import { caretAfter } from '../../commands/insert-object.ts';
import type { EditResult } from '../../editing/regions.ts';
import type { Attributes } from '../../model/attributes.ts';
import type { ModelElement } from '../../model/element.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import type { ElementName } from '../../names.ts';
import type { Region } from '../../selection/region.ts';
import { BLOCK_QUOTE } from '../block-quote/names.ts';
import { makeCodeBlock } from '../code-block/commands.ts';
import { CODE_BLOCK } from '../code-block/names.ts';
import { headingOfLevel } from '../heading/names.ts';
import { HORIZONTAL_LINE } from '../horizontal-line/names.ts';
import { LIST } from '../list/names.ts';
import { itemOf, wrapInList } from '../list/structure.ts';

const LONGEST_PREFIX = 40;

interface BlockFormat {
  /** Matches all that precedes the caret. */
  readonly pattern: RegExp;
  /** The element that must be allowed in the paragraph's place. */
  readonly needs: ElementName;
  apply(writer: ModelWriter, block: ModelElement, match: string): EditResult | undefined;
}

const BLOCK_FORMATS: readonly BlockFormat[] = [
  {
    pattern: /^(#{1,6}) $/,
    needs: headingOfLevel(1),
    apply: startHeading,
  },
  {
    pattern: /^([-*+]) $/,
    needs: LIST,
    apply: (writer, block) => startList(writer, block, { listType: 'bulleted' }),
  },
  {
    pattern: /^(\d{1,3})[.)] $/,
    needs: LIST,
    apply: (writer, block, start) =>
      startList(writer, block, {
        listType: 'numbered',
        ...(Number(start) !== 1 && ({ listStart: Number(start) } satisfies Attributes)),
      }),
  },
  {
    pattern: /^\[([ xX]?)\] $/,
    needs: LIST,
    apply: (writer, block, mark) => startTask(writer, block, /x/i.test(mark)),
  },
  { pattern: /^(>) $/, needs: BLOCK_QUOTE, apply: (writer, block) => void writer.wrap(block, BLOCK_QUOTE) },
  { pattern: /^```([\w+#-]*) $/, needs: CODE_BLOCK, apply: startCode },
];

/** These take a paragraph that holds nothing else, when Enter is pressed. */
const LINE_FORMATS: readonly BlockFormat[] = [
  { pattern: /^```([\w+#-]*)$/, needs: CODE_BLOCK, apply: startCode },
  { pattern: /^(-{3,}|\*{3,}|_{3,})$/, needs: HORIZONTAL_LINE, apply: insertRule },
];

export function formatPrefix(
  writer: ModelWriter,
  region: Region,
  block: ModelElement,
): EditResult | undefined {
  return formatBlock(writer, region, block, BLOCK_FORMATS);
}

export function formatLine(writer: ModelWriter, region: Region, block: ModelElement): EditResult | undefined {
  return region.head.isAtEnd ? formatBlock(writer, region, block, LINE_FORMATS) : undefined;
}

function formatBlock(
  writer: ModelWriter,
  { head }: Region,
  block: ModelElement,
  formats: readonly BlockFormat[],
): EditResult | undefined {
  if (head.offset > LONGEST_PREFIX || block.getChild(0)?.hasAttribute('code')) return undefined;
  const { schema } = writer.model;
  const typed = block.getFlatText(0, head.offset);
  for (const format of formats) {
    const match = format.pattern.exec(typed)?.[1];
    if (match === undefined || !schema.checkChild(ModelPosition.before(block), format.needs)) continue;
    const isListedAlready =
      format.needs === LIST && !typed.startsWith('[') && itemOf(block) && !block.previousSibling;
    if (isListedAlready || (format.needs === CODE_BLOCK && !head.isAtEnd)) continue;
    writer.remove(ModelRange.in(block, 0, head.offset));
    return format.apply(writer, block, match) ?? ModelPosition.at(block);
  }
  return undefined;
}

function startHeading(writer: ModelWriter, block: ModelElement, marks: string): undefined {
  writer.rename(block, headingOfLevel(marks.length));
}

function startList(
  writer: ModelWriter,
  block: ModelElement,
  list: Attributes,
  item: Attributes = {},
): undefined {
  wrapInList(writer, { first: block, last: block }, list, item);
}

function startTask(writer: ModelWriter, block: ModelElement, checked: boolean): undefined {
  const item = block.previousSibling ? null : itemOf(block);
  if (item) writer.setAttribute('checked', checked, item);
  else startList(writer, block, { listType: 'bulleted' }, { checked });
}

function startCode(writer: ModelWriter, block: ModelElement, language: string): undefined {
  writer.setAttribute('language', language || null, makeCodeBlock(writer, { first: block, last: block }));
}

function insertRule(writer: ModelWriter, block: ModelElement): EditResult {
  return caretAfter(writer, writer.insertElement(HORIZONTAL_LINE, undefined, block, 'before'));
}
