// `Object.keys` and `Object.entries` for records whose keys are typed names, which the built-in ones widen to strings.

type EntryOf<Fields> = [keyof Fields & string, Exclude<Fields[keyof Fields], undefined>];

export function keysOf<Key extends string>(record: Readonly<Partial<Record<Key, unknown>>>): Key[] {
  return Object.keys(record) as Key[];
}

export function entriesOf<Fields extends object>(record: Fields): EntryOf<Fields>[] {
  return Object.entries(record) as EntryOf<Fields>[];
}
