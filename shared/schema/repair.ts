import { EngineError } from '../errors.ts';
import { hasAttributes } from '../model/attributes.ts';
import type { Changes } from '../model/changes.ts';
import type { ModelElement } from '../model/element.ts';
import type { ModelChild } from '../model/node.ts';
import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import { ModelText } from '../model/text.ts';
import type { ModelWriter } from '../model/writer.ts';
import type { AttributeName, ElementName } from '../names.ts';
import { SchemaContext } from './context.ts';
import { PARAGRAPH } from './definitions.ts';
import type { Schema } from './schema.ts';

interface Faults {
  readonly misplaced: ModelChild[];
  readonly illegal: [key: AttributeName, range: ModelRange][];
}

/** Looks only at the nodes whose place or attributes a change may have made illegal, parents first. */
function findFaults(schema: Schema, changes: Changes): Faults {
  const faults: Faults = { misplaced: [], illegal: [] };
  const seen = new Set<ModelParent>();
  const checkAttributes = (node: ModelChild, context: SchemaContext): void => {
    if (!hasAttributes(node.attributes)) return;
    const allowed = schema.filterAttributes(context.push(node), node.attributes);
    for (const key of allowed === node.attributes ? [] : node.getAttributeKeys()) {
      if (!Object.hasOwn(allowed, key)) faults.illegal.push([key, ModelRange.on(node)]);
    }
  };
  const visit = (nodes: readonly ModelChild[], context: SchemaContext): void => {
    let holdsText: boolean | undefined;
    for (const node of nodes) {
      const isText = node instanceof ModelText;
      if (!(isText ? (holdsText ??= schema.checkChild(context, node)) : schema.checkChild(context, node))) {
        faults.misplaced.push(node);
        continue;
      }
      checkAttributes(node, context);
      if (isText || seen.has(node)) continue;
      seen.add(node);
      visit(node.getChildren(), context.push(node));
    }
  };
  for (const element of changes.elements) {
    if (element.parent?.isAttached() && !seen.has(element))
      visit([element], new SchemaContext(element.parent));
  }
  for (const parent of changes.textParents) {
    if (seen.has(parent) || !parent.isAttached()) continue;
    visit(
      parent.getChildren().filter((child) => child instanceof ModelText),
      new SchemaContext(parent),
    );
  }
  return faults;
}

export function assertObeysSchema(schema: Schema, changes: Changes): void {
  const {
    misplaced: [node],
    illegal: [[key] = []],
  } = findFaults(schema, changes);
  if (node)
    throw new EngineError('schema-violation', `"${node.name}" cannot stand in "${node.parent?.name ?? ''}".`);
  if (key !== undefined)
    throw new EngineError('schema-violation', `"${key}" is not allowed where it was set.`);
}

/**
 * Strips the attributes that a change made illegal, in descendants too; finds a place for each node that stands
 * where it may not, keeping all text; and leaves no container empty.
 */
export function repair(writer: ModelWriter, changes: Changes): void {
  const { schema } = writer.model;
  const { misplaced, illegal } = findFaults(schema, changes);
  for (const [key, range] of illegal) writer.removeAttribute(key, range);
  for (const node of misplaced) {
    // An earlier repair may have taken this node along.
    if (node.parent?.isAttached() && !schema.checkChild(node.parent, node))
      rehouse(writer, node, node.parent);
  }
  for (const parent of [...changes.elements, ...changes.parents]) {
    if (parent.isEmpty && parent.is('element') && parent.isAttached()) repairEmpty(writer, parent);
  }
}

function rehouse(writer: ModelWriter, node: ModelChild, parent: ModelParent): void {
  const { schema } = writer.model;
  const wrappers = findWrappers(schema, parent, node.name);
  if (wrappers) {
    const run = schema.isInline(node) ? inlineRunAround(schema, node, parent) : ModelRange.on(node);
    wrappers.reduceRight<ModelRange | ModelElement>((content, name) => writer.wrap(content, name), run);
    return;
  }
  const home = schema.findAllowedParent(ModelPosition.before(node), node);
  if (home && schema.isObject(node)) {
    writer.move(ModelRange.on(node), writer.split(ModelPosition.after(node), home));
  } else if (node.is('element') && !node.isEmpty) {
    writer.unwrap(node);
  } else if (node.is('$text') && parent.parent) {
    writer.move(node, parent, 'after');
  } else {
    writer.remove(node);
  }
}

/** The fewest elements, outermost first, that would let the child stand in the parent. */
function findWrappers(schema: Schema, parent: ModelParent, child: ElementName): ElementName[] | null {
  if (schema.holdsText(parent)) return null;
  const inner: ElementName[] = schema.isInline(child) ? [PARAGRAPH] : [];
  const allows = (names: readonly ElementName[]): boolean =>
    schema.checkChild([...parent.getAncestors({ includeSelf: true }), ...names], child);
  if (allows(inner)) return inner;
  // Only a frame, such as a list or a row, dictates what to put round its content.
  if (schema.checkChild(parent, PARAGRAPH)) return null;
  const childrenOf = (name: ElementName): ElementName[] => [
    ...(schema.getDefinition(name)?.allowChildren ?? []),
  ];
  const once = childrenOf(parent.name);
  const twice = once.flatMap((name) => childrenOf(name).map((next) => [name, next]));
  return [...once.map((name) => [name]), ...twice].map((names) => [...names, ...inner]).find(allows) ?? null;
}

function inlineRunAround(schema: Schema, node: ModelChild, parent: ModelParent): ModelRange {
  let [first, last] = [node, node];
  while (first.previousSibling && schema.isInline(first.previousSibling)) first = first.previousSibling;
  while (last.nextSibling && schema.isInline(last.nextSibling)) last = last.nextSibling;
  return ModelRange.in(parent, first.startOffset ?? 0, last.endOffset ?? 0);
}

function repairEmpty(writer: ModelWriter, element: ModelElement): void {
  const { schema } = writer.model;
  if (schema.holdsText(element) || !schema.getDefinition(element)?.allowChildren.size) return;
  if (!schema.isLimit(element)) writer.remove(element);
  else if (schema.checkChild(element, PARAGRAPH)) writer.insertElement(PARAGRAPH, undefined, element);
}
