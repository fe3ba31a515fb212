import { CAPTION } from '../../../shared/features/caption/names.ts';
import { CODE_BLOCK, CODE_LINE } from '../../../shared/features/code-block/names.ts';
import { FOOTNOTE, FOOTNOTE_REFERENCE } from '../../../shared/features/footnote/names.ts';
import { isHeading } from '../../../shared/features/heading/names.ts';
import { HORIZONTAL_LINE } from '../../../shared/features/horizontal-line/names.ts';
import { IMAGE_BLOCK } from '../../../shared/features/image/names.ts';
import { LIST, LIST_ITEM } from '../../../shared/features/list/names.ts';
import { MATH_BLOCK } from '../../../shared/features/math/names.ts';
import { TABLE, TABLE_ROW } from '../../../shared/features/table/names.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { ModelChild } from '../../../shared/model/node.ts';
import type { AttributeName, ElementName } from '../../../shared/names.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../../shared/schema/definitions.ts';
import { textOf } from '../../../shared/values.ts';

/** These have no blank lines between their children. */
const TIGHT = new Set<ElementName>([LIST, LIST_ITEM, CODE_BLOCK, TABLE]);

/** A rich document as lines: blank lines between blocks, markers before list items, tabs between cells. */
export function plainLinesOf(parent: ModelElement): string[] {
  const blocks = parent
    .getChildElements()
    .map(linesOf)
    .filter((lines) => lines.length > 0);
  const isTight = TIGHT.has(parent.name);
  return blocks.flatMap((lines, index) => (index === 0 || isTight ? lines : ['', ...lines]));
}

function linesOf(element: ModelElement): string[] {
  const attribute = (key: AttributeName): string => textOf(element.getAttribute(key)) ?? '';
  switch (element.name) {
    case LIST_ITEM:
      return hang(markerOf(element), plainLinesOf(element));
    case FOOTNOTE:
      return hang(`[${attribute('noteId')}] `, plainLinesOf(element));
    case TABLE_ROW:
      return [
        element
          .getChildElements()
          .map((cell) => plainLinesOf(cell).filter(Boolean).join(' '))
          .join('\t'),
      ];
    case HORIZONTAL_LINE:
      return ['* * *'];
    case MATH_BLOCK:
      return attribute('tex').split('\n');
    case IMAGE_BLOCK:
      return [attribute('alt'), ...plainLinesOf(element)].filter(Boolean);
    case CODE_LINE:
      return [inlineText(element)];
    case PARAGRAPH:
    case CAPTION:
      return element.isEmpty ? [] : inlineText(element).split('\n');
    default:
      return isHeading(element.name) ? inlineText(element).split('\n') : plainLinesOf(element);
  }
}

function inlineText(block: ModelElement): string {
  const textFor = (node: ModelChild): string => {
    if (node.is('$text')) return node.data;
    if (node.name === SOFT_BREAK) return '\n';
    if (node.name === FOOTNOTE_REFERENCE) return `[${textOf(node.getAttribute('noteId')) ?? ''}]`;
    return textOf(node.getAttribute('tex') ?? node.getAttribute('alt')) ?? '';
  };
  return block.getChildren().map(textFor).join('');
}

function markerOf(item: ModelElement): string {
  const checked = item.getAttribute('checked');
  const number = Number(item.parent?.getAttribute('listStart') ?? 1) + (item.index ?? 0);
  const marker = item.parent?.getAttribute('listType') === 'numbered' ? `${number}. ` : '- ';
  return checked === undefined ? marker : `${marker}[${checked ? 'x' : ' '}] `;
}

function hang(marker: string, [first = '', ...rest]: readonly string[]): string[] {
  return [marker + first, ...rest.map((line) => line && ' '.repeat(marker.length) + line)];
}
