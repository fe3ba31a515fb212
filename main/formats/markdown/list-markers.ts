import { LIST, LIST_ITEM } from '../../../shared/features/list/names.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import type { Original } from '../source/original.ts';
import type { Originals } from '../source/originals.ts';
import type { MarkdownHabits } from './habits.ts';

const MARKER = /^(\d*)([-*+.)])([ \t]*)/;
const MAX_NUMBER = 999_999_999;

interface ListManner {
  /** The bullet, or what follows the number. */
  readonly sign: string;
  readonly gap: string;
  readonly numbering: 'rising' | 'repeated' | 'irregular';
}

/** Chooses each item's marker, as the file has it wherever that still holds. */
export class ListMarkers {
  private readonly manners = new Map<ModelElement, ListManner>();

  constructor(
    private readonly habits: MarkdownHabits,
    private readonly tree: Originals | undefined,
    /** The sibling that is written before an element. */
    private readonly previousOf: (element: ModelElement) => ModelElement | undefined,
  ) {}

  /** The marker, and the space between it and the item's text. */
  of(item: ModelElement): [marker: string, gap: string] {
    const list = item.parent?.is('element') ? item.parent : item;
    const { sign, gap, numbering } = this.mannerOf(list);
    if (list.getAttribute('listType') !== 'numbered') return [sign, gap];
    const index = item.index ?? 0;
    const start = Number(list.getAttribute('listStart') ?? 1);
    const [, own] = partsOf(this.tree?.find(item));
    const number = Math.min(numbering === 'repeated' ? start : start + index, MAX_NUMBER);
    const keepsOwn = own && (Number(own) === number || (numbering === 'irregular' && index > 0));
    return [`${keepsOwn ? own : number}${sign}`, gap];
  }

  /** Whether the list, or the item, can keep the marker that it starts with in the file. */
  fits(element: ModelElement, original: Original): boolean {
    const item = element.name === LIST ? element.getChild(0) : element;
    const [, number = '', sign = ''] = partsOf(original);
    return item?.is('element') === true && this.of(item)[0] === number + sign;
  }

  private mannerOf(list: ModelElement): ListManner {
    const manner = this.manners.get(list) ?? this.choose(list);
    this.manners.set(list, manner);
    return manner;
  }

  private choose(list: ModelElement): ListManner {
    const { habits, tree } = this;
    const isNumbered = list.getAttribute('listType') === 'numbered';
    const first = list.getChild(0);
    const sources = [tree?.find(list), first?.is('element') ? tree?.find(first)?.parent : undefined];
    const original = sources.find(
      (each) => each?.json.attributes?.listType === list.getAttribute('listType'),
    );
    const [, , ownSign, ownGap] = partsOf(original);
    const signs = [
      ownSign ?? (isNumbered ? habits.delimiter : habits.bullet),
      ...(isNumbered ? '.)' : '-*+').split(''),
    ];
    const taken = this.signToAvoid(list, original);
    return {
      sign: signs.find((sign) => sign !== taken) ?? '-',
      gap: ownGap && /^ {1,4}$/.test(ownGap) ? ownGap : isNumbered ? ' ' : habits.bulletGap,
      numbering:
        (isNumbered && original && numberingOf(original)) || (habits.repeatsNumbers ? 'repeated' : 'rising'),
    };
  }

  /**
   * The sign that would change what the list means: that of a list just before it, with which it would merge, or
   * that of the outer list if it starts with an empty item, since `- - -` is a horizontal rule.
   */
  private signToAvoid(list: ModelElement, original: Original | undefined): string | undefined {
    const previous = this.previousOf(list);
    if (previous) return previous.name === LIST ? this.mannerOf(previous).sign : undefined;
    const outer = list.parent?.name === LIST_ITEM ? list.parent.parent : undefined;
    const isBare = list
      .getChildElements()[0]
      ?.getChildElements()
      .every((block) => block.name === PARAGRAPH && block.getFlatText().trim() === '');
    return outer?.is('element') && isBare && !(original && list.revision === 0)
      ? this.mannerOf(outer).sign
      : undefined;
  }
}

function partsOf(original: Original | undefined): readonly (string | undefined)[] {
  return (original && MARKER.exec(original.source.slice(original.start, original.start + 16))) ?? [];
}

function numberingOf({ children }: Original): ListManner['numbering'] | undefined {
  const [first = 0, ...others] = children.map((item) => Number(partsOf(item)[1]));
  if (others.length === 0) return undefined;
  if (others.every((number) => number === first)) return 'repeated';
  return others.every((number, index) => number === first + index + 1) ? 'rising' : 'irregular';
}
