import type { ViewElement } from './element.ts';

export type TextPattern = true | string | RegExp | ((text: string) => boolean);

/** Names alone, names with their values, or `key` and `value` pairs where the name is a pattern too. */
export type PropertyPatterns =
  | TextPattern
  | readonly (string | RegExp | { readonly key: TextPattern; readonly value: TextPattern })[]
  | Readonly<Record<string, TextPattern>>;

/** The parts of an element that a pattern matched, in the form that consumables take. */
export interface Match {
  readonly name?: boolean;
  readonly attributes?: string | readonly string[];
  readonly classes?: string | readonly string[];
  readonly styles?: string | readonly string[];
}

export interface MatcherObjectPattern {
  readonly name?: string | RegExp;
  readonly attributes?: PropertyPatterns;
  readonly classes?: PropertyPatterns;
  readonly styles?: PropertyPatterns;
}

export type MatcherPattern =
  string | RegExp | MatcherObjectPattern | ((element: ViewElement) => Match | null);

type PropertyRule = readonly [key: TextPattern, value: TextPattern];
type Matching = (element: ViewElement) => Match | null;

export class Matcher {
  private readonly matchings: readonly Matching[];

  constructor(...patterns: MatcherPattern[]) {
    this.matchings = patterns.map(compile);
  }

  /** What the first fitting pattern matched. */
  match(element: ViewElement): Match | null {
    for (const matching of this.matchings) {
      const match = matching(element);
      if (match) return match;
    }
    return null;
  }
}

/** The one element name that a pattern can match, where it has one. */
export function elementNameOf(pattern: MatcherPattern): string | undefined {
  if (typeof pattern === 'string') return pattern;
  if (typeof pattern === 'function' || pattern instanceof RegExp) return undefined;
  return typeof pattern.name === 'string' ? pattern.name : undefined;
}

function matchesText(pattern: TextPattern, text: string): boolean {
  if (pattern instanceof RegExp) return text.search(pattern) !== -1;
  return typeof pattern === 'function' ? pattern(text) : pattern === true || pattern === text;
}

function compile(pattern: MatcherPattern): Matching {
  if (typeof pattern === 'function') return pattern;
  if (typeof pattern === 'string' || pattern instanceof RegExp) return compile({ name: pattern });
  const { name } = pattern;
  const [attributeRules, classRules, styleRules] = [pattern.attributes, pattern.classes, pattern.styles].map(
    (patterns) => (patterns === undefined ? undefined : rulesOf(patterns)),
  );
  const needsAttributes = Boolean(attributeRules ?? classRules ?? styleRules);
  const nameOnly: Match = { name: name !== undefined };

  return (element) => {
    if (name !== undefined && !matchesText(name, element.name)) return null;
    if (!needsAttributes) return nameOnly;
    if (element.attributes.size === 0) return null;
    const attributes =
      attributeRules &&
      findAll(attributeRules, [...element.attributes.keys()], (key) => element.getAttribute(key));
    const classes = classRules && findAll(classRules, element.getClassNames(), () => '');
    const styles =
      styleRules && findAll(styleRules, element.getStyleNames(true), (key) => element.getStyle(key));
    if (attributes === null || classes === null || styles === null) return null;
    return { ...nameOnly, attributes, classes, styles };
  };
}

function isList(patterns: PropertyPatterns): patterns is Extract<PropertyPatterns, readonly unknown[]> {
  return Array.isArray(patterns);
}

function rulesOf(patterns: PropertyPatterns): PropertyRule[] {
  if (typeof patterns !== 'object' || patterns instanceof RegExp) return [[patterns, true]];
  if (!isList(patterns)) return Object.entries(patterns);
  return patterns.map((item) =>
    typeof item === 'string' || item instanceof RegExp ? [item, true] : [item.key, item.value],
  );
}

/** The keys that the rules match, or null if a rule matches none. */
function findAll(
  rules: readonly PropertyRule[],
  keys: readonly string[],
  valueOf: (key: string) => string | undefined,
): string[] | null {
  const found: string[] = [];
  for (const [keyPattern, valuePattern] of rules) {
    const matched = keys.filter((key) => {
      const value = matchesText(keyPattern, key) ? valueOf(key) : undefined;
      return value !== undefined && matchesText(valuePattern, value);
    });
    if (matched.length === 0) return null;
    found.push(...matched);
  }
  return found;
}
