import type { Model } from '../../../shared/model/model.ts';

const LANDMARK_LENGTHS = [40, 16, 6];

/** Looks for the text before the caret, or else after it, nearest to the same fraction of the source. */
export function guessCaret({ root, selection }: Model, source: string): number {
  const { parent, offset, path } = selection.main.head;
  const estimate = Math.round((source.length * (root.weightBefore(path[0] ?? 0) + offset)) / root.weight);
  for (const length of LANDMARK_LENGTHS) {
    const before = parent.getFlatText(offset - length, offset);
    const landmark = before || parent.getFlatText(offset, offset + length);
    const [nearest] = [source.lastIndexOf(landmark, estimate), source.indexOf(landmark, estimate)]
      .filter((index) => index >= 0)
      .sort((a, b) => Math.abs(a - estimate) - Math.abs(b - estimate));
    if (landmark && nearest !== undefined) return nearest + before.length;
  }
  return source.lastIndexOf('\n', estimate) + 1;
}
