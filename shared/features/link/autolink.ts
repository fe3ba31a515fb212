// In Markdown an address can be its own link. Editing such a link's text changes where it leads, as it would in
// the source.
import type { Feature } from '../../editor.ts';
import { jsonEquals } from '../../json.ts';
import type { ModelChild } from '../../model/node.ts';
import type { ModelParent } from '../../model/parent.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { fieldsOf } from '../../values.ts';
import { hrefOfAngledAddress, hrefOfBareAddress } from './bare-address.ts';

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
  for (const { first, from, to } of runs) {
    const { isBare = false, href: lastHref } = fieldsOf(first.getAttribute('autolink'));
    const href = (isBare ? hrefOfBareAddress : hrefOfAngledAddress)(block.getFlatText(from, to)) ?? null;
    const range = ModelRange.in(block, from, to);
    const wasRelinked = (first.getAttribute('linkHref') ?? null) !== lastHref;
    if (wasRelinked) writer.removeAttribute('autolink', range);
    else if (href !== lastHref) writer.setAttributes({ linkHref: href, autolink: { isBare, href } }, range);
  }
}
