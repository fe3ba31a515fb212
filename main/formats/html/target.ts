import { KEPT_BLOCK } from '../../../shared/features/opaque/names.ts';
import { linkedHeadingsOf } from '../convert/anchors.ts';
import type { ConversionTarget } from '../convert/target.ts';

export const htmlTarget: ConversionTarget = {
  // A paragraph that was read from a file is written with its tags, as that of a loose list must be.
  keepsOrigins: true,
  rawHtml: (source) => ({ name: KEPT_BLOCK, attributes: { tag: 'div', source } }),
  finalRoot(root) {
    for (const [name, heading] of linkedHeadingsOf(root))
      if (!heading.hasAttribute('keptId')) heading.setAttribute('keptId', name);
    return root;
  },
};
