import { splitWords, type Declaration } from './css-text.ts';

export type StyleValue = string | readonly string[] | { readonly [part: string]: StyleValue };
export type Longhands = ReadonlyMap<string, string>;

/** Teaches a StylesMap one shorthand property and everything that it sets. */
export interface ShorthandRules {
  /** Every property of the family, the shorthand first, each with the longhands that it covers. */
  readonly properties: ReadonlyMap<string, readonly string[]>;
  /** The longhands that a value of a property with several gives, or null if it is not understood. */
  expand(name: string, value: string): readonly Declaration[] | null;
  /** The value of a property with several longhands, if those that are set can be said by it. */
  join(name: string, longhands: Longhands): string | undefined;
  /** Few declarations that together say what the longhands do. */
  reduce(longhands: Longhands): Declaration[];
  normalize(name: string, longhands: Longhands): StyleValue | undefined;
}

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** Reads the one to four values of a box, for longhands given in the order of SIDES. */
export function expandSides(names: readonly string[], value: string): Declaration[] | null {
  const words = splitWords(value);
  const [top, right = top, bottom = top, left = right] = words;
  if (top === undefined || words.length > 4) return null;
  return names.map((name, index) => [name, [top, right, bottom, left][index] ?? top]);
}

export function joinSides(names: readonly string[], longhands: Longhands): string | undefined {
  const values = names.map((name) => longhands.get(name));
  if (values.includes(undefined)) return undefined;
  const [top, right, bottom, left] = values;
  const count = left !== right ? 4 : bottom !== top ? 3 : right !== top ? 2 : 1;
  return values.slice(0, count).join(' ');
}

export function declarationsOf(names: readonly string[], longhands: Longhands): Declaration[] {
  return names.flatMap((name): Declaration[] => {
    const value = longhands.get(name);
    return value === undefined ? [] : [[name, value]];
  });
}

/** An object of the parts that have a value, or undefined if none has. */
export function collectParts<Part extends string>(
  parts: readonly Part[],
  valueOf: (part: Part) => StyleValue | undefined,
): StyleValue | undefined {
  const entries = parts.flatMap((part) => {
    const value = valueOf(part);
    return value === undefined ? [] : [[part, value] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
