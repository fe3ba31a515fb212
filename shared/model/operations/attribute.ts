import { jsonEquals, type JsonValue } from '../../json.ts';
import type { AttributeName } from '../../names.ts';
import { withAttribute } from '../attributes.ts';
import type { ModelNode } from '../node.ts';
import type { Path } from '../path.ts';
import { ModelPosition } from '../position.ts';
import { ModelText } from '../text.ts';
import { mismatch, Operation, type OperationJSON, type OperationTarget } from './operation.ts';

/** Changes one attribute of a run of siblings that agree on it. Null stands for "not set". */
export class AttributeOperation extends Operation {
  constructor(
    readonly path: Path,
    readonly size: number,
    readonly key: AttributeName,
    readonly oldValue: JsonValue,
    readonly newValue: JsonValue,
  ) {
    super();
  }

  apply({ root, changes }: OperationTarget): void {
    if (this.path.length === 0) {
      this.assertOldValue([root]);
      root.storedAttributes = withAttribute(root.attributes, this.key, this.newValue);
      changes.noteChildren(root);
      return;
    }
    const { parent, offset } = new ModelPosition(root, this.path);
    const nodes = parent.sliceByOffset(offset, offset + this.size);
    this.assertOldValue(nodes);
    const changed = nodes.map((node) => {
      const attributes = withAttribute(node.attributes, this.key, this.newValue);
      if (node.is('$text')) return new ModelText(node.data, attributes);
      node.storedAttributes = attributes;
      changes.noteElement(node);
      return node;
    });
    if (changed.some((node) => node.is('$text'))) {
      parent.replaceByOffset(offset, offset + this.size, changed);
      changes.noteChildren(parent, changed);
    }
  }

  invert(): AttributeOperation {
    return new AttributeOperation(this.path, this.size, this.key, this.newValue, this.oldValue);
  }

  toJSON(): OperationJSON {
    const { path, size, key, oldValue, newValue } = this;
    return { type: 'attribute', path, size, key, oldValue, newValue };
  }

  private assertOldValue(nodes: readonly ModelNode[]): void {
    if (!nodes.every((node) => jsonEquals(node.getAttribute(this.key) ?? null, this.oldValue))) {
      throw mismatch('attribute', this.path);
    }
  }
}
