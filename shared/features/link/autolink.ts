// In Markdown an address can be its own link. Editing such a link's text changes where it leads, as it would in
// the source.
import type { Feature } from '../../editor.ts';
import { jsonEquals } from '../../json.ts';
import { attributesEqual, filterAttributes } from '../../model/attributes.ts';
import type { ModelChild } from '../../model/node.ts';
import type { ModelParent } from '../../model/parent.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { fieldsOf } from '../../values.ts';
import { hrefOfAngledAddress, hrefOfBareAddress, splitAtAddresses } from './bare-address.ts';

/** `autolink` is `{ isBare, href }`, with the `href` that the text last stood for. */
export const autolink: Feature = {
  name: 'autolink',
  schema(schema) {
    schema.extend('$text', { allowAttributes: 'autolink' });
    schema.setAttributeProperties('autolink', { growsAtEdges: false });
  },
  editing({ model }) {
    model.registerPostFixer((writer, { parents }) => {
      for (const parent of parents) {
        if (model.schema.holdsText(parent) && parent.isAttached()) followText(writer, parent);
      }
    });
  },
};

function followText(writer: ModelWriter, block: ModelParent): void {
  const runs: { first: ModelChild; from: number; to: number }[] = [];
  for (const node of block.getChildren().filter((child) => child.hasAttribute('autolink'))) {
    const [last, from, to] = [runs.at(-1), node.startOffset ?? 0, node.endOffset ?? 0];
    const isSame = (['autolink', 'linkHref'] as const).every((key) =>
      jsonEquals(last?.first.getAttribute(key), node.getAttribute(key)),
    );
    if (last?.to === from && isSame) last.to = to;
    else runs.push({ first: node, from, to });
  }
  for (const { first, from, to: oldEnd } of runs) {
    const { isBare = false, href: lastHref } = fieldsOf(first.getAttribute('autolink'));
    const to = isBare && lastHref ? endOfGrown(block, from, oldEnd) : oldEnd;
    const href = (isBare ? hrefOfBareAddress : hrefOfAngledAddress)(block.getFlatText(from, to)) ?? null;
    const wasRelinked = (first.getAttribute('linkHref') ?? null) !== lastHref;
    if (wasRelinked) writer.removeAttribute('autolink', ModelRange.in(block, from, oldEnd));
    else if (href !== lastHref)
      writer.setAttributes({ linkHref: href, autolink: { isBare, href } }, ModelRange.in(block, from, to));
  }
}

/** A bare address has no end mark, so plain text that is typed right after it becomes a part of it. */
function endOfGrown(block: ModelParent, from: number, to: number): number {
  const [last, next] = [block.getChildAtOffset(to - 1), block.getChildAtOffset(to)];
  const look = filterAttributes(last?.attributes ?? {}, (key) => key !== 'autolink' && key !== 'linkHref');
  if (!next?.is('$text') || !attributesEqual(next.attributes, look)) return to;
  const [before, address] = splitAtAddresses(block.getFlatText(from, to) + next.data);
  return before?.text === '' && address ? Math.max(from + address.text.length, to) : to;
}
