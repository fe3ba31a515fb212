import type { ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import type { ModelParent } from '../../model/parent.ts';
import { fieldsOf, textOf } from '../../values.ts';
import { isHeading } from '../heading/names.ts';

/** The element that `#name` leads to: the one with that id or bookmark, or else the heading of that name. */
export function findAnchor({ root, markers }: Model, name: string): ModelElement | undefined {
  const wanted = decode(name);
  const elements = [...descendantsOf(root)];
  const bookmarked = [...markers].find(({ data }) => fieldsOf(data).bookmark === wanted)?.getRange()
    .start.parent;
  if (bookmarked?.is('element')) return bookmarked;
  const top = wanted === '' || wanted === 'top' ? elements[0] : undefined;
  return elements.find((element) => hasId(element, wanted)) ?? headingFinder(root)(name) ?? top;
}

/** Finds headings by the ids that GitHub would give them. */
export function headingFinder(root: ModelParent): (name: string) => ModelElement | undefined {
  const seen = new Map<string, number>();
  const headings = new Map<string, ModelElement>();
  for (const element of descendantsOf(root)) {
    if (!isHeading(element.name)) continue;
    const slug = element
      .getFlatText()
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\p{M}\s_-]/gu, '')
      .replace(/\s/g, '-');
    const count = seen.get(slug) ?? 0;
    seen.set(slug, count + 1);
    headings.set(count ? `${slug}-${count}` : slug, element);
  }
  return (name) => headings.get(decode(name).toLowerCase());
}

/** An id may also be in markup that is only kept: in an empty anchor, or in one round text. */
function hasId(element: ModelElement, id: string): boolean {
  if (element.getAttribute('keptId') === id) return true;
  const source = textOf(element.getAttribute('source')) ?? '';
  if (/\s(?:id|name)=["']?([^"'\s>]+)/i.exec(source)?.[1] === id) return true;
  const mentions = ['id', 'name'].map((key) => `"${key}":${JSON.stringify(id)}`);
  return element.getChildren().some((child) => {
    const kept = JSON.stringify([child.getAttribute('keptWrappers'), child.getAttribute('linkAttributes')]);
    return mentions.some((mention) => kept.includes(mention));
  });
}

function decode(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function* descendantsOf(parent: ModelParent): Generator<ModelElement> {
  for (const element of parent.getChildElements()) {
    yield element;
    yield* descendantsOf(element);
  }
}
