import type { ModelElement } from '../../model/element.ts';
import type { ModelParent } from '../../model/parent.ts';
import { textOf } from '../values.ts';

/** The element that `#name` leads to: the one with that id, or else the heading that GitHub would give it to. */
export function findAnchor(root: ModelParent, name: string): ModelElement | undefined {
  const wanted = decode(name);
  const elements = [...descendantsOf(root)];
  const seen = new Map<string, number>();
  const isNamedHeading = (element: ModelElement): boolean => {
    if (!element.name.startsWith('heading')) return false;
    const slug = element
      .getFlatText()
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\p{M}\s_-]/gu, '')
      .replace(/\s/g, '-');
    const count = seen.get(slug) ?? 0;
    seen.set(slug, count + 1);
    return (count ? `${slug}-${count}` : slug) === wanted.toLowerCase();
  };
  const top = wanted === '' || wanted === 'top' ? elements[0] : undefined;
  return elements.find((element) => hasId(element, wanted)) ?? elements.find(isNamedHeading) ?? top;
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
