// A link such as `#usage` leads to the heading of that name only where a program gives headings ids. In another
// format the target has to be marked.
import { headingFinder } from '../../../shared/features/link/anchors.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import { textOf } from '../../../shared/values.ts';

export function linkedHeadingsOf(root: ModelElement): [name: string, heading: ModelElement][] {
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
