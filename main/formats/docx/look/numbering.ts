import { romanOf } from '../../../../shared/features/word/values.ts';
import type { XmlElement } from '../package/xml.ts';
import { leftIndentIn, settingsOf, valueIn } from './settings.ts';
import type { Styles } from './styles.ts';

export const LEVEL_COUNT = 9;

export interface ListLevel {
  readonly format: string;
  /** The label, with `%1` for the number of the first level, and so on. */
  readonly text: string;
  readonly start: number;
  /** It starts again after an item of this many of the levels above it. */
  readonly restartsAfter: number;
  readonly isLegal: boolean;
  readonly indent: number | undefined;
  readonly styleId: string | undefined;
}

export interface ListDefinition {
  /** Lists of one sequence count on from each other. */
  readonly sequence: string;
  readonly levels: readonly (ListLevel | undefined)[];
  readonly restarts: ReadonlyMap<number, number>;
}

/** Word's number formats and their CSS list styles. */
export const LIST_STYLES: Readonly<Record<string, string>> = {
  lowerLetter: 'lower-alpha',
  upperLetter: 'upper-alpha',
  lowerRoman: 'lower-roman',
  upperRoman: 'upper-roman',
  decimalZero: 'decimal-leading-zero',
  hebrew1: 'hebrew',
  chineseCounting: 'simp-chinese-informal',
  japaneseCounting: 'japanese-informal',
  aiueoFullWidth: 'katakana',
  thaiNumbers: 'thai',
  hindiNumbers: 'devanagari',
};

export const BULLETS: Readonly<Record<string, string>> = { circle: '◦', square: '▪' };

export function listKindOf({ format, text }: ListLevel): { listType: string; listStyle: string | undefined } {
  if (format !== 'bullet')
    return {
      listType: 'numbered',
      listStyle: Object.hasOwn(LIST_STYLES, format) ? LIST_STYLES[format] : undefined,
    };
  return { listType: 'bulleted', listStyle: Object.keys(BULLETS).find((style) => BULLETS[style] === text) };
}

/** By `w:numId`. */
export function listDefinitionsOf(root: XmlElement | undefined, styles: Styles): Map<string, ListDefinition> {
  const byId = (name: string, key: string): Map<string | undefined, XmlElement> =>
    new Map(root?.all(name).map((each) => [each.attributes[key], each]));
  const [abstracts, lists] = [byId('w:abstractNum', 'w:abstractNumId'), byId('w:num', 'w:numId')];
  const abstractOf = (list: XmlElement | undefined): XmlElement | undefined =>
    abstracts.get(list?.valueOf('w:abstractNumId'));
  const definitions = new Map<string, ListDefinition>();
  const shared = new Map<XmlElement | undefined, (ListLevel | undefined)[]>();
  for (const [id = '', list] of lists) {
    const linked = styles.get(abstractOf(list)?.valueOf('w:numStyleLink'));
    const abstract =
      abstractOf(linked ? lists.get(valueIn(linked.paragraph, 'w:numPr/w:numId')) : list) ?? abstractOf(list);
    if (!shared.has(abstract)) shared.set(abstract, withLevels([], abstract?.all('w:lvl') ?? []));
    const overrides = list.all('w:lvlOverride');
    const restarts = overrides.flatMap((override): [number, number][] => {
      const start = override.valueOf('w:startOverride') ?? override.child('w:lvl')?.valueOf('w:start');
      return start === undefined ? [] : [[Number(override.attributes['w:ilvl']), countOf(start)]];
    });
    const levels = withLevels(
      shared.get(abstract) ?? [],
      overrides.flatMap((override) => override.all('w:lvl')),
    );
    definitions.set(id, {
      sequence: abstract?.attributes['w:abstractNumId'] ?? '',
      levels,
      restarts: new Map(restarts),
    });
  }
  return definitions;
}

function countOf(text: string | undefined): number {
  return Math.min(Math.max(parseInt(text ?? '') || 0, 0), 32_767);
}

export function withLevels(
  base: readonly (ListLevel | undefined)[],
  elements: readonly XmlElement[],
): (ListLevel | undefined)[] {
  const levels = [...base];
  for (const level of elements) {
    const index = Math.min(countOf(level.attributes['w:ilvl']), LEVEL_COUNT);
    levels[index] = {
      format: level.find('w:numFmt').at(-1)?.attributes['w:val'] ?? 'decimal',
      text: level.valueOf('w:lvlText') ?? '',
      start: countOf(level.valueOf('w:start')),
      restartsAfter: countOf(level.valueOf('w:lvlRestart') ?? String(index)),
      isLegal: level.child('w:isLgl') !== undefined,
      indent: leftIndentIn(settingsOf(level.child('w:pPr'))),
      styleId: level.valueOf('w:pStyle'),
    };
  }
  return levels;
}

/** Counts items as Word does, when it is told of them in the document's order. */
export class ListCounter {
  private readonly counts = new Map<string, (number | undefined)[]>();
  private readonly restarted = new Map<ListDefinition, Set<number>>();

  /** The number that the next item would get, and whether it follows on from an earlier one. */
  peek(list: ListDefinition, level: number): { value: number; continues: boolean } {
    const restart = this.restarted.get(list)?.has(level) ? undefined : list.restarts.get(level);
    const last = restart === undefined ? this.counts.get(list.sequence)?.[level] : undefined;
    const start = list.restarts.get(level) ?? list.levels[level]?.start ?? 1;
    return { value: last === undefined ? start : last + 1, continues: last !== undefined };
  }

  count(list: ListDefinition, level: number): void {
    const old = this.counts.get(list.sequence) ?? [];
    const counts = Array.from({ length: LEVEL_COUNT }, (_, each) => {
      if (each <= level)
        return each === level ? this.peek(list, level).value : (old[each] ?? list.levels[each]?.start);
      return level < (list.levels[each]?.restartsAfter ?? each) ? undefined : old[each];
    });
    this.counts.set(list.sequence, counts);
    this.restarted.set(list, (this.restarted.get(list) ?? new Set<number>()).add(level));
  }

  /** The label of the item counted last: the text before its own number, that number, and the text after it. */
  labelOf(list: ListDefinition, level: number): [before: string, own: string, after: string] {
    const { text = '', isLegal } = list.levels[level] ?? {};
    const spell = (part: string): string =>
      part.replace(/%([1-9])/g, (_, place: string) => {
        const index = Number(place) - 1;
        return spellNumber(
          this.counts.get(list.sequence)?.[index] ?? 1,
          isLegal ? 'decimal' : (list.levels[index]?.format ?? ''),
        );
      });
    const own = `%${level + 1}`;
    const at = text.indexOf(own);
    return at < 0
      ? [spell(text), '', '']
      : [spell(text.slice(0, at)), spell(own), spell(text.slice(at + own.length))];
  }
}

function spellNumber(value: number, format: string): string {
  if (format === 'none') return '';
  if (format === 'decimalZero') return String(value).padStart(2, '0');
  if (value < 1 || !/(?:Letter|Roman)$/.test(format)) return String(value);
  const small = format.endsWith('Roman')
    ? romanOf(value)
    : (((value - 1) % 26) + 10).toString(36).repeat(Math.ceil(value / 26));
  return format.startsWith('upper') ? small.toUpperCase() : small;
}
