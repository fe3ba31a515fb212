import type { ElementName } from '../../names.ts';
import { attributesEqual } from '../attributes.ts';
import { ModelElement } from '../element.ts';
import { parentPath, type Path } from '../path.ts';
import type { PositionTracker } from '../position-tracker.ts';
import { ModelPosition } from '../position.ts';
import {
  mismatch,
  Operation,
  type OperationJSON,
  type OperationTarget,
  type Shell,
  type OffsetSpan,
} from './operation.ts';

/** Moves what follows `path` in its parent into a new next sibling of that parent, described by `shell`. */
export class SplitOperation extends Operation {
  constructor(
    readonly path: Path,
    readonly shell: Shell,
  ) {
    super();
  }

  apply({ root, changes }: OperationTarget): void {
    const { parent: first, offset } = new ModelPosition(root, this.path);
    const { parent: outer, endOffset } = first;
    if (!outer || endOffset === null) throw mismatch('split', this.path);
    const second = ModelElement.fromJSON(this.shell);
    second.replaceByOffset(0, 0, first.replaceByOffset(offset, first.maxOffset, []));
    outer.replaceByOffset(endOffset, endOffset, [second]);
    changes.noteChildren(first);
    changes.noteChildren(second);
    changes.noteChildren(outer, [second]);
  }

  invert(): MergeOperation {
    return new MergeOperation(this.path, this.shell);
  }

  override shiftPositions<Owner>(tracker: PositionTracker<Owner>): void {
    tracker.split(this.path);
  }

  override get disturbedSpan(): OffsetSpan {
    return { start: parentPath(this.path), size: 1 };
  }

  toJSON(): OperationJSON {
    return { type: 'split', path: this.path, shell: this.shell };
  }
}

/** Appends the next sibling's content to the element that `path` is the end of. `shell` is that sibling. */
export class MergeOperation extends Operation {
  constructor(
    readonly path: Path,
    readonly shell: Shell,
  ) {
    super();
  }

  apply({ root, changes }: OperationTarget): void {
    const { parent: first, offset } = new ModelPosition(root, this.path);
    const { parent: outer, nextSibling: second, endOffset } = first;
    const fits =
      offset === first.maxOffset &&
      second?.is('element', this.shell.name) &&
      attributesEqual(second.attributes, this.shell.attributes);
    if (!outer || endOffset === null || !fits) throw mismatch('merge', this.path);
    outer.replaceByOffset(endOffset, endOffset + 1, []);
    const nodes = second.replaceByOffset(0, second.maxOffset, []);
    first.replaceByOffset(offset, offset, nodes);
    changes.noteChildren(outer);
    changes.noteChildren(first, nodes);
  }

  invert(): SplitOperation {
    return new SplitOperation(this.path, this.shell);
  }

  override shiftPositions<Owner>(tracker: PositionTracker<Owner>): void {
    tracker.merge(this.path);
  }

  override get disturbedSpan(): OffsetSpan {
    return { start: parentPath(this.path), size: 2 };
  }

  toJSON(): OperationJSON {
    return { type: 'merge', path: this.path, shell: this.shell };
  }
}

export class RenameOperation extends Operation {
  constructor(
    readonly path: Path,
    readonly oldName: ElementName,
    readonly newName: ElementName,
  ) {
    super();
  }

  apply({ root, changes }: OperationTarget): void {
    const element = new ModelPosition(root, this.path).nodeAfter;
    if (!element?.is('element', this.oldName)) throw mismatch('rename', this.path);
    element.storedName = this.newName;
    changes.noteElement(element);
  }

  invert(): RenameOperation {
    return new RenameOperation(this.path, this.newName, this.oldName);
  }

  toJSON(): OperationJSON {
    return { type: 'rename', path: this.path, oldName: this.oldName, newName: this.newName };
  }
}
