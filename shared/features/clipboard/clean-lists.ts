// Word copies a list as a run of paragraphs, each with its level in a style and its marker as text.
import { ViewContainerElement, type ViewElement } from '../../view/element.ts';
import type { ViewChild } from '../../view/node.ts';
import type { Declarations, PastedSheets } from './clean-styles.ts';

interface WordItem {
  readonly listId: string;
  readonly level: number;
  /** Undefined for a bullet. */
  readonly numbering: { readonly style: string; readonly value: number } | undefined;
}

export interface WordParagraph {
  readonly item: WordItem | undefined;
  /** In points. */
  readonly indent: number;
}

const POINTS: Readonly<Record<string, number>> = { pt: 1, px: 0.75, in: 72, cm: 28.35, mm: 2.835 };
const LIST_PARAGRAPH_INDENT = 36;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
const STYLES: Readonly<Record<string, string>> = {
  'alpha-lower': 'lower-alpha',
  'alpha-upper': 'upper-alpha',
  'roman-lower': 'lower-roman',
  'roman-upper': 'upper-roman',
};

export function isWordMarker(element: ViewElement): boolean {
  return /mso-list:\s*ignore/i.test(element.getAttribute('style') ?? '');
}

export function describeWordParagraph(
  block: ViewElement,
  css: Declarations,
  sheets: PastedSheets,
): WordParagraph {
  const [, amount = '', unit = ''] = /^([\d.]+)(\w+)/.exec(css.get('margin-left') ?? '') ?? [];
  const isListParagraph = block.getAttribute('class')?.startsWith('MsoListParagraph');
  const indent = amount ? Number(amount) * (POINTS[unit] ?? 0) : isListParagraph ? LIST_PARAGRAPH_INDENT : 0;
  const [, listId, level] = /(l\d+)\s+level(\d)/.exec(css.get('mso-list') ?? '') ?? [];
  const marker = markerOf(block)?.trim();
  if (!listId || !level || marker === undefined) return { item: undefined, indent };
  const definition = sheets.rule(`@list ${listId}:level${level}`);
  const format = /mso-level-number-format:\s*([\w-]+)/.exec(definition)?.[1];
  const item = { listId, level: Number(level), numbering: numberingOf(marker, format) };
  return { item, indent: indent || item.level * LIST_PARAGRAPH_INDENT };
}

function markerOf(element: ViewElement): string | undefined {
  if (isWordMarker(element)) return element.textContent;
  return element.children.map((child) => (child.is('element') ? markerOf(child) : undefined)).find(Boolean);
}

function numberingOf(marker: string, format: string | undefined): WordItem['numbering'] {
  const count = /(\d+)\D*$/.exec(marker)?.[1];
  const letters = /([a-z]+)[.)]$/i.exec(marker)?.[1] ?? (format && STYLES[format] ? marker : undefined);
  if (format === 'bullet' || format === 'image') return undefined;
  if (count) return { style: 'decimal', value: Number(count) };
  if (!letters) return undefined;
  const small = letters.toLowerCase();
  const guess = `${small === letters ? 'lower' : 'upper'}-${/^(?:i|[ivx]{2,})$/.test(small) ? 'roman' : 'alpha'}`;
  const style = STYLES[format ?? ''] ?? guess;
  if (style.endsWith('alpha'))
    return { style, value: 26 * (small.length - 1) + parseInt(small.charAt(0), 36) - 9 };
  const digits = Array.from(small, (digit) => ROMAN_DIGITS[digit] ?? 0);
  return {
    style,
    value: digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0),
  };
}

interface PastedList {
  readonly list: ViewElement;
  readonly item: WordItem;
  readonly indent: number;
  readonly entry: ViewElement;
}

/** Gathers list paragraphs into lists. A paragraph indented as far as an item's text continues that item. */
export function gatherLists(
  nodes: readonly ViewChild[],
  paragraphs: ReadonlyMap<ViewChild, WordParagraph>,
): ViewChild[] {
  const result: ViewChild[] = [];
  let open: PastedList[] = [];
  const place = (node: ViewChild): void => {
    const entry = open.at(-1)?.entry;
    if (entry) entry.appendChild(node);
    else result.push(node);
  };
  for (const node of nodes) {
    const { item, indent = 0 } = paragraphs.get(node) ?? {};
    if (!item) {
      open = open.slice(0, open.findLastIndex((each) => Math.abs(each.indent - indent) < 1) + 1);
      place(node);
      continue;
    }
    const peer = open.find((each) => each.item.level === item.level);
    open = open.filter((each) => each.item.level < item.level);
    const list = peer && continues(peer.item, item) ? peer.list : listFor(item);
    if (list !== peer?.list) place(list);
    const entry = new ViewContainerElement('li', undefined, [node]);
    list.appendChild(entry);
    open.push({ list, item, indent, entry });
  }
  return result;
}

function continues(previous: WordItem, { listId, numbering }: WordItem): boolean {
  if (!previous.numbering || !numbering)
    return previous.numbering === numbering && previous.listId === listId;
  return previous.numbering.style === numbering.style && previous.numbering.value + 1 === numbering.value;
}

function listFor({ numbering }: WordItem): ViewElement {
  if (!numbering) return new ViewContainerElement('ul');
  const list = new ViewContainerElement('ol', {
    start: numbering.value > 1 ? String(numbering.value) : undefined,
  });
  if (numbering.style !== 'decimal') list.setStyle('list-style-type', numbering.style);
  return list;
}
