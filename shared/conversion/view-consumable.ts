import { EngineError } from '../errors.ts';
import type { ViewElement } from '../view/element.ts';
import type { Match } from '../view/matcher.ts';
import { ViewParent, type ViewNode } from '../view/node.ts';
import { StylesMap } from '../view/styles/styles-map.ts';

const NAME = 'name';
const NAME_ONLY: readonly string[] = [NAME];
const STYLES = new StylesMap();

/** Each part of a node that was added, and whether it is still to be had. */
type Parts = Map<string, boolean>;

/**
 * Records which parts of view nodes converters have taken, so that each is converted once. An element's
 * name, attributes, classes and styles are separate parts; a text or a fragment is one part.
 */
export class ViewConsumable {
  private readonly nodes = new Map<ViewNode, Parts | boolean>();

  static createFrom(node: ViewNode, instance = new ViewConsumable()): ViewConsumable {
    instance.addWhole(node);
    if (node instanceof ViewParent)
      for (const child of node.children) ViewConsumable.createFrom(child, instance);
    return instance;
  }

  /** Adds the node with all its parts, but not its children. */
  addWhole(node: ViewNode): void {
    if (!node.is('element') || node.attributes.size === 0) {
      this.nodes.set(node, true);
      return;
    }
    const attributes = [...node.attributes.keys()].filter((key) => !isComposite(key));
    this.add(node, { name: true, attributes, classes: node.getClassNames(), styles: setLonghandsOf(node) });
  }

  add(node: ViewNode, match?: Match): void {
    if (listOf(match?.attributes).some(isComposite)) {
      throw new EngineError('view-consumable-invalid-attribute', 'Add classes and styles one by one.');
    }
    const known = this.nodes.get(node);
    const parts: Parts =
      typeof known === 'boolean' ? new Map([[NAME, known]]) : (known ?? new Map<string, boolean>());
    for (const key of keysOf(match)) parts.set(key, true);
    this.nodes.set(node, parts);
  }

  /** Forgets a node whose conversion is over. */
  delete(node: ViewNode): void {
    this.nodes.delete(node);
  }

  /** True if all the parts can be consumed, false at the first consumed one, null at the first unknown one. */
  test(node: ViewNode, match?: Match): boolean | null {
    const parts = this.nodes.get(node);
    if (parts === undefined) return null;
    for (const key of resolve(parts, match)) {
      const state = typeof parts === 'boolean' ? (key === NAME ? parts : undefined) : parts.get(key);
      if (state !== true) return state ?? null;
    }
    return true;
  }

  /** Takes all the parts, or none. */
  consume(node: ViewNode, match?: Match): boolean {
    if (this.test(node, match) !== true) return false;
    this.mark(node, match, false);
    return true;
  }

  revert(node: ViewNode, match?: Match): void {
    this.mark(node, match, true);
  }

  /** The attributes that no converter took. Untouched `class` and `style` keep their spelling. */
  getRemainingAttributes(element: ViewElement): Map<string, string> {
    const remaining = new Map<string, string>();
    for (const [key, value] of element.attributes) {
      const rest = this.test(element, { attributes: key }) ? value : this.remainderOf(element, key);
      if (rest !== undefined) remaining.set(key, rest);
    }
    return remaining;
  }

  private remainderOf(element: ViewElement, key: string): string | undefined {
    if (key === 'class') {
      const names = element.getClassNames().filter((name) => this.test(element, { classes: name }));
      return names.join(' ') || undefined;
    }
    if (key !== 'style') return undefined;
    const styles = element.getStyles();
    styles.remove(setLonghandsOf(element).filter((name) => !this.test(element, { styles: name })));
    return styles.toString() || undefined;
  }

  private mark(node: ViewNode, match: Match | undefined, state: boolean): void {
    const parts = this.nodes.get(node);
    if (parts === undefined) return;
    for (const key of resolve(parts, match)) {
      if (typeof parts !== 'boolean') {
        if (parts.has(key)) parts.set(key, state);
      } else if (key === NAME) {
        this.nodes.set(node, state);
      }
    }
  }
}

const NO_NAMES: readonly string[] = [];

function listOf(names: string | readonly string[] | undefined): readonly string[] {
  return typeof names === 'string' ? [names] : (names ?? NO_NAMES);
}

function setLonghandsOf(element: ViewElement): string[] {
  if (!element.hasAttribute('style')) return [];
  const names = element.getStyleNames(true);
  return names.filter((name) => STYLES.getLonghands(name).length === 1 || isKeptWhole(name, names));
}

/** A shorthand such as `margin: var(--gap)`, which has no longhands of its own. */
function isKeptWhole(name: string, setNames: readonly string[]): boolean {
  return !STYLES.getLonghands(name).some((longhand) => setNames.includes(longhand));
}

/** Styles are tracked by their longhands, so a shorthand and its longhands are consumed together. */
function keysOf(match: Match | undefined): readonly string[] {
  if (!match || (match.name && !match.attributes && !match.classes && !match.styles)) return NAME_ONLY;
  const keys = match.name ? [NAME] : [];
  for (const key of listOf(match.attributes)) keys.push(`attribute ${key}`);
  for (const name of listOf(match.classes)) keys.push(`class ${name}`);
  for (const name of listOf(match.styles)) keys.push(...styleKeysOf(name));
  return keys;
}

function isComposite(attribute: string): boolean {
  return attribute === 'class' || attribute === 'style';
}

function styleKeysOf(name: string): string[] {
  return STYLES.getLonghands(name).map((longhand) => `style ${longhand}`);
}

/** The keys that a match stands for among the parts that were added. */
function resolve(parts: Parts | boolean, match: Match | undefined): readonly string[] {
  if (typeof parts === 'boolean' || !match || !(match.styles ?? listOf(match.attributes).some(isComposite)))
    return keysOf(match);
  const plain = keysOf({ ...match, styles: [] }).flatMap((key) => {
    const kind = /^attribute (class|style)$/.exec(key)?.[1];
    return kind ? [...parts.keys()].filter((added) => added.startsWith(`${kind} `)) : [key];
  });
  const styles = listOf(match.styles).flatMap((name) => {
    const added = styleKeysOf(name).filter((key) => parts.has(key));
    return added.length > 0 ? added : [`style ${name}`];
  });
  return [...plain, ...styles];
}
