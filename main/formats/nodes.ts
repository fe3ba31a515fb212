// Model content as plain data, which is what readers build and converters work on.
import type { DraftElement } from '../../shared/conversion/upcast-builder.ts';
import { CAPTION } from '../../shared/features/caption/names.ts';
import { CODE_LINE } from '../../shared/features/code-block/names.ts';
import { HEADINGS } from '../../shared/features/heading/names.ts';
import {
  attributesEqual,
  hasAttributes,
  NO_ATTRIBUTES,
  type Attributes,
} from '../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../shared/model/element.ts';
import type { ElementName } from '../../shared/names.ts';
import { PARAGRAPH } from '../../shared/schema/definitions.ts';

const TEXT_BLOCKS = new Set<ElementName>([PARAGRAPH, ...HEADINGS, CODE_LINE, CAPTION]);

/** Whether elements of this name hold text directly, in whichever format has them. */
export function isTextBlock(name: ElementName): boolean {
  return TEXT_BLOCKS.has(name);
}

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

export function childElementsOf({ children = [] }: ElementJSON): ElementJSON[] {
  return children.filter((child) => 'name' in child);
}

export function withAttributes<Node extends NodeJSON>(node: Node, attributes: Attributes): Node {
  const copy: Node & { attributes?: Attributes } = { ...node, attributes };
  if (!hasAttributes(attributes)) delete copy.attributes;
  return copy;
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
