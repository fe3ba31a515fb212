import { EngineError } from '../errors.ts';
import { jsonEquals, type JsonValue } from '../json.ts';
import type { Batch, BatchJSON } from '../model/batch.ts';
import { nodeFromJSON, nodesMatch } from '../model/element.ts';
import type { HistoryCheckpoint } from '../model/history.ts';
import type { Model } from '../model/model.ts';
import { sizeOfNodes } from '../model/operations/content.ts';
import type { Operation, OperationJSON } from '../model/operations/operation.ts';
import { lastOffset, parentPath, shiftPath, type Path } from '../model/path.ts';
import { PositionTracker, type Side, type TrackedPosition } from '../model/position-tracker.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter } from '../model/writer.ts';
import { Region } from '../selection/region.ts';

/** A position that a local operation or the selection needs again after the remote batch. */
class Anchor {
  private tracked: TrackedPosition<Anchor>;

  constructor(
    private readonly tracker: PositionTracker<Anchor>,
    path: Path,
    private readonly side: Side,
  ) {
    this.tracked = tracker.add(path, side, this);
  }

  get path(): Path {
    return this.tracked.path;
  }

  lift(): void {
    this.tracked.release();
  }

  drop(path: Path): void {
    this.tracked = this.tracker.add(path, this.side, this);
  }
}

interface RebaseStep {
  readonly json: OperationJSON;
  readonly anchors: readonly Anchor[];
  /** Anchors in what this operation made, which have no place until it is made again: paths from its start. */
  readonly parked: readonly [Anchor, Path][];
}

/**
 * Takes back the local batches, applies the remote one, and makes the local edits again where their places
 * have moved to. An edit that no longer fits is dropped, unless it inserts: typed text is never lost.
 */
export function rebase(
  model: Model,
  local: readonly Batch[],
  history: HistoryCheckpoint,
  remote: BatchJSON,
): void {
  const tracker = new PositionTracker<Anchor>();
  const selection = model.selection.regions.map(({ anchor, head }) =>
    [anchor, head].map(({ path }) => new Anchor(tracker, path, 'right')),
  );
  const operations = local.flatMap((batch) => batch.operations).reverse();
  const steps = operations.map((operation) => unwind(tracker, operation, model)).reverse();
  model.takeBack(local, history);

  const stopTracking = model.onOperation((operation) => operation.shiftPositions(tracker));
  try {
    model.applyBatch(remote);
    model.change((writer) => {
      for (const step of steps) replay(writer, step);
      const regions = selection.map((ends) => ends.map(({ path }) => new ModelPosition(model.root, path)));
      const fitting = regions.flatMap(([anchor, head]) =>
        anchor?.isValid && head?.isValid ? [new Region(anchor, head)] : [],
      );
      if (fitting.length) writer.setSelection(fitting);
    });
  } finally {
    stopTracking();
  }
}

/** Carries the tracker back over one operation, and anchors that operation's own places. */
function unwind(tracker: PositionTracker<Anchor>, operation: Operation, model: Model): RebaseStep {
  const json = operation.toJSON();
  const parked = findParked(tracker, json);
  for (const [anchor] of parked) anchor.lift();
  const inverse = operation.invert();
  inverse.shiftPositions(tracker);

  const at = (path: Path, side: Side = 'right'): Anchor => new Anchor(tracker, path, side);
  const span = (path: Path, size: number): Anchor[] => [at(path), at(shiftPath(path, size), 'left')];
  const anchors = ((): Anchor[] => {
    switch (json.type) {
      case 'insert':
        return [at(json.path)];
      case 'remove':
        return span(json.path, sizeOfNodes(json.nodes));
      case 'move': {
        const { position } = inverse.mapPosition(new ModelPosition(model.root, json.target), 'left');
        return [...span(json.path, json.size), at(position.path, 'left')];
      }
      case 'split':
        return [at(json.path), ...span(parentPath(json.path), 1)];
      case 'merge':
        return span(parentPath(json.path), 2);
      case 'rename':
        return span(json.path, 1);
      case 'attribute':
        return json.path.length ? span(json.path, json.size) : [];
      case 'marker':
        return json.newState ? [at(json.newState.start), at(json.newState.end, 'left')] : [];
      case 'origin':
        return [];
    }
  })();
  return { json, anchors, parked };
}

function findParked(tracker: PositionTracker<Anchor>, json: OperationJSON): [Anchor, Path][] {
  const from = (start: Path, found: TrackedPosition<Anchor>[]): [Anchor, Path][] =>
    found.map(({ owner, path }) => {
      const [offset = 0, ...inner] = path.slice(start.length - 1);
      return [owner, [offset - lastOffset(start), ...inner]];
    });
  if (json.type === 'insert') return from(json.path, tracker.within(json.path, sizeOfNodes(json.nodes)));
  if (json.type !== 'split') return [];
  const between = shiftPath(parentPath(json.path), 1);
  return from(between, [...tracker.within(between, 0), ...tracker.within([...between, 0], 0)]);
}

function replay(writer: ModelWriter, { json, anchors, parked }: RebaseStep): void {
  const { model } = writer;
  const positions = anchors.map(({ path }) => new ModelPosition(model.root, path));
  let made: ModelPosition | undefined;
  try {
    made = model.change(() => remake(writer, json, positions));
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
  }
  for (const [anchor, [offset = 0, ...inner]] of parked) {
    anchor.drop(made ? [...shiftPath(made.path, offset), ...inner] : (anchors[0]?.path ?? [0]));
  }
}

/** Returns where an insertion starts, or the place between the halves of a split. */
function remake(
  writer: ModelWriter,
  json: OperationJSON,
  positions: ModelPosition[],
): ModelPosition | undefined {
  const { schema, root, markers } = writer.model;
  const [start = ModelPosition.at(root), end = start, third = end] = positions;
  const range = start.isAfter(end) ? new ModelRange(start) : new ModelRange(start, end);
  const nodes = range.isFlat ? start.parent.sliceByOffset(start.offset, range.end.offset) : [];
  switch (json.type) {
    case 'insert': {
      const content = json.nodes.map(nodeFromJSON);
      const nearest =
        content.every((node) => schema.isInline(node)) && schema.getNearestSelectionRange(start);
      return writer.insert(content, nearest && nearest.isCollapsed ? nearest.start : start).start;
    }
    case 'split': {
      const element = end.isAfter(third) ? null : new ModelRange(end, third);
      return element?.containsPosition(start) && start.path.length === end.path.length + 1
        ? writer.split(start)
        : undefined;
    }
    case 'remove':
      if (nodesMatch(nodes, json.nodes)) writer.remove(range);
      break;
    case 'move':
      writer.move(range, third);
      break;
    case 'merge':
      if (nodes.length === 2 && schema.checkMerge(start.getShiftedBy(1))) writer.merge(start.getShiftedBy(1));
      break;
    case 'rename':
      for (const node of nodes) if (node.is('element', json.oldName)) writer.rename(node, json.newName);
      break;
    case 'attribute':
      writer.setAttribute(json.key, json.newValue, json.path.length ? range : root);
      break;
    case 'marker':
      if (jsonEquals(json.oldState as JsonValue, json.newState as JsonValue)) break;
      if (markers.has(json.name)) writer.removeMarker(json.name);
      if (json.newState) writer.addMarker(json.name, { range, data: json.newState.data });
  }
  return undefined;
}
