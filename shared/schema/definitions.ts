import { EngineError } from '../errors.ts';
import type { AttributeName, ElementName } from '../names.ts';

/** The block that loose text is put in, and the inline element that ends a row. The engine knows no others. */
export const PARAGRAPH = 'paragraph';
export const SOFT_BREAK = 'softBreak';

/** What elements are described by: the places in a document, and the kinds of content. */
type GenericName =
  | '$root'
  | '$container'
  | '$block'
  | '$blockObject'
  | '$inlineObject'
  | '$text'
  | '$clipboardHolder'
  | '$documentFragment';

declare module '../names.ts' {
  interface ElementNames extends Record<GenericName, true> {
    [PARAGRAPH]: true;
    [SOFT_BREAK]: true;
  }
}

type Names = ElementName | readonly ElementName[];

export type SchemaTraits = Record<
  'isBlock' | 'isInline' | 'isLimit' | 'isObject' | 'isSelectable' | 'isContent',
  boolean
>;

export interface SchemaItemDefinition extends Partial<SchemaTraits> {
  readonly allowIn?: Names;
  readonly allowChildren?: Names;
  readonly allowAttributes?: AttributeName | readonly AttributeName[];
  /** May stand wherever these may. */
  readonly allowWhere?: Names;
  /** May hold whatever these may. */
  readonly allowContentOf?: Names;
  readonly allowAttributesOf?: Names;
  readonly inheritTypesFrom?: Names;
  /** The four rules above at once. */
  readonly inheritAllFrom?: Names;
}

export interface CompiledDefinition extends SchemaTraits {
  readonly name: ElementName;
  readonly allowIn: Set<ElementName>;
  readonly allowChildren: Set<ElementName>;
  readonly allowAttributes: Set<AttributeName>;
}

export const GENERIC_ITEMS: Readonly<Record<GenericName, SchemaItemDefinition>> = {
  $root: { isLimit: true },
  $container: { allowIn: ['$root', '$container'] },
  $block: { isBlock: true, allowIn: ['$root', '$container'] },
  $blockObject: { isBlock: true, isObject: true, allowWhere: '$block' },
  $inlineObject: { isInline: true, isObject: true, allowWhere: '$text', allowAttributesOf: '$text' },
  $text: { isInline: true, isContent: true, allowIn: '$block' },
  $clipboardHolder: { isLimit: true, allowContentOf: '$root', allowChildren: '$text' },
  $documentFragment: { isLimit: true, allowContentOf: '$root', allowChildren: '$text' },
};

type Sources = ReadonlyMap<ElementName, readonly SchemaItemDefinition[]>;
type Relation = Exclude<keyof SchemaItemDefinition, keyof SchemaTraits | 'allowAttributes'>;

/** Resolves inheritance. A rule may name an item that is not registered, as its feature may be left out. */
export function compile(sources: Sources): Map<ElementName, CompiledDefinition> {
  const compiled = new Map([...sources.keys()].map((name) => [name, startDefinition(name, sources)]));
  const named = (name: ElementName, ...rules: Relation[]): CompiledDefinition[] =>
    namesIn(sources, name, ...rules).flatMap((other) => compiled.get(other) ?? []);

  let hasGrown = true;
  const add = <Name>(set: Set<Name>, name: Name): void => {
    hasGrown ||= !set.has(name);
    set.add(name);
  };
  const allow = (parent: CompiledDefinition | undefined, child: CompiledDefinition | undefined): void => {
    if (!parent || !child) return;
    add(parent.allowChildren, child.name);
    add(child.allowIn, parent.name);
  };

  while (hasGrown) {
    hasGrown = false;
    for (const [name, item] of compiled) {
      for (const parent of named(name, 'allowIn')) allow(parent, item);
      for (const child of named(name, 'allowChildren')) allow(item, child);
      for (const peer of named(name, 'allowWhere', 'inheritAllFrom')) {
        for (const parent of peer.allowIn) allow(compiled.get(parent), item);
      }
      for (const peer of named(name, 'allowContentOf', 'inheritAllFrom')) {
        for (const child of peer.allowChildren) allow(item, compiled.get(child));
      }
      for (const peer of named(name, 'allowAttributesOf', 'inheritAllFrom')) {
        for (const key of peer.allowAttributes) add(item.allowAttributes, key);
      }
    }
  }
  return compiled;
}

function namesIn(sources: Sources, name: ElementName, ...rules: Relation[]): ElementName[] {
  return (sources.get(name) ?? []).flatMap((source) => rules.flatMap((rule) => source[rule] ?? []));
}

function startDefinition(name: ElementName, sources: Sources): CompiledDefinition {
  const has = (trait: keyof SchemaTraits): boolean => hasTrait(sources, name, trait, []);
  const isObject = has('isObject') || (has('isLimit') && has('isSelectable') && has('isContent'));
  return {
    name,
    isBlock: has('isBlock'),
    isInline: has('isInline'),
    isObject,
    isLimit: isObject || has('isLimit'),
    isSelectable: isObject || has('isSelectable'),
    isContent: isObject || has('isContent'),
    allowIn: new Set(),
    allowChildren: new Set(),
    allowAttributes: new Set(sources.get(name)?.flatMap((source) => source.allowAttributes ?? [])),
  };
}

function hasTrait(
  sources: Sources,
  name: ElementName,
  trait: keyof SchemaTraits,
  heirs: readonly ElementName[],
): boolean {
  const definitions = sources.get(name);
  if (!definitions) throw unknownItem(name);
  const own = definitions.findLast((definition) => definition[trait] !== undefined)?.[trait];
  return (
    own ??
    namesIn(sources, name, 'inheritTypesFrom', 'inheritAllFrom').some(
      (other) => !heirs.includes(other) && hasTrait(sources, other, trait, [...heirs, name]),
    )
  );
}

export function unknownItem(name: ElementName): EngineError {
  return new EngineError('schema-unknown-item', `"${name}" is not registered in the schema.`);
}
