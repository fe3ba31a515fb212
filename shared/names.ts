// The names that features bring. Each feature adds its own to these registries, by declaration merging in its
// `names.ts`, so the engine names none. They bind only a program that includes `strict-names.d.ts`, as the product
// does. To any other, such as one that uses the public API with features of its own, a name is any string.
/* eslint-disable @typescript-eslint/no-empty-object-type -- Other files fill the registries. */
import type { JsonValue } from './json.ts';

/** For each command the type of its argument, which is `undefined` if it takes none. */
export interface CommandArguments {}

/** The keys are the names that the schema knows: those of elements, and generic ones such as `$block`. */
export interface ElementNames {}

/** The keys are the attributes of elements and text in the model. */
export interface AttributeNames {}

/** The keys are the groups that markers belong to. */
export interface MarkerGroups {}

/** `strict-names.d.ts` adds `isStrict`. */
export interface NameChecking {}

type IfStrict<Strict, Loose> = NameChecking extends { isStrict: true } ? Strict : Loose;

export type CommandName = IfStrict<keyof CommandArguments, string>;

/** A key that is given by a constant widens to `string` wherever it is copied. Out of a template it does not. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-template-expression -- The rule does not see widening.
type KeyOf<Registry> = `${keyof Registry & string}`;

export type ElementName = IfStrict<KeyOf<ElementNames>, string>;

export type AttributeName = IfStrict<KeyOf<AttributeNames>, string>;

export type ByAttribute<Value> = IfStrict<Partial<Record<AttributeName, Value>>, Record<string, Value>>;

export type MarkerGroup = IfStrict<KeyOf<MarkerGroups>, string>;

/** A group with an id, or without one for a marker that is alone in its group. */
export type MarkerName = IfStrict<MarkerGroup | `${MarkerGroup}:${string}`, string>;

/** Names with spaces between them. The product asks about two at most, since every further one multiplies the type. */
export type ContextQuery = IfStrict<ElementName | `${ElementName} ${ElementName}`, string>;

export type ArgumentOf<Name extends CommandName> = IfStrict<
  CommandArguments[Name & keyof CommandArguments],
  JsonValue | undefined
>;

/** A command's name with an argument that fits it. */
export type CommandCall = IfStrict<
  {
    [Name in keyof CommandArguments]: undefined extends CommandArguments[Name]
      ? [name: Name, argument?: CommandArguments[Name]]
      : [name: Name, argument: CommandArguments[Name]];
  }[keyof CommandArguments],
  [name: string, argument?: JsonValue]
>;
