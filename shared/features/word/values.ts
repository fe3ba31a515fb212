// What the nodes of a Word document carry besides their content. Only the format reads the XML in it.
import type { JsonValue } from '../../json.ts';
import type { Attributes } from '../../model/attributes.ts';
import type { HeadingName } from '../heading/names.ts';

/** What a paragraph is for, which decides the styles that it can have. */
export type WordRole = 'body' | 'quote' | 'code' | 'list' | 'note' | HeadingName;

export type Revision = Readonly<{
  kind: 'insertion' | 'deletion';
  id: string;
  author: string;
  date: string;
  /** The name that the two halves of a move share. */
  move?: string;
}>;

/** An element around runs, rows or cells: a link, a content control, a tracked insertion. */
export type Wrapper = Readonly<{
  open: string;
  close: string;
  ordinal: number;
  href?: string;
  revision?: Revision;
}>;

export type WordStyle = Readonly<{
  id: string;
  name: string;
  role: WordRole;
  isUsual: boolean;
  isOffered: boolean;
}>;

type Numbered = Readonly<{ numId: string; level: number }>;

export interface WordValues {
  wordStyles: readonly WordStyle[];
  wordRun: Readonly<{ xml: string; css?: string }>;
  wordWrappers: readonly Wrapper[];
  /** `role` and `item` are as they were read. */
  wordParagraph: Readonly<{
    xml: string;
    role: WordRole;
    css?: string;
    item?: Numbered;
    isContinuation?: boolean;
  }>;
  /** `kind`, `depth` and `start` are as they were read. `label` is a CSS `content`. */
  wordList: Numbered &
    Readonly<{
      kind: string;
      depth: number;
      start: number;
      sequence: string;
      continues: boolean;
      padding: number;
      label?: string;
    }>;
  wordTable: Readonly<{ xml: string; tail: string; css: string; hasHeadRow: boolean; columns: number }>;
  wordRow: Readonly<{ xml: string; tail: string }>;
  /** `covered` holds the cells under it that it is merged with. A filler stands for columns that a row skips. */
  wordCell: Readonly<{
    xml: string;
    tail: string;
    style: string;
    css: string;
    covered: readonly string[];
    isFiller?: boolean;
  }>;
  wordNote: Readonly<{ kind: 'footnote' | 'endnote'; id: string }>;
  /** The XML of an image, a formula or a break, and the attributes that were read from it. */
  wordSource: Readonly<{ xml: string; read: Attributes; css?: string }>;
  revision: Revision;
}

/** These attributes are only ever set by the format's reader, which is what vouches for their shape. */
export function wordValue<Key extends keyof WordValues>(
  node: { readonly attributes?: Attributes } | undefined,
  key: Key,
): WordValues[Key] | undefined {
  const value: JsonValue | undefined = node?.attributes?.[key];
  return typeof value === 'object' && value !== null ? (value as WordValues[Key]) : undefined;
}

/** Single spacing in Word is the font's own line height, which is about this. */
export const SINGLE_SPACING = 1.2;

export const PAGE_BREAK = {
  kind: 'break',
  text: 'Page break',
  xml: '<w:br w:type="page"/>',
  isInRun: true,
} satisfies Attributes;

export function listKind(attributes: Attributes): string {
  return JSON.stringify([
    attributes.listType,
    attributes.listStyle === 'decimal' || attributes.listStyle === 'disc' ? null : attributes.listStyle,
  ]);
}

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

export function romanOf(value: number): string {
  let rest = value;
  return ROMAN.map(([digits, worth]) => {
    const count = Math.floor(rest / worth);
    rest %= worth;
    return digits.repeat(count);
  }).join('');
}
