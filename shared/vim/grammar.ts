// ["register] [count] ( action | motion | operator [count] ( motion | object | operator again ) )

/** A character, or a name such as `<Esc>` or `<C-r>`. */
export type Key = string;

export interface KeyWord {
  readonly name: string;
  /** The character after `f` and its like, or the line typed after `/`, `?` or `:`. */
  readonly argument: string;
}

export interface VimCommand extends KeyWord {
  readonly kind: 'action' | 'motion' | 'object' | 'operator';
  readonly register: string | undefined;
  readonly count: number | undefined;
  /** What an operator works on, unless that is the visual selection. */
  readonly target?: KeyWord & { readonly kind: 'motion' | 'object' | 'rows' };
}

/** `prompt` is an unfinished line of text; `argument` waits for one character. */
export type Unfinished = 'more' | 'argument' | 'prompt' | 'unknown';

export interface Vocabulary {
  readonly actions: ReadonlySet<string>;
  readonly motions: ReadonlySet<string>;
  readonly objects: ReadonlySet<string>;
  readonly operators: ReadonlySet<string>;
}

const TAKE_A_CHARACTER = new Set(['f', 'F', 't', 'T', 'r', 'm', "'", '`', 'q', '@']);
const TAKE_A_LINE = new Set(['/', '?', ':']);
const REGISTER = /^[a-zA-Z\d"_+*-]$/;
const MAX_COUNT = 99_999;

const ALIASES: Readonly<Record<Key, string>> = {
  '<Left>': 'h',
  '<Right>': 'l',
  '<Up>': 'k',
  '<Down>': 'j',
  '<Home>': '0',
  '<End>': '$',
  '<Del>': 'x',
  '<CR>': '+',
};

export function splitKeys(notation: string): Key[] {
  return notation.match(/<(?:Esc|CR|BS|Del|Tab|S-Tab|S-CR|Left|Right|Up|Down|Home|End|C-.)>|[^]/gu) ?? [];
}

export function parseCommand(
  keys: readonly Key[],
  words: Vocabulary,
  isVisual: boolean,
): VimCommand | Unfinished {
  const rest = [...keys];
  let count = takeCount(rest);
  let register: string | undefined;
  if (rest[0] === '"') {
    [, register] = rest.splice(0, 2);
    if (register === undefined) return 'argument';
    if (!REGISTER.test(register)) return 'unknown';
    count = multiply(count, takeCount(rest));
  }
  const name = takeName(rest, isVisual);
  if (name === undefined) return 'more';
  if (words.actions.has(name) || !words.operators.has(name)) {
    const word = finishWord(name, rest, words.actions.has(name) ? 'action' : kindOf(name, words));
    return typeof word === 'string' ? word : { ...word, register, count };
  }
  const operator = { kind: 'operator', name, argument: '', register } as const;
  if (isVisual) return { ...operator, count };
  count = multiply(count, takeCount(rest));
  const next = takeName(rest, true);
  if (next === undefined) return 'more';
  const target = finishWord(next, rest, next === name || next === name.at(-1) ? 'rows' : kindOf(next, words));
  return typeof target === 'string' ? target : { ...operator, count, target };
}

function kindOf(name: string, { motions, objects }: Vocabulary): 'motion' | 'object' | undefined {
  if (motions.has(name)) return 'motion';
  return /^[ia]./.test(name) && objects.has(name.slice(1)) ? 'object' : undefined;
}

function finishWord<Kind extends string>(
  name: string,
  rest: readonly Key[],
  kind: Kind | undefined,
): (KeyWord & { kind: Kind }) | Unfinished {
  if (kind === undefined) return 'unknown';
  if (TAKE_A_LINE.has(name))
    return rest.at(-1) === '<CR>' ? { kind, name, argument: rest.slice(0, -1).join('') } : 'prompt';
  if (!TAKE_A_CHARACTER.has(name)) return { kind, name, argument: '' };
  const [key] = rest;
  if (key === undefined) return 'argument';
  const argument = { '<CR>': '\n', '<Tab>': '\t' }[key] ?? key;
  return /^<.+>$/.test(argument) ? 'unknown' : { kind, name, argument };
}

function takeName(rest: Key[], hasObjects: boolean): string | undefined {
  const [first = ''] = rest;
  const length = first === 'g' || first === 'Z' || (hasObjects && (first === 'i' || first === 'a')) ? 2 : 1;
  if (rest.length < length) return undefined;
  const name = rest.splice(0, length).join('');
  return ALIASES[name] ?? name;
}

function takeCount(rest: Key[]): number | undefined {
  const end = rest.findIndex((key) => !/^\d$/.test(key));
  const digits = rest[0] === '0' ? [] : rest.splice(0, end < 0 ? rest.length : end);
  return digits.length ? Math.min(Number(digits.join('')), MAX_COUNT) : undefined;
}

function multiply(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : Math.min(a * b, MAX_COUNT);
}
