import type { ModelElement, NodeJSON } from '../../model/element.ts';
import type { ModelChild } from '../../model/node.ts';
import type { ModelParent } from '../../model/parent.ts';
import { textOf } from '../../values.ts';
import { wordValue, type Revision } from '../word/values.ts';

/** Undefined for a tracked paragraph mark. */
export function contentOf(change: ModelElement): NodeJSON[] | undefined {
  const content = textOf(change.getAttribute('content'));
  return content === undefined ? undefined : (JSON.parse(content) as NodeJSON[]);
}

/** The changes that a node is part of, the outermost first. */
export function revisionsOf(node: Pick<NodeJSON, 'attributes'>): Revision[] {
  const around = wordValue(node, 'wordWrappers')?.flatMap(({ revision }) => revision ?? []) ?? [];
  const own = wordValue(node, 'revision');
  return own ? [...around, own] : around;
}

export function* trackedNodesIn(parent: ModelParent): Generator<ModelChild> {
  for (const node of parent.getChildren()) {
    if (revisionsOf(node).length > 0) yield node;
    if (node.is('element')) yield* trackedNodesIn(node);
  }
}
