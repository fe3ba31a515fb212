// Word has only a row of paragraphs. Lists, quotations and listings are made of the neighbours that belong together.
import type { DraftElement } from '../../../../shared/conversion/upcast-builder.ts';
import { LIST, LIST_ITEM } from '../../../../shared/features/list/names.ts';
import { listKind } from '../../../../shared/features/word/values.ts';
import type { Attributes } from '../../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../../shared/model/element.ts';
import type { ElementName } from '../../../../shared/names.ts';
import { cssString } from '../look/css.ts';
import { listKindOf, type ListCounter } from '../look/numbering.ts';
import { bulletOf } from '../look/symbols.ts';
import type { ListPlace, ParagraphFormat } from './paragraph-format.ts';

/** Room for an item's label, in points. */
const MIN_PADDING = 18;

interface OpenList {
  readonly place: ListPlace;
  readonly items: NodeJSON[];
  readonly blocks: NodeJSON[];
  readonly value: number;
  readonly indent: number | undefined;
}

/** The blocks of one body, cell or note. */
export class Structure {
  readonly blocks: ElementJSON[] = [];
  private open: OpenList[] = [];

  constructor(private readonly counter: ListCounter) {}

  add(block: ElementJSON): void {
    this.open = [];
    this.blocks.push(block);
  }

  /** Adds to the container that the last block is, or starts one. */
  addInside(name: ElementName, block: ElementJSON): void {
    const last = this.blocks.at(-1) as DraftElement | undefined;
    if (last?.name === name) last.children?.push(block);
    else this.add({ name, children: [block] });
  }

  /** How many lists deep the item is that a paragraph without a number goes on with, or 0. */
  continuedDepth({ place, styleRole, leftIndent }: ParagraphFormat): number {
    if (place)
      return hasLabel(place) ? 0 : this.open.findLastIndex((each) => each.place.level === place.level) + 1;
    return styleRole === 'list' ? this.open.findLastIndex(({ indent }) => indent === leftIndent) + 1 : 0;
  }

  continueItem(depth: number, block: ElementJSON): void {
    this.open.length = depth;
    this.open.at(-1)?.blocks.push(block);
  }

  addItem(place: ListPlace, indent: number | undefined, block: ElementJSON): void {
    const { definition, level, numId } = place;
    const { value, continues } = this.counter.peek(definition, level);
    this.counter.count(definition, level);
    const peer = this.open.find((each) => each.place.level === level);
    this.open = this.open.filter((each) => each.place.level < level);
    const isNext =
      peer?.place.numId === numId &&
      (peer.value + 1 === value || definition.levels[level]?.format === 'bullet');
    const items = isNext ? peer.items : this.startList(place, value, continues, indent);
    const blocks = [block];
    items.push({ name: LIST_ITEM, children: blocks });
    this.open.push({ place, items, blocks, value, indent });
  }

  private startList(
    { definition, level, numId }: ListPlace,
    value: number,
    continues: boolean,
    indent: number | undefined,
  ): NodeJSON[] {
    const own = definition.levels[level];
    if (!own) return [];
    const { listType, listStyle } = listKindOf(own);
    const start = listType === 'numbered' ? value : 1;
    const [before, number, after] = this.counter.labelOf(definition, level);
    const bullet = bulletOf(own.text);
    const counted = `${cssString(before)} ${number && `counter(list-item, ${listStyle ?? 'decimal'})`} ${cssString(`${after} `)}`;
    const label =
      listType === 'bulleted' ? bullet && cssString(`${bullet} `) : before + after !== '.' && counted;
    const kind = listKind({ listType, listStyle });
    const wordList = {
      numId,
      level,
      kind,
      depth: this.open.length,
      start,
      sequence: definition.sequence,
      continues,
      padding: Math.max((indent ?? 0) - (this.open.at(-1)?.indent ?? 0), MIN_PADDING),
      ...(label && { label }),
    };
    const children: NodeJSON[] = [];
    const attributes: Attributes = {
      listType,
      ...(listStyle && ({ listStyle } satisfies Attributes)),
      ...(start !== 1 && ({ listStart: start } satisfies Attributes)),
      wordList,
    };
    (this.open.at(-1)?.blocks ?? this.blocks).push({ name: LIST, attributes, children });
    return children;
  }
}

export function hasLabel({ definition, level }: ListPlace): boolean {
  const { format, text = '' } = definition.levels[level] ?? {};
  return (format === 'none' ? text.replace(/%\d/g, '') : text).trim() !== '';
}
