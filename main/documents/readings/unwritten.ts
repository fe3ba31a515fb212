import { nodesMatch } from '../../../shared/model/element.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { carryEdits } from '../merge/blocks.ts';
import { textOf, type Reading } from './reading.ts';
import type { Read, Readings } from './readings.ts';

/**
 * The model can hold what its text does not: the space or the empty paragraph that was typed a moment ago, and that
 * the next key needs. When its text goes from `before` to `after`, which gave `next`, this gives the new content with
 * those. It gives undefined if there are none, or if they would show in the text.
 */
export async function withUnwritten(
  { readings: { model, isExact }, title }: { readonly readings: Readings; readonly title: string },
  { before, after }: { readonly before: string; readonly after: string },
  next: Reading,
  read: Read,
): Promise<Snapshot | undefined> {
  if (isExact) return undefined;
  const { snapshot: base } = await read({ bytes: Buffer.from(before), encoding: 'utf-8' });
  if (nodesMatch([model.root], [base.root])) return undefined;
  const content = carryEdits({ base, mine: model.toSnapshot(), theirs: next.snapshot });
  return content && textOf(content, next, { title }) === after ? content : undefined;
}
