// Markdown hides things by its raw HTML: in comments, and in elements that may span many of its own blocks.
import { Hiding } from '../../../shared/features/clipboard/clean-hidden.ts';
import { SourceFilter } from '../../../shared/features/clipboard/clean-source.ts';
import { CODE_LINE } from '../../../shared/features/code-block/names.ts';
import { LINK_DEFINITION } from '../../../shared/features/opaque/index.ts';
import { KEPT_INLINE } from '../../../shared/features/opaque/names.ts';
import { isJsonArray, isJsonObject, type JsonValue } from '../../../shared/json.ts';
import { NO_ATTRIBUTES, type Attributes } from '../../../shared/model/attributes.ts';
import type { ElementJSON } from '../../../shared/model/element.ts';
import { elementOf, plainTextOf } from '../../../shared/model/node-json.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { textOf } from '../../../shared/values.ts';
import { ViewElement } from '../../../shared/view/element.ts';
import { prune } from '../convert/prune.ts';
import type { Publishing } from '../format.ts';
import { childElementsOf, isTextBlock } from '../nodes.ts';

export function publishMarkdown(snapshot: Snapshot, { lost, keepsLook }: Publishing): Snapshot {
  const raw = childElementsOf(snapshot.root).filter(isRawHtml).map(sourceOf).join('\n');
  const hiding = new Hiding(Array.from(raw.matchAll(/<style[^<>]*>([^<]*)/gi), ([, css]) => css).join('\n'));
  const filter = new SourceFilter(hiding, (kind) => void lost.add(kind));
  return prune(snapshot, (node, descend) => {
    const { attributes = NO_ATTRIBUTES } = node;
    // The page shows definitions, and authors write notes as such: `[//]: # (note)`.
    if (keepsLook && attributes.tag === LINK_DEFINITION) return undefined;
    if (tagsAround(attributes).some((tag) => hiding.hides(tag))) return void lost.add('hiddenContent');
    if ('data' in node) return filter.isHiding ? undefined : node;
    if (isRawHtml(node)) return filteredBlock(node, filter);
    if (node.name === KEPT_INLINE) return filter.filter(textOf(attributes.source) ?? '') ? node : undefined;
    if (!node.children) return filter.isHiding ? undefined : node;
    return isTextBlock(node.name) ? filter.inBlock(() => descend(node)) : descend(node);
  });
}

function isRawHtml({ attributes }: ElementJSON): boolean {
  return attributes?.verbatim === 'html';
}

function sourceOf(block: ElementJSON): string {
  return childElementsOf(block).map(plainTextOf).join('\n');
}

function filteredBlock(block: ElementJSON, filter: SourceFilter): ElementJSON | undefined {
  const source = sourceOf(block);
  const shown = filter.filter(source);
  if (shown === source) return block;
  const lines = shown.trim().split('\n');
  const children = lines.map((data) => elementOf(CODE_LINE, undefined, data ? [{ data }] : []));
  return shown.trim() === '' ? undefined : { ...block, children };
}

/** The inline tags that a node was read from, as far as they said more than its formatting. */
function tagsAround({ keptWrappers, linkAttributes, imageAttributes }: Attributes): ViewElement[] {
  const tagOf = (name: JsonValue | undefined, kept: JsonValue | undefined): ViewElement[] => {
    if (!isJsonObject(kept)) return [];
    const attributes = Object.fromEntries(Object.entries(kept).map(([key, value]) => [key, textOf(value)]));
    return [new ViewElement(textOf(name) ?? 'span', attributes)];
  };
  const wrappers = isJsonArray(keptWrappers) ? keptWrappers.filter(isJsonObject) : [];
  return [
    ...wrappers.flatMap(({ tag, attributes }) => tagOf(tag, attributes)),
    ...tagOf('a', linkAttributes),
    ...tagOf('img', imageAttributes),
  ];
}
