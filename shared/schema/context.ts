import { EngineError } from '../errors.ts';
import type { JsonValue } from '../json.ts';
import { ModelItem } from '../model/node.ts';
import { ModelPosition } from '../model/position.ts';
import type { AttributeName, ContextQuery, ElementName } from '../names.ts';

/** A node, or just a name where there is no node yet. */
export interface SchemaContextItem {
  readonly name: ElementName;
  getAttribute(key: AttributeName): JsonValue | undefined;
}

export type SchemaContextDefinition =
  SchemaContext | ModelItem | ModelPosition | ElementName | readonly (ModelItem | ElementName)[];

const queries = new Map<string, readonly string[]>();

/** A place in a tree, told by the items from the top down to it. */
export class SchemaContext implements Iterable<SchemaContextItem> {
  private readonly items: readonly SchemaContextItem[];

  constructor(definition: SchemaContextDefinition | readonly SchemaContextItem[]) {
    if (definition instanceof SchemaContext) this.items = definition.items;
    else if (definition instanceof ModelPosition) this.items = definition.getAncestors();
    else if (definition instanceof ModelItem) this.items = definition.getAncestors({ includeSelf: true });
    else if (typeof definition === 'string') this.items = [toItem(definition)];
    else this.items = definition.map(toItem);
  }

  static of(definition: SchemaContextDefinition): SchemaContext {
    return definition instanceof SchemaContext ? definition : new SchemaContext(definition);
  }

  get length(): number {
    return this.items.length;
  }

  get last(): SchemaContextItem {
    return this.getItem(this.length - 1);
  }

  [Symbol.iterator](): Iterator<SchemaContextItem> {
    return this.items.values();
  }

  getItem(index: number): SchemaContextItem {
    const item = this.items[index];
    if (item) return item;
    throw new EngineError('schema-context-out-of-range', `The context has no item ${index}.`);
  }

  getNames(): ElementName[] {
    return this.items.map(({ name }) => name);
  }

  /** A new context, one level deeper. */
  push(item: SchemaContextItem | ElementName): SchemaContext {
    return new SchemaContext([...this.items, toItem(item)]);
  }

  /** `query` is names with spaces between them, such as `"listItem paragraph"`. */
  endsWith(query: ContextQuery): boolean {
    const names = namesOf(query);
    return names.every((name, index) => this.items[this.length - names.length + index]?.name === name);
  }

  startsWith(query: ContextQuery): boolean {
    return namesOf(query).every((name, index) => this.items[index]?.name === name);
  }
}

function toItem(item: SchemaContextItem | ElementName): SchemaContextItem {
  return typeof item === 'string' ? { name: item, getAttribute: () => undefined } : item;
}

/** Checks ask the same few queries about every node. */
function namesOf(query: string): readonly string[] {
  let names = queries.get(query);
  if (!names) queries.set(query, (names = query.split(' ')));
  return names;
}
