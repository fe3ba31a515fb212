import { CODE_LINE } from '../../../shared/features/code-block/names.ts';
import { splitAtAddresses } from '../../../shared/features/link/bare-address.ts';
import { KEPT_BLOCK, KEPT_INLINE } from '../../../shared/features/opaque/names.ts';
import { TABLE } from '../../../shared/features/table/names.ts';
import { isJsonArray, isJsonObject } from '../../../shared/json.ts';
import {
  filterAttributes,
  NO_ATTRIBUTES,
  withAttribute,
  type Attributes,
} from '../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import type { TextJSON } from '../../../shared/model/text.ts';
import type { AttributeName } from '../../../shared/names.ts';
import { SOFT_BREAK } from '../../../shared/schema/definitions.ts';
import { textOf } from '../../../shared/values.ts';
import type { Loss } from '../convert/losses.ts';
import type { ConversionTarget } from '../convert/target.ts';
import { MARKER_EDGE } from '../convert/marker-nodes.ts';
import { isTextBlock, withAttributes } from '../nodes.ts';
import { asPipeTable } from './pipe-table.ts';

/** Attributes that conversion drops. Inline HTML could hold them, but would clutter the Markdown. */
const CLUTTER: readonly AttributeName[] = [
  'width',
  'height',
  'linkAttributes',
  'imageAttributes',
  'codeAttributes',
];
const SHOWS_SOMETHING = /^(?:a|audio|embed|iframe|math|object|select|svg|textarea|video)$/;
const MEANINGFUL_WRAPPER = /^(?:abbr|cite|dfn|ins|kbd|q|ruby|rp|rt|samp|small|var)$/;

export const markdownTarget: ConversionTarget = {
  holdsRawSource: true,
  omits: ({ name, attributes }) =>
    (name === KEPT_BLOCK || name === KEPT_INLINE) && !SHOWS_SOMETHING.test(textOf(attributes?.tag) ?? ''),
  reshape: (element, lost) =>
    element.name === TABLE ? asPipeTable(element, lost) : withoutIndents(element, lost),
  trimAttributes: withoutClutter,
  splitText: linkAddresses,
};

/** Spaces and tabs at the start of a line would have to be entities, and no reader of Markdown shows them. */
function withoutIndents(block: ElementJSON, lost: Set<Loss>): ElementJSON {
  if (!isTextBlock(block.name) || block.name === CODE_LINE || !block.children) return block;
  let startsLine = true;
  const children = block.children.flatMap((node): NodeJSON[] => {
    if ('name' in node) {
      if (node.name !== MARKER_EDGE) startsLine = node.name === SOFT_BREAK;
      return [node];
    }
    const data = startsLine && !node.attributes?.code ? node.data.replace(/^[ \t]+/, '') : node.data;
    if (data !== node.data) lost.add('indent');
    startsLine &&= data === '';
    return data === '' ? [] : [{ ...node, data }];
  });
  return { ...block, children };
}

function withoutClutter(attributes: Attributes, lost: Set<Loss>): Attributes {
  const kept = filterAttributes(attributes, (key) => {
    const isClutter = CLUTTER.includes(key);
    if (isClutter) lost.add(key);
    return !isClutter;
  });
  if (!isJsonArray(kept.keptWrappers)) return kept;
  const wrappers = kept.keptWrappers.filter(
    (each) => isJsonObject(each) && MEANINGFUL_WRAPPER.test(textOf(each.tag) ?? ''),
  );
  if (wrappers.length < kept.keptWrappers.length) lost.add('keptWrappers');
  return withAttribute(kept, 'keptWrappers', wrappers.length > 0 ? wrappers : undefined);
}

/** Makes bare addresses links. Markdown reads them as links, and keeping them text would take a backslash in each. */
function linkAddresses(text: TextJSON, parent: ElementJSON): TextJSON[] {
  const { data, attributes = NO_ATTRIBUTES } = text;
  const isProse = parent.name !== CODE_LINE && !attributes.code && attributes.linkHref === undefined;
  if (!isProse || !/@|www\.|:\/\//.test(data)) return [text];
  return splitAtAddresses(data).map((part) =>
    withAttributes({ data: part.text }, withAttribute(attributes, 'linkHref', part.href)),
  );
}
