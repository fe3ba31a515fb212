// Model content as plain data, which is what readers build and converters work on.
import { CAPTION } from '../../shared/features/caption/names.ts';
import { CODE_LINE } from '../../shared/features/code-block/names.ts';
import { HEADINGS } from '../../shared/features/heading/names.ts';
import { hasAttributes, type Attributes } from '../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../shared/model/element.ts';
import type { ElementName } from '../../shared/names.ts';
import { PARAGRAPH } from '../../shared/schema/definitions.ts';

const TEXT_BLOCKS = new Set<ElementName>([PARAGRAPH, ...HEADINGS, CODE_LINE, CAPTION]);

/** Whether elements of this name hold text directly, in whichever format has them. */
export function isTextBlock(name: ElementName): boolean {
  return TEXT_BLOCKS.has(name);
}

export function childElementsOf({ children = [] }: ElementJSON): ElementJSON[] {
  return children.filter((child) => 'name' in child);
}

export function withAttributes<Node extends NodeJSON>(node: Node, attributes: Attributes): Node {
  const copy: Node & { attributes?: Attributes } = { ...node, attributes };
  if (!hasAttributes(attributes)) delete copy.attributes;
  return copy;
}
