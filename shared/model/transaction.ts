import type { DocumentSelection } from '../selection/document-selection.ts';
import { Changes } from './changes.ts';
import type { ModelRootElement } from './element.ts';
import type { LivePosition } from './live.ts';
import type { MarkerCollection } from './markers.ts';
import type { Operation } from './operations/operation.ts';
import type { Path } from './path.ts';
import type { PositionTracker } from './position-tracker.ts';

/** Everything that an operation on the document changes or moves. */
export interface DocumentParts {
  readonly root: ModelRootElement;
  readonly markers: MarkerCollection;
  readonly selection: DocumentSelection;
  readonly livePositions: PositionTracker<LivePosition>;
  readonly notify: (operation: Operation) => void;
}

/** The operations of a change that is under way, and the means to take them back. */
export class Transaction {
  readonly operations: Operation[] = [];
  /** By operation index: live positions that its inverse alone would not put back. */
  private readonly displaced = new Map<number, [LivePosition, Path][]>();
  private changes = new Changes();

  constructor(private readonly document: DocumentParts) {}

  apply(operation: Operation): void {
    const span = operation.disturbedSpan;
    const tracked = span ? this.document.livePositions.within(span.start, span.size) : [];
    const displaced = tracked.map(({ owner, path }): [LivePosition, Path] => [owner, path]);
    this.run(operation);
    if (displaced.length) this.displaced.set(this.operations.length, displaced);
    this.operations.push(operation);
  }

  /** What has changed since this was last asked. */
  takeChanges(): Changes {
    const { changes } = this;
    this.changes = new Changes();
    return changes;
  }

  /** Takes back all but the first `count` operations. */
  rollBack(count: number): void {
    for (let index = this.operations.length - 1; index >= count; index--) {
      const operation = this.operations.pop();
      if (operation) this.run(operation.invert());
      for (const [position, path] of this.displaced.get(index) ?? []) position.reset(path);
      this.displaced.delete(index);
    }
  }

  private run(operation: Operation): void {
    const { root, markers, selection, livePositions, notify } = this.document;
    operation.apply({ root, markers, changes: this.changes });
    markers.follow(operation);
    selection.follow(operation);
    operation.shiftPositions(livePositions);
    notify(operation);
  }
}
