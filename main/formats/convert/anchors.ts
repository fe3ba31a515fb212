// A link such as `#usage` leads to the heading of that name only where a program gives headings ids. In another
// format the target has to be marked.
import { headingFinder } from '../../../shared/features/link/anchors.ts';
import { wordMarkerOf } from '../../../shared/features/word/names.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { MarkerJSON } from '../../../shared/model/markers.ts';
import { textOf } from '../../../shared/values.ts';
import { tag } from '../docx/package/xml.ts';

function linkedHeadingsOf(root: ModelElement): [name: string, heading: ModelElement][] {
  const names = new Set<string>();
  const collect = (element: ModelElement): void => {
    for (const child of element.getChildren()) {
      const href = textOf(child.getAttribute('linkHref'));
      if (href?.startsWith('#')) names.add(href.slice(1));
      if (child.is('element')) collect(child);
    }
  };
  collect(root);
  const headings = names.size > 0 ? headingFinder(root) : undefined;
  return [...names].flatMap((name) => {
    const heading = headings?.(name);
    return heading ? [[name, heading]] : [];
  });
}

export function addHeadingIds(root: ModelElement): void {
  for (const [name, heading] of linkedHeadingsOf(root))
    if (!heading.hasAttribute('keptId')) heading.setAttribute('keptId', name);
}

export function headingBookmarksOf(root: ModelElement): MarkerJSON[] {
  return linkedHeadingsOf(root).map(([name, heading], id) => {
    const edge = (xml: string, order: number): Record<string, string | number> => ({ xml, order, depth: 0 });
    const data = {
      open: edge(tag('w:bookmarkStart', { 'w:id': id, 'w:name': name }), 0),
      close: edge(tag('w:bookmarkEnd', { 'w:id': id }), 1),
    };
    return {
      name: wordMarkerOf(id),
      start: [...heading.getPath(), 0],
      end: [...heading.getPath(), heading.maxOffset],
      data,
    };
  });
}
