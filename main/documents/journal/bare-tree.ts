import type { BatchJSON } from '../../../shared/model/batch.ts';
import { Changes } from '../../../shared/model/changes.ts';
import { ModelRootElement } from '../../../shared/model/element.ts';
import { MarkerCollection } from '../../../shared/model/markers.ts';
import { operationFromJSON } from '../../../shared/model/operations/from-json.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';

/** A document with no schema, so that it can have the shape that another release gave it. */
export class BareTree {
  private readonly root: ModelRootElement;
  private readonly markers: MarkerCollection;

  constructor({ root, markers }: Snapshot) {
    this.root = ModelRootElement.fromJSON(root);
    this.markers = new MarkerCollection(this.root);
    for (const { name, ...state } of markers) this.markers.set(name, state);
  }

  /** Stops at an operation that does not fit, and tells whether all did. */
  apply(batches: readonly BatchJSON[]): boolean {
    const { root, markers } = this;
    try {
      for (const operation of batches.flatMap(({ operations }) => operations).map(operationFromJSON)) {
        operation.apply({ root, markers, changes: new Changes() });
        markers.follow(operation);
      }
      return true;
    } catch {
      return false;
    }
  }

  toSnapshot(): Snapshot {
    return { root: this.root.toJSON(), markers: this.markers.toJSON() };
  }
}
