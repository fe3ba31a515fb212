import { jsonEquals, type JsonValue } from '../json.ts';
import type { AttributeName, ByAttribute } from '../names.ts';
import { entriesOf } from '../records.ts';

/** Never changed in place, so that nodes, operations and their JSON can share one object. */
export type Attributes = Readonly<ByAttribute<JsonValue>>;

export const NO_ATTRIBUTES: Attributes = Object.freeze({});

export function readAttribute(attributes: Attributes, key: AttributeName): JsonValue | undefined {
  return Object.hasOwn(attributes, key) ? attributes[key] : undefined;
}

/** A copy with `key` set, or without it when `value` is null or undefined. */
export function withAttribute(
  attributes: Attributes,
  key: AttributeName,
  value: JsonValue | undefined,
): Attributes {
  if (value !== undefined && value !== null) return { ...attributes, [key]: value };
  return filterAttributes(attributes, (other) => other !== key);
}

export function filterAttributes(
  attributes: Attributes,
  keep: (key: AttributeName, value: JsonValue) => boolean,
): Attributes {
  const entries = entriesOf(attributes);
  const kept = entries.filter(([key, value]) => keep(key, value));
  if (kept.length === entries.length) return attributes;
  return kept.length ? Object.fromEntries(kept) : NO_ATTRIBUTES;
}

export function hasAttributes(attributes: Attributes): boolean {
  return attributes !== NO_ATTRIBUTES && Object.keys(attributes).length > 0;
}

export function attributesEqual(a: Attributes, b: Attributes): boolean {
  return jsonEquals(a, b);
}
