// Word counts on across numbering definitions and past indented paragraphs, where other formats need one list.
import { LIST } from '../../../shared/features/list/names.ts';
import { wordValue } from '../../../shared/features/word/values.ts';
import type { ElementJSON } from '../../../shared/model/element.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import { childElementsOf } from '../nodes.ts';

/** Joins each list to the one that it continues. What stood between them goes into the item before it. */
export function withListsJoined(blocks: readonly ElementJSON[]): ElementJSON[] {
  const joined: ElementJSON[] = [];
  for (const block of blocks) {
    const at = block.name === LIST ? joined.findLastIndex((each) => !standsUnder(each, block)) : -1;
    const list = joined[at];
    const isAdjacent = at === joined.length - 1;
    if (list?.name !== LIST || !continues(list, block, isAdjacent)) {
      joined.push(block);
      continue;
    }
    const between = joined.splice(at).slice(1);
    const items = childElementsOf(list).map((item, index, all) =>
      index < all.length - 1 ? item : { ...item, children: [...(item.children ?? []), ...between] },
    );
    joined.push({ ...list, children: [...items, ...(block.children ?? [])] });
  }
  return joined;
}

function continues(list: ElementJSON, next: ElementJSON, isAdjacent: boolean): boolean {
  const { listType, listStart = 1, listStyle } = list.attributes ?? {};
  if (listType !== next.attributes?.listType) return false;
  if (listType !== 'numbered') return isAdjacent;
  const nextNumber = Number(listStart) + childElementsOf(list).length;
  return next.attributes?.listStart === nextNumber && next.attributes.listStyle === listStyle;
}

function standsUnder(block: ElementJSON, list: ElementJSON): boolean {
  if (block.name === LIST)
    return (wordValue(block, 'wordList')?.level ?? 0) > (wordValue(list, 'wordList')?.level ?? 0);
  const isIndented =
    block.attributes?.indent !== undefined ||
    /margin-inline-start:[1-9]/.test(wordValue(block, 'wordParagraph')?.css ?? '');
  return block.name === PARAGRAPH && isIndented;
}
