import type { ElementJSON } from './element.ts';
import type { MarkerJSON } from './markers.ts';
import type { ModelChild } from './node.ts';

/** A whole document as plain data. */
export interface Snapshot {
  readonly root: ElementJSON;
  readonly markers: readonly MarkerJSON[];
}

/** What a model starts from. A large document's blocks can be built ahead, and then stand for the root's children. */
export interface InitialContent extends Snapshot {
  readonly blocks?: readonly ModelChild[];
}
