import type { MarkerName } from '../../names.ts';
import type { MarkerState } from '../markers.ts';
import { ModelRange } from '../range.ts';
import { mismatch, Operation, type OperationJSON, type OperationTarget } from './operation.ts';

/** Adds, updates or removes a marker. With equal states it pins the marker, so that undo puts it back. */
export class MarkerOperation extends Operation {
  constructor(
    readonly name: MarkerName,
    readonly oldState: MarkerState | null,
    readonly newState: MarkerState | null,
  ) {
    super();
  }

  apply({ root, markers, changes }: OperationTarget): void {
    const range = this.newState && ModelRange.fromJSON(this.newState, root);
    const fits = !range || (range.start.isValid && range.end.isValid);
    if (!fits || markers?.has(this.name) !== (this.oldState !== null)) {
      throw mismatch('marker', range?.start.path ?? []);
    }
    markers.set(this.name, this.newState);
    changes.markers.add(this.name);
  }

  invert(): MarkerOperation {
    return new MarkerOperation(this.name, this.newState, this.oldState);
  }

  toJSON(): OperationJSON {
    return { type: 'marker', name: this.name, oldState: this.oldState, newState: this.newState };
  }
}
