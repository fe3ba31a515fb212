import { Conversion } from './conversion/conversion.ts';
import type { EditResult } from './editing/regions.ts';
import { EngineError } from './errors.ts';
import type { JsonValue } from './json.ts';
import type { ModelElement } from './model/element.ts';
import { Model } from './model/model.ts';
import type { ModelParent } from './model/parent.ts';
import type { InitialContent } from './model/snapshot.ts';
import type { ModelWriter } from './model/writer.ts';
import type { ArgumentOf, CommandCall, CommandName, ElementName } from './names.ts';
import { Schema } from './schema/schema.ts';
import type { Region } from './selection/region.ts';

export interface Command<Argument = JsonValue | undefined> {
  /** Whether it applies at the selection. Without this it always does. */
  isEnabled?(): boolean;
  /** Its state at the selection, such as whether the text is bold. */
  value?(): JsonValue | undefined;
  /** Callers of the public API may pass anything, so the argument is to be checked whatever its type. */
  execute(argument: Argument): void;
}

export interface CommandState {
  readonly isEnabled: boolean;
  readonly value: JsonValue;
}

/**
 * `typing` gets the text that has just gone in as its region, within the same change. `typed` follows, in a change
 * of its own, any character but a letter or a digit. `beforeBreak` precedes both `enter` and `softBreak`.
 */
export type RuleKey =
  'enter' | 'softBreak' | 'beforeBreak' | 'backspace' | 'delete' | 'tab' | 'shiftTab' | 'typing' | 'typed';

/** What a key does inside an element. Returning nothing leaves it to the element's parent. */
export type Rule = (writer: ModelWriter, region: Region, element: ModelElement) => EditResult | undefined;

/** One thing that a document can hold or a writer can do. The three steps run in this order, for all features. */
export interface Feature {
  readonly name: string;
  schema?(schema: Schema): void;
  converters?(conversion: Conversion): void;
  /** Adds commands, rules and post-fixers. */
  editing?(editor: Editor): void;
}

export interface EditorOptions {
  readonly features: readonly Feature[];
  readonly snapshot?: InitialContent;
}

/** A model with the schema, converters and commands of its features. */
export class Editor {
  readonly schema = new Schema();
  readonly conversion = new Conversion(this.schema);
  readonly model: Model;
  private readonly commands = new Map<CommandName, Command<unknown>>();
  private readonly rules = new Map<RuleKey, { name: ElementName; rule: Rule }[]>();

  constructor({ features, snapshot }: EditorOptions) {
    for (const feature of features) feature.schema?.(this.schema);
    for (const feature of features) feature.converters?.(this.conversion);
    this.model = new Model(this.schema, snapshot);
    for (const feature of features) feature.editing?.(this);
  }

  addCommand<Name extends CommandName>(name: Name, command: Command<ArgumentOf<Name>>): void {
    if (this.commands.has(name))
      throw new EngineError('command-exists', `There already is a command "${name}".`);
    this.commands.set(name, command);
  }

  /** `name` is an element's, or `$block` for whichever holds the text. */
  addRule(key: RuleKey, name: ElementName, rule: Rule): void {
    this.rules.set(key, [...(this.rules.get(key) ?? []), { name, rule }]);
  }

  /** Asks the elements round the region, from the innermost out to its limit, until one has acted. */
  applyRules(key: RuleKey, writer: ModelWriter, region: Region): EditResult | undefined {
    const rules = this.rules.get(key) ?? [];
    for (
      let element: ModelParent | null = region.from.parent;
      element?.is('element');
      element = element.parent
    ) {
      for (const wanted of this.schema.holdsText(element) ? [element.name, '$block'] : [element.name]) {
        for (const { name, rule } of rules) {
          const result = name === wanted && rule(writer, region, element);
          if (result) return result;
        }
      }
      if (this.schema.isLimit(element)) break;
    }
    return undefined;
  }

  /** Returns false, and does nothing, when the command is unknown or does not apply. */
  execute<Name extends CommandName>(name: Name, argument: ArgumentOf<Name>): boolean;
  execute(...call: CommandCall): boolean;
  execute(name: CommandName, argument?: JsonValue): boolean {
    const command = this.commands.get(name);
    if (!command || command.isEnabled?.() === false) return false;
    command.execute(argument);
    return true;
  }

  query(name: CommandName): CommandState {
    const command = this.commands.get(name);
    return { isEnabled: !!command && command.isEnabled?.() !== false, value: command?.value?.() ?? null };
  }
}
