import { nodeFromJSON, nodesMatch, type NodeJSON } from '../element.ts';
import type { ModelChild } from '../node.ts';
import type { Path } from '../path.ts';
import type { PositionTracker } from '../position-tracker.ts';
import { ModelPosition } from '../position.ts';
import {
  mismatch,
  Operation,
  type OperationJSON,
  type OperationTarget,
  type OffsetSpan,
} from './operation.ts';

export function sizeOfNodes(nodes: readonly NodeJSON[]): number {
  return nodes.reduce((size, node) => size + ('data' in node ? node.data.length : 1), 0);
}

export class InsertOperation extends Operation {
  private original: readonly ModelChild[] | undefined;

  constructor(
    readonly path: Path,
    readonly nodes: readonly NodeJSON[],
  ) {
    super();
  }

  /** Inserts these very nodes when first applied, so that the caller's references to them stay good. */
  static of(path: Path, nodes: readonly ModelChild[]): InsertOperation {
    const operation = new InsertOperation(
      path,
      nodes.map((node) => node.toJSON()),
    );
    operation.original = nodes;
    return operation;
  }

  apply({ root, changes }: OperationTarget): void {
    const { parent, offset } = new ModelPosition(root, this.path);
    const nodes = this.original ?? this.nodes.map(nodeFromJSON);
    if (nodes.length === 0 || nodes.some((node) => node.offsetSize === 0))
      throw mismatch('insert', this.path);
    this.original = undefined;
    parent.replaceByOffset(offset, offset, nodes);
    for (const node of nodes) if (node.is('element')) node.touchDescendants();
    changes.noteChildren(parent, nodes);
  }

  invert(): RemoveOperation {
    return new RemoveOperation(this.path, this.nodes);
  }

  override shiftPositions<Owner>(tracker: PositionTracker<Owner>): void {
    tracker.insert(this.path, sizeOfNodes(this.nodes));
  }

  toJSON(): OperationJSON {
    return { type: 'insert', path: this.path, nodes: this.nodes };
  }
}

export class RemoveOperation extends Operation {
  constructor(
    readonly path: Path,
    readonly nodes: readonly NodeJSON[],
  ) {
    super();
  }

  apply({ root, changes }: OperationTarget): void {
    const { parent, offset } = new ModelPosition(root, this.path);
    const end = offset + sizeOfNodes(this.nodes);
    if (end === offset || !nodesMatch(parent.sliceByOffset(offset, end), this.nodes)) {
      throw mismatch('remove', this.path);
    }
    parent.replaceByOffset(offset, end, []);
    changes.noteChildren(parent);
  }

  invert(): InsertOperation {
    return new InsertOperation(this.path, this.nodes);
  }

  override shiftPositions<Owner>(tracker: PositionTracker<Owner>): void {
    tracker.remove(this.path, sizeOfNodes(this.nodes));
  }

  override get disturbedSpan(): OffsetSpan {
    return { start: this.path, size: sizeOfNodes(this.nodes) };
  }

  toJSON(): OperationJSON {
    return { type: 'remove', path: this.path, nodes: this.nodes };
  }
}

export class MoveOperation extends Operation {
  /** `target` is where the content starts after the move. */
  constructor(
    readonly path: Path,
    readonly size: number,
    readonly target: Path,
  ) {
    super();
  }

  apply({ root, changes }: OperationTarget): void {
    const { parent: source, offset } = new ModelPosition(root, this.path);
    const target = new ModelPosition(root, this.target);
    if (this.size <= 0) throw mismatch('move', this.path);
    const nodes = source.replaceByOffset(offset, offset + this.size, []);
    if (!target.isValid) {
      source.replaceByOffset(offset, offset, nodes);
      throw mismatch('move', this.target);
    }
    const { parent } = target;
    parent.replaceByOffset(target.offset, target.offset, nodes);
    changes.noteChildren(source);
    changes.noteChildren(parent, nodes);
  }

  invert(): MoveOperation {
    return new MoveOperation(this.target, this.size, this.path);
  }

  override shiftPositions<Owner>(tracker: PositionTracker<Owner>): void {
    tracker.move(this.path, this.size, this.target);
  }

  override get disturbedSpan(): OffsetSpan {
    return { start: this.path, size: this.size };
  }

  toJSON(): OperationJSON {
    return { type: 'move', path: this.path, size: this.size, target: this.target };
  }
}
