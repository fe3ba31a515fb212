// Builds and reads model content as plain data.
import type { DraftElement } from '../conversion/upcast-builder.ts';
import type { ElementName } from '../names.ts';
import { attributesEqual, hasAttributes, NO_ATTRIBUTES, type Attributes } from './attributes.ts';
import type { NodeJSON } from './element.ts';

export function elementOf(
  name: ElementName,
  attributes: Attributes | undefined,
  children: NodeJSON[],
): DraftElement {
  const element: DraftElement = { name };
  if (attributes && hasAttributes(attributes)) element.attributes = attributes;
  if (children.length > 0) element.children = children;
  return element;
}

/** As in a model, texts with equal attributes are joined and none is empty. */
export function appendNode(nodes: NodeJSON[], node: NodeJSON): void {
  const last = nodes.at(-1);
  if ('name' in node) nodes.push(node);
  else if (
    last &&
    'data' in last &&
    attributesEqual(last.attributes ?? NO_ATTRIBUTES, node.attributes ?? NO_ATTRIBUTES)
  ) {
    nodes[nodes.length - 1] = { ...last, data: last.data + node.data };
  } else if (node.data !== '') nodes.push(node);
}

export function plainTextOf(node: NodeJSON): string {
  return 'data' in node ? node.data : (node.children?.map(plainTextOf).join('') ?? '');
}
