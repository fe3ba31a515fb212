import type { ModelElement } from '../../../shared/model/element.ts';
import type { ModelChild } from '../../../shared/model/node.ts';
import { textOf } from '../../../shared/values.ts';

/** A rich document as lines: blank lines between blocks, markers before list items, tabs between cells. */
export function plainLinesOf(parent: ModelElement): string[] {
  const blocks = parent
    .getChildElements()
    .map(linesOf)
    .filter((lines) => lines.length > 0);
  const isTight = /^(?:list|listItem|codeBlock|table)$/.test(parent.name);
  return blocks.flatMap((lines, index) => (index === 0 || isTight ? lines : ['', ...lines]));
}

function linesOf(element: ModelElement): string[] {
  const attribute = (key: string): string => textOf(element.getAttribute(key)) ?? '';
  switch (element.name) {
    case 'listItem':
      return hang(markerOf(element), plainLinesOf(element));
    case 'footnote':
      return hang(`[${attribute('noteId')}] `, plainLinesOf(element));
    case 'tableRow':
      return [
        element
          .getChildElements()
          .map((cell) => plainLinesOf(cell).filter(Boolean).join(' '))
          .join('\t'),
      ];
    case 'horizontalLine':
      return ['* * *'];
    case 'mathBlock':
      return attribute('tex').split('\n');
    case 'imageBlock':
      return [attribute('alt'), ...plainLinesOf(element)].filter(Boolean);
    case 'codeLine':
      return [inlineText(element)];
    case 'paragraph':
    case 'caption':
      return element.isEmpty ? [] : inlineText(element).split('\n');
    default:
      return element.name.startsWith('heading') ? inlineText(element).split('\n') : plainLinesOf(element);
  }
}

function inlineText(block: ModelElement): string {
  const textFor = (node: ModelChild): string => {
    if (node.is('$text')) return node.data;
    if (node.name === 'softBreak') return '\n';
    if (node.name === 'footnoteReference') return `[${textOf(node.getAttribute('noteId')) ?? ''}]`;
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
