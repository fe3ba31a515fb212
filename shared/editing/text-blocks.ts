import { bisectItems } from '../bisect.ts';
import type { Batch } from '../model/batch.ts';
import type { ModelElement } from '../model/element.ts';
import type { Model } from '../model/model.ts';
import { comparePaths, parentPath } from '../model/path.ts';
import { ModelPosition } from '../model/position.ts';

/** Every element that holds text, in document order. */
export function textBlocksOf({ root, schema }: Model): ModelElement[] {
  const blocks: ModelElement[] = [];
  const visit = (parent: ModelElement): void => {
    for (const child of parent.getChildElements()) {
      if (schema.holdsText(child)) blocks.push(child);
      else visit(child);
    }
  };
  visit(root);
  return blocks;
}

/** The one block whose text the latest batch changed, as typing does. Null if it did anything more. */
export function blockEditedBy({ root, schema }: Model, { operations }: Batch): ModelElement | null {
  let inBlock: readonly number[] | undefined;
  for (const operation of operations) {
    const json = operation.toJSON();
    if (json.type === 'marker') continue;
    if (json.type !== 'insert' && json.type !== 'remove') return null;
    inBlock ??= parentPath(json.path);
    if (comparePaths(inBlock, parentPath(json.path)) !== 0) return null;
  }
  const block = inBlock && new ModelPosition(root, [...inBlock, 0]).parent;
  return block?.is('element') && schema.holdsText(block) ? block : null;
}

/** How many of the elements, which are in document order, start before the position. */
export function countBefore(elements: readonly ModelElement[], position: ModelPosition): number {
  return bisectItems(elements, (element) => comparePaths(element.getPath(), position.path) >= 0);
}
