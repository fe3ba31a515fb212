// The values on offer for an engine command that takes one.
import type { Model } from '../../shared/model/model.ts';

export interface PickerOption<Value> {
  readonly label: string;
  readonly value: Value;
  readonly colour?: string;
}

export interface Picker<Value> {
  readonly hint: string;
  readonly options: readonly PickerOption<Value>[] | ((model: Model) => readonly PickerOption<Value>[]);
  /** Makes a value of typed text, where any will do. */
  readonly parse?: (text: string) => Value | undefined;
}

/** The option that takes the setting away. */
export function noValue(label: string): PickerOption<null> {
  return { label, value: null };
}

export function namedOptions(values: Readonly<Record<string, string>>): PickerOption<string>[] {
  return Object.entries(values).map(([label, value]) => ({ label, value }));
}

export function numberOptions(values: readonly number[], unit = ''): PickerOption<number>[] {
  return values.map((value) => ({ label: `${value}${unit}`, value }));
}

export function wholeNumber(text: string): number | undefined {
  return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}
