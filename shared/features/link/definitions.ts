// Where most links of a Markdown file refer to definitions, a new address gets one too, and its link is saved as a
// reference to it.
import type { Attributes } from '../../model/attributes.ts';
import type { ModelElement } from '../../model/element.ts';
import { ModelPosition } from '../../model/position.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { textOf } from '../../values.ts';
import { LINK_DEFINITION } from '../opaque/index.ts';
import { KEPT_BLOCK } from '../opaque/names.ts';

const DEFINITION = /^\s*\[([^\]]*)\]:\s*<?([^\s>]*)/;
const NEEDS_ESCAPES = /[\s\p{Cc}\\<>()]|&#?\w+;/u;

export function defineAddress(writer: ModelWriter, href: string): void {
  const { root } = writer.model;
  const definitions = root
    .getChildElements()
    .filter((block) => block.getAttribute('tag') === LINK_DEFINITION);
  const last = definitions.at(-1);
  if (!last || NEEDS_ESCAPES.test(href)) return;
  const parsed = definitions.map((block) => DEFINITION.exec(textOf(block.getAttribute('source')) ?? ''));
  const defined = new Set(parsed.map((match) => match?.[2]));
  const linked = addressesIn(root);
  if (defined.has(href) || !linked.delete(href)) return;
  if (2 * [...linked].filter((address) => defined.has(address)).length <= linked.size) return;

  const labels = new Set(parsed.map((match) => match?.[1]?.trim()));
  let label = 1;
  while (labels.has(String(label))) label++;
  const attributes: Attributes = { tag: LINK_DEFINITION, source: `[${label}]: ${href}` };
  writer.insertElement(KEPT_BLOCK, attributes, ModelPosition.after(last));
}

/** Of the links that a definition could stand for: those without a title, whose text is not their address. */
function addressesIn(parent: ModelElement, addresses = new Set<string>()): Set<string> {
  for (const node of parent.getChildren()) {
    if (node.is('element')) addressesIn(node, addresses);
    const href = textOf(node.getAttribute('linkHref'));
    const isOwnAddress = node.hasAttribute('autolink') || (node.is('$text') && node.data === href);
    if (href !== undefined && !isOwnAddress && !node.hasAttribute('linkTitle')) addresses.add(href);
  }
  return addresses;
}
