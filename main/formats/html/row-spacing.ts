// How a file spaces the tags of its table rows, so that a new row or cell looks like those around it.
import { TABLE_ROW } from '../../../shared/features/table/names.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { Original } from '../source/original.ts';
import type { Originals } from '../source/originals.ts';

interface RowSpacing {
  readonly beforeCells: string;
  readonly betweenCells: string;
  readonly afterCells: string;
}

/** The row as the file has it, or else the closest such row above it, or else below. */
export function nearestRow(row: ModelElement, tree: Originals | undefined): Original | undefined {
  for (const side of ['previousSibling', 'nextSibling'] as const) {
    for (let each: ModelElement['nextSibling'] = row; each; each = each[side]) {
      const original = each.is('element', TABLE_ROW) ? tree?.find(each) : undefined;
      // A row that the parser implied has no tags to go by.
      if (original?.children[0] && original.children[0].start > original.start) return original;
    }
  }
  return undefined;
}

export function spacingOf(row: Original): RowSpacing {
  const [first = row, second = first] = row.children;
  const beforeCells = spaceBefore(first);
  const endTag = /<\/tr\s*>$/i.exec(row.text);
  // Where the file leaves the end tag out, it goes under the start tag, unless the cells share that tag's line.
  const afterCells = endTag
    ? spaceBefore({ source: row.source, start: row.start + endTag.index })
    : beforeCells && spaceBefore(row);
  return { beforeCells, betweenCells: spaceBefore(second), afterCells };
}

/** Back to the nearest line end, so that blank lines are not repeated. */
export function spaceBefore({ source, start }: Pick<Original, 'source' | 'start'>): string {
  let from = start;
  while (source[from - 1] === ' ' || source[from - 1] === '\t') from--;
  return source.slice(source[from - 1] === '\n' ? from - 1 : from, start);
}
