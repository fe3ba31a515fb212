import { backgroundRules } from './background-rules.ts';
import { borderRules } from './border-rules.ts';
import { marginRules, paddingRules } from './box-rules.ts';
import { parseDeclarations, type Declaration } from './css-text.ts';
import type { ShorthandRules, StyleValue } from './shorthand.ts';

const STANDARD_RULES: readonly ShorthandRules[] = [marginRules, paddingRules, borderRules, backgroundRules];

/** Values whose parts only the browser knows. They are kept whole, under the name they were given. */
const INDIVISIBLE = /!\s*important|\b(?:var|env|attr)\(|^(?:inherit|initial|unset|revert(?:-layer)?)$/i;

/** The declarations of one `style` attribute. Shorthands are held as longhands and joined on the way out. */
export class StylesMap {
  /** Plain declarations and families of longhands, in the order they first appeared. */
  private readonly plain = new Map<string, string>();
  private readonly families = new Map<ShorthandRules, Map<string, string>>();
  private readonly order = new Set<string | ShorthandRules>();

  constructor(private readonly rules: readonly ShorthandRules[] = STANDARD_RULES) {}

  get isEmpty(): boolean {
    return this.order.size === 0;
  }

  get size(): number {
    return this.getStylesEntries().length;
  }

  setTo(inlineStyle: string): this {
    this.clear();
    for (const [name, value] of parseDeclarations(inlineStyle)) this.setText(name, value);
    return this;
  }

  /** A value may also be given by its parts: `set('margin', { top: '1px' })`. */
  set(name: string, value: StyleValue): void;
  set(styles: Readonly<Record<string, StyleValue>>): void;
  set(target: string | Readonly<Record<string, StyleValue>>, value: StyleValue = ''): void {
    if (typeof target !== 'string') {
      for (const [name, each] of Object.entries(target)) this.set(name, each);
    } else if (typeof value === 'string' || Array.isArray(value)) {
      this.setText(target, [value].flat().join(', '));
    } else {
      for (const [part, each] of Object.entries(value)) this.set(this.nameOfPart(target, part), each);
    }
  }

  /** Removing a shorthand removes all that it covers. */
  remove(names: string | readonly string[]): void {
    for (const name of [names].flat()) {
      this.erase(name);
      this.dropEmptyFamily(name);
    }
  }

  clear(): void {
    this.plain.clear();
    this.families.clear();
    this.order.clear();
  }

  /** A shorthand counts as set when its longhands are enough to write it. */
  has(name: string): boolean {
    return this.getAsString(name) !== undefined;
  }

  getAsString(name: string): string | undefined {
    const rules = this.rulesFor(name);
    const longhands = rules && this.families.get(rules);
    if (!longhands || this.plain.has(name)) return this.plain.get(name);
    return this.getLonghands(name).length > 1 ? rules.join(name, longhands) : longhands.get(name);
  }

  /** A shorthand as an object of its parts; without a name, an object of everything. */
  getNormalized(name?: string): StyleValue | undefined {
    if (name === undefined) {
      const names = [...this.order].map((key) => (typeof key === 'string' ? key : shorthandOf(key)));
      return Object.fromEntries(names.map((each) => [each, this.getNormalized(each) ?? '']));
    }
    const rules = this.rulesFor(name);
    const longhands = rules && this.families.get(rules);
    return this.plain.get(name) ?? (longhands && rules.normalize(name, longhands));
  }

  /** The names that `toString` writes or, expanded, every name that covers something set. */
  getStyleNames(expand = false): string[] {
    if (!expand) return this.getStylesEntries().map(([name]) => name);
    const covering = this.rules.flatMap((rules) => {
      const longhands = this.families.get(rules);
      if (!longhands) return [];
      return [...rules.properties].filter(([, covered]) => covered.some((name) => longhands.has(name)));
    });
    return [...new Set([...covering.map(([name]) => name), ...this.plain.keys()])];
  }

  getStylesEntries(): Declaration[] {
    return [...this.order].flatMap((key): Declaration[] =>
      typeof key === 'string'
        ? [[key, this.plain.get(key) ?? '']]
        : key.reduce(this.families.get(key) ?? new Map()),
    );
  }

  /** The smallest parts that a property stands for: itself, unless it is a shorthand. */
  getLonghands(name: string): readonly string[] {
    return this.rulesFor(name)?.properties.get(name) ?? [name];
  }

  /** Everything that is set, with shorthands taken apart. */
  getLonghandEntries(): Declaration[] {
    return [...this.plain, ...[...this.families.values()].flatMap((longhands) => [...longhands])];
  }

  isSimilar(other: StylesMap): boolean {
    return this.contains(other) && other.contains(this);
  }

  contains(other: StylesMap): boolean {
    return other.getLonghandEntries().every(([name, value]) => this.getAsString(name) === value);
  }

  canMergeFrom(other: StylesMap): boolean {
    return other.getLonghandEntries().every(([name, value]) => (this.getAsString(name) ?? value) === value);
  }

  mergeFrom(other: StylesMap): this {
    for (const [name, value] of other.getLonghandEntries()) this.setText(name, value);
    return this;
  }

  subtract(other: StylesMap): this {
    this.remove(other.getLonghandEntries().map(([name]) => name));
    return this;
  }

  clone(): StylesMap {
    return new StylesMap(this.rules).mergeFrom(this);
  }

  /** Sorted by name, which also puts a shorthand before the longhands that override it. */
  toString(): string {
    return this.getStylesEntries()
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, value]) => `${name}:${value};`)
      .join('');
  }

  private rulesFor(name: string): ShorthandRules | undefined {
    return this.rules.find((rules) => rules.properties.has(name));
  }

  /** The side comes before the aspect: the `top` of `border-color` is `border-top-color`. */
  private nameOfPart(name: string, part: string): string {
    const appended = `${name}-${part}`;
    const inserted = name.replace('-', `-${part}-`);
    return !this.rulesFor(appended) && inserted !== name && this.rulesFor(inserted) ? inserted : appended;
  }

  /** As in CSS, a shorthand also resets the parts that its value leaves out. */
  private setText(name: string, value: string): void {
    const rules = this.rulesFor(name);
    if (rules || value === '') this.erase(name);
    const expanded = rules && value !== '' && !INDIVISIBLE.test(value) && expand(rules, name, value);
    if (expanded) {
      this.families.set(rules, new Map([...(this.families.get(rules) ?? []), ...expanded]));
      this.order.add(rules);
    } else if (value !== '') {
      this.plain.set(name, value);
      this.order.add(name);
    }
    this.dropEmptyFamily(name);
  }

  private erase(name: string): void {
    const covered = this.getLonghands(name);
    for (const key of this.plain.keys()) {
      if (!this.getLonghands(key).every((longhand) => covered.includes(longhand))) continue;
      this.plain.delete(key);
      this.order.delete(key);
    }
    const rules = this.rulesFor(name);
    if (rules) for (const longhand of covered) this.families.get(rules)?.delete(longhand);
  }

  private dropEmptyFamily(name: string): void {
    const rules = this.rulesFor(name);
    if (!rules || this.families.get(rules)?.size !== 0) return;
    this.families.delete(rules);
    this.order.delete(rules);
  }
}

function expand(rules: ShorthandRules, name: string, value: string): readonly Declaration[] | null {
  return rules.properties.get(name)?.length === 1 ? [[name, value]] : rules.expand(name, value);
}

function shorthandOf(rules: ShorthandRules): string {
  return rules.properties.keys().next().value ?? '';
}
