// The shapes of what a window's replica sends. Whether an edit fits the document is for main's model to say.
import * as v from 'valibot';
import type { JsonValue } from '../json.ts';
import type { Attributes } from '../model/attributes.ts';
import type { BatchJSON } from '../model/batch.ts';
import type { NodeJSON } from '../model/element.ts';
import type { OperationJSON } from '../model/operations/operation.ts';
import type { AttributeName, ElementName, MarkerName } from '../names.ts';
import type { ReplicaMessage } from '../sync/messages.ts';
import type { SourceViewMessage } from '../sync/source/messages.ts';

type SchemaOf<Output> = v.GenericSchema<unknown, Output>;

export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const path = v.array(count);

// Messages are parsed from JSON text, so any value that is there at all is JSON.
const json = v.custom<JsonValue>((value) => value !== undefined);
const attributes = v.custom<Attributes>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
);

// Whether a name is a known one is for the document's schema to say.
const isString = (value: unknown): boolean => typeof value === 'string';
const elementName = v.custom<ElementName>(isString);

const node: SchemaOf<NodeJSON> = v.union([
  v.strictObject({ data: v.string(), attributes: v.optional(attributes) }),
  v.strictObject({
    name: elementName,
    attributes: v.optional(attributes),
    children: v.optional(v.array(v.lazy(() => node))),
    origin: v.optional(v.number()),
  }),
]);

const shell = v.strictObject({ name: elementName, attributes, origin: v.optional(v.number()) });
const marker = v.nullable(v.strictObject({ start: path, end: path, data: v.optional(json) }));
const originRun = v.union([
  v.strictObject({ count, by: v.number() }),
  v.strictObject({ from: v.nullable(v.number()), to: v.nullable(v.number()) }),
]);

const operation: SchemaOf<OperationJSON> = v.variant('type', [
  v.strictObject({ type: v.literal('insert'), path, nodes: v.array(node) }),
  v.strictObject({ type: v.literal('remove'), path, nodes: v.array(node) }),
  v.strictObject({ type: v.literal('move'), path, size: count, target: path }),
  v.strictObject({ type: v.literal('split'), path, shell }),
  v.strictObject({ type: v.literal('merge'), path, shell }),
  v.strictObject({ type: v.literal('rename'), path, oldName: elementName, newName: elementName }),
  v.strictObject({
    type: v.literal('attribute'),
    path,
    size: count,
    key: v.custom<AttributeName>(isString),
    oldValue: json,
    newValue: json,
  }),
  v.strictObject({
    type: v.literal('marker'),
    name: v.custom<MarkerName>(isString),
    oldState: marker,
    newState: marker,
  }),
  v.strictObject({ type: v.literal('origin'), runs: v.array(originRun) }),
]);

const selection = v.strictObject({
  regions: v.array(
    v.strictObject({
      anchor: path,
      head: v.optional(path),
      gap: v.optional(v.picklist(['before', 'after'])),
    }),
  ),
  main: count,
});

const batch: SchemaOf<BatchJSON> = v.strictObject({
  baseVersion: count,
  kind: v.picklist(['edit', 'undo', 'redo']),
  joinsPrevious: v.boolean(),
  operations: v.array(operation),
  selectionBefore: selection,
  selection,
});

export const replicaMessage: SchemaOf<ReplicaMessage> = v.variant('type', [
  v.strictObject({ type: v.literal('batches'), batches: v.array(batch) }),
  v.strictObject({ type: v.literal('selection'), version: count, selection }),
]);

export const sourceViewMessage: SchemaOf<SourceViewMessage> = v.variant('type', [
  v.strictObject({
    type: v.literal('changes'),
    revision: count,
    changes: v.array(v.union([count, v.tupleWithRest([count], v.string())])),
  }),
  v.strictObject({ type: v.picklist(['open', 'settle', 'revert', 'close']) }),
]);
