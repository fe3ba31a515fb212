import type { ElementJSON, ModelElement } from '../../shared/model/element.ts';

export type Origins = readonly (number | undefined)[];

/** The nodes that a reload left in place now stand for their twins in the new reading. */
export function takeOrigins(element: ModelElement, json: ElementJSON): void {
  element.origin = json.origin;
  element.getChildren().forEach((child, index) => {
    const twin = json.children?.[index];
    if (child.is('element') && twin && 'name' in twin && twin.name === child.name) takeOrigins(child, twin);
  });
}

export function listOrigins(root: ModelElement): Origins {
  return elementsOf(root).map(({ origin }) => origin);
}

/** The tree must have the shape that it had when they were listed. */
export function restoreOrigins(root: ModelElement, origins: Origins): void {
  elementsOf(root).forEach((element, index) => (element.origin = origins[index]));
}

function elementsOf(element: ModelElement, elements: ModelElement[] = []): ModelElement[] {
  elements.push(element);
  for (const child of element.getChildElements()) elementsOf(child, elements);
  return elements;
}
