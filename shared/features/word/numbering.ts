import type { ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import type { ElementName } from '../../names.ts';
import { BLOCK_QUOTE } from '../block-quote/names.ts';
import { LIST, LIST_ITEM } from '../list/names.ts';
import { TABLE_PARTS } from '../table/names.ts';
import { WORD_CONTAINER } from './names.ts';
import { wordValue } from './values.ts';

const HOLDS_LISTS = new Set<ElementName>([LIST, LIST_ITEM, ...TABLE_PARTS, WORD_CONTAINER, BLOCK_QUOTE]);

/** A list that Word counts on from an earlier one moves its start when that one gains or loses items. */
export function keepNumbersInStep(model: Model): void {
  model.registerPostFixer((writer, { parents }) => {
    if (
      ![...parents].some(
        (parent) => parent.getAttribute('listType') === 'numbered' && parent.hasAttribute('wordList'),
      )
    )
      return;
    const nextNumbers = new Map<string, number>();
    const visit = (element: ModelElement): void => {
      const read =
        element.getAttribute('listType') === 'numbered' ? wordValue(element, 'wordList') : undefined;
      if (read) {
        const key = `${read.sequence} ${read.level}`;
        const own = Number(element.getAttribute('listStart') ?? 1);
        // A start that the user has set is theirs.
        const start = (read.continues && own === read.start ? nextNumbers.get(key) : undefined) ?? own;
        if (start !== own) writer.setAttributes({ listStart: start, wordList: { ...read, start } }, element);
        nextNumbers.set(key, start + element.childCount);
      }
      for (const child of element.getChildElements()) if (HOLDS_LISTS.has(child.name)) visit(child);
    };
    visit(model.root);
  });
}
