import { bisectItems } from '../bisect.ts';
import type { JsonValue } from '../json.ts';
import type { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { MarkerName } from '../names.ts';

export interface CarriedMarker {
  readonly name: MarkerName;
  readonly data: JsonValue | undefined;
  readonly range: ModelRange;
}

interface TextRun {
  readonly start: ModelPosition;
  readonly length: number;
  /** How much text comes before it. */
  readonly before: number;
}

/**
 * Copying and inserting change the elements round text but keep the text itself, so a marker is carried from
 * one range to another by how much text precedes its ends. One that covers no text is left behind.
 */
export function measureMarkers(
  markers: readonly CarriedMarker[],
  source: ModelRange,
): (target: ModelRange) => CarriedMarker[] {
  const runs = markers.length ? findTextRuns(source) : [];
  const textBefore = (position: ModelPosition): number => {
    const run = runs[bisectItems(runs, ({ start }) => start.isAfter(position)) - 1];
    if (!run) return 0;
    const inRun = position.hasSameParentAs(run.start) ? position.offset - run.start.offset : Infinity;
    return run.before + Math.min(inRun, run.length);
  };
  const measured = markers
    .map((marker) => ({ marker, from: textBefore(marker.range.start), to: textBefore(marker.range.end) }))
    .filter(({ from, to }) => from < to);

  return (target) => {
    const targetRuns = measured.length ? findTextRuns(target) : [];
    return measured.flatMap(({ marker, from, to }) => {
      const first = targetRuns[bisectItems(targetRuns, ({ before, length }) => before + length > from)];
      const last = targetRuns[bisectItems(targetRuns, ({ before, length }) => before + length >= to)];
      if (!first || !last) return [];
      const [start, end] = [
        first.start.getShiftedBy(from - first.before),
        last.start.getShiftedBy(to - last.before),
      ];
      return [{ ...marker, range: new ModelRange(start, end) }];
    });
  };
}

function findTextRuns(range: ModelRange): TextRun[] {
  const runs: TextRun[] = [];
  let before = 0;
  for (const { type, item, previousPosition } of range) {
    if (type !== 'text') continue;
    runs.push({ start: previousPosition, length: item.offsetSize, before });
    before += item.offsetSize;
  }
  return runs;
}
