import { isJsonObject, type JsonObject, type JsonValue } from './json.ts';

/** An attribute's value for a view attribute: text and numbers as they are, anything else as absent. */
export function textOf(value: JsonValue | undefined): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

export function isText(value: JsonValue): value is string {
  return typeof value === 'string';
}

export function isIntegerBetween(min: number, max: number): (value: JsonValue) => boolean {
  return (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;
}

export function parseInteger(text: string | undefined): number | undefined {
  return text !== undefined && /^\s*-?\d{1,9}\s*$/.test(text) ? Number(text) : undefined;
}

/** The fields of a command's argument, of which there are none unless it is an object. None is taken on trust. */
export function fieldsOf<Fields extends JsonObject>(
  argument: Fields | undefined,
): { readonly [Key in keyof Fields]?: JsonValue };
export function fieldsOf(argument: JsonValue | undefined): JsonObject;
export function fieldsOf(argument: JsonValue | undefined): JsonObject {
  return isJsonObject(argument) ? argument : {};
}
