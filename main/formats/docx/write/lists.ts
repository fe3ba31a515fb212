import { listKind, wordValue } from '../../../../shared/features/word/values.ts';
import type { ModelElement } from '../../../../shared/model/element.ts';
import { textOf } from '../../../../shared/values.ts';
import {
  BULLETS,
  LEVEL_COUNT,
  LIST_STYLES,
  listKindOf,
  withLevels,
  type ListCounter,
  type ListDefinition,
} from '../look/numbering.ts';
import { parseXml, tag, valueTag } from '../package/xml.ts';
import type { ListPlace } from '../read/paragraph-format.ts';
import type { Saving } from './saving.ts';

const TWIPS_PER_LEVEL = 720;
const PLAIN_BULLETS = ['•', 'o'];

/** Finds for each list a numbering that shows it as the screen does, and defines one where the file has none. */
export class ListPlanner {
  private readonly abstracts = new Map<
    string,
    { id: string; xml: string; levels: ListDefinition['levels'] }
  >();
  private readonly lists: string[] = [];
  private readonly firstId: number;

  constructor(private readonly saving: Saving) {
    const ids = saving.document
      .companion('numbering')
      ?.children.map(({ attributes }) => Number(attributes['w:numId'] ?? attributes['w:abstractNumId'] ?? 0));
    this.firstId = (ids ?? []).reduce((highest, id) => Math.max(highest, id || 0), 0) + 1;
  }

  /** `outer` is the place of the list that it stands in, `depth` lists deep. */
  placeOf(list: ModelElement, outer: ListPlace | undefined, depth: number, counter: ListCounter): ListPlace {
    const read = wordValue(list, 'wordList');
    const least = outer ? outer.level + 1 : 0;
    const level = Math.min(read?.depth === depth ? Math.max(read.level, least) : least, LEVEL_COUNT - 1);
    const isNumbered = list.getAttribute('listType') === 'numbered';
    const start = Number(list.getAttribute('listStart') ?? 1);
    const own = read && this.saving.document.lists.get(read.numId);
    for (const { numId, definition } of [
      ...(read && own ? [{ numId: read.numId, definition: own }] : []),
      ...(outer ? [outer] : []),
    ]) {
      const shown = definition.levels[level];
      if (!shown?.text.trim() || listKind(listKindOf(shown)) !== listKind(list.attributes)) continue;
      if (!isNumbered || counter.peek(definition, level).value === start) return { numId, level, definition };
      if (definition === own) return this.addList(own, level, start);
    }
    return this.addList(
      this.abstractFor(isNumbered, textOf(list.getAttribute('listStyle'))),
      level,
      isNumbered ? start : undefined,
    );
  }

  /** Definitions come before the lists that use them, and those before the part's closing remarks. */
  finish(): void {
    if (this.lists.length === 0) return;
    const { editor, document } = this.saving;
    const part = editor.companion('numbering', 'w:numbering');
    const abstracts = [...this.abstracts.values()].map(({ xml }) => xml).join('');
    const children = document.parts.root(part)?.children ?? [];
    const firstList = children.find(({ name }) => name === 'w:num' || name === 'w:numIdMacAtCleanup');
    if (!firstList) {
      editor.append(part, abstracts + this.lists.join(''));
      return;
    }
    const end = children.findLast(({ name }) => name === 'w:num')?.end ?? firstList.start;
    const text = editor.textOf(part);
    editor.setText(
      part,
      text.slice(0, firstList.start) +
        abstracts +
        text.slice(firstList.start, end) +
        editor.declared(part, this.lists.join('')) +
        text.slice(end),
    );
  }

  private addList(
    { sequence, levels }: Pick<ListDefinition, 'sequence' | 'levels'>,
    level: number,
    start: number | undefined,
  ): ListPlace {
    const numId = String(this.firstId + this.lists.length);
    const override =
      start === undefined
        ? ''
        : tag('w:lvlOverride', { 'w:ilvl': level }, valueTag('w:startOverride', start));
    this.lists.push(tag('w:num', { 'w:numId': numId }, valueTag('w:abstractNumId', sequence) + override));
    return {
      numId,
      level,
      definition: { sequence, levels, restarts: new Map(start === undefined ? [] : [[level, start]]) },
    };
  }

  private abstractFor(
    isNumbered: boolean,
    listStyle: string | undefined,
  ): Pick<ListDefinition, 'sequence' | 'levels'> {
    const style = listStyle?.replace('latin', 'alpha');
    const format = isNumbered
      ? (Object.keys(LIST_STYLES).find((name) => LIST_STYLES[name] === style) ?? 'decimal')
      : 'bullet';
    const bullet =
      isNumbered || style === undefined || !Object.hasOwn(BULLETS, style) ? undefined : BULLETS[style];
    const key = format + (bullet ?? '');
    let abstract = this.abstracts.get(key);
    if (!abstract) {
      const id = String(this.firstId + this.abstracts.size);
      const levels = Array.from({ length: LEVEL_COUNT }, (_, level) => {
        const text = isNumbered ? `%${level + 1}.` : (bullet ?? PLAIN_BULLETS[level % 2] ?? '');
        const left = this.saving.side('left');
        const indent = tag(
          'w:pPr',
          {},
          tag('w:ind', { [`w:${left}`]: TWIPS_PER_LEVEL * (level + 1), 'w:hanging': 360 }),
        );
        const label =
          valueTag('w:start', 1) +
          valueTag('w:numFmt', format) +
          valueTag('w:lvlText', text) +
          valueTag('w:lvlJc', left);
        return tag('w:lvl', { 'w:ilvl': level }, label + indent);
      }).join('');
      const xml = tag(
        'w:abstractNum',
        { 'w:abstractNumId': id },
        valueTag('w:multiLevelType', 'hybridMultilevel') + levels,
      );
      this.abstracts.set(key, (abstract = { id, xml, levels: withLevels([], parseXml(levels, new Map())) }));
    }
    return { sequence: abstract.id, levels: abstract.levels };
  }
}
