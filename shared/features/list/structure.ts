import { joinAlike, lift, rangeOfRun, type Run } from '../../editing/containers.ts';
import { filterAttributes, type Attributes } from '../../model/attributes.ts';
import type { ModelElement } from '../../model/element.ts';
import type { ModelParent } from '../../model/parent.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { LIST, LIST_ITEM } from './names.ts';

/** The item that the block stands directly in. */
export function itemOf(block: ModelParent | undefined): ModelElement | null {
  return block?.parent?.is('element', LIST_ITEM) ? block.parent : null;
}

export function joinLists(writer: ModelWriter, list: ModelElement): ModelElement {
  const isTasks = (one: ModelElement): boolean => one.getChild(0)?.hasAttribute('checked') ?? false;
  return joinAlike(
    writer,
    list,
    (a, b) => a.getAttribute('listType') === b.getAttribute('listType') && isTasks(a) === isTasks(b),
  );
}

/** Makes each block of the run an item of a new list. */
export function wrapInList(
  writer: ModelWriter,
  run: Run,
  listAttributes: Attributes,
  itemAttributes: Attributes,
): void {
  const list = writer.wrap(rangeOfRun(run), writer.createElement(LIST, listAttributes));
  for (const block of list.getChildElements()) {
    writer.wrap(block, writer.createElement(LIST_ITEM, itemAttributes));
    if (writer.model.schema.checkAttribute(block, 'bare')) writer.setAttribute('bare', true, block);
  }
  joinLists(writer, list);
}

export function canIndentItem(item: ModelElement): boolean {
  return item.previousSibling !== null;
}

/** The item goes under the one before it, and its children with it. */
export function indentItem(writer: ModelWriter, item: ModelElement): void {
  const previous = item.previousSibling;
  if (!previous?.is('element')) return;
  const last = previous.getChild(previous.childCount - 1);
  const sublist = last?.is('element', LIST)
    ? last
    : writer.insertElement(LIST, nestedAttributes(item), previous, 'end');
  writer.move(item, sublist, 'end');
}

/** The item goes up a level, and the items after it become its children. At the top it leaves the list. */
export function outdentItem(writer: ModelWriter, item: ModelElement): void {
  const list = item.parent;
  const outer = list && itemOf(list);
  if (!list || !outer) {
    unlistItem(writer, item);
    return;
  }
  if (item.nextSibling) {
    const sublist = writer.insertElement(LIST, nestedAttributes(item), item, 'end');
    writer.move(ModelRange.in(list, item.endOffset ?? 0), sublist);
    joinLists(writer, sublist);
  }
  writer.move(ModelRange.in(outer, list.endOffset ?? 0), item, 'end');
  writer.move(item, outer, 'after');
  if (list.isEmpty) writer.remove(list);
}

/** Leaves the item's blocks where the list stands, which is split round them. */
export function unlistItem(writer: ModelWriter, item: ModelElement): void {
  const blocks = item.getChildElements();
  lift(writer, { first: item, last: item });
  writer.unwrap(item);
  for (const block of blocks) {
    writer.removeAttribute('bare', block);
    if (block.name === LIST && block.isAttached()) joinLists(writer, block);
  }
}

/** An item whose own text is gone hands its children to the item before, or to its list. */
export function dissolveHeadlessItem(writer: ModelWriter, item: ModelElement): void {
  const sublist = item.getChild(0);
  if (!sublist?.is('element', LIST)) return;
  if (item.previousSibling?.is('element', LIST_ITEM)) {
    writer.merge(ModelPosition.before(item));
    joinLists(writer, sublist);
  } else {
    writer.move(ModelRange.in(sublist), item, 'before');
    writer.remove(sublist);
  }
}

function nestedAttributes(item: ModelElement): Attributes {
  return filterAttributes(item.parent?.attributes ?? {}, (key) => key === 'listType');
}
