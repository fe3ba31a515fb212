import { blockEditedBy, countBefore, textBlocksOf } from '../../editing/text-blocks.ts';
import type { ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import type { ModelRange } from '../../model/range.ts';

const BLOCKS_PER_STEP = 200;

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|[\p{L}\p{N}][^\s—\uFFFC${UNSPACED}]*`, 'gu');

/** A word runs from a letter or digit to the next space. In Chinese and Japanese each character counts. */
export function countWords(text: string): number {
  let count = 0;
  while (WORD.test(text)) count++;
  return count;
}

/** Keeps a document's word count. A block's text is read only when it has changed. */
export class WordCount {
  private readonly counts = new WeakMap<ModelElement, { revision: number; words: number }>();
  /** Null after blocks have come, gone or moved. */
  private blocks: ModelElement[] | null = null;
  private readonly edited = new Set<ModelElement>();
  private total = 0;

  constructor(private readonly model: Model) {
    model.onChange(({ batch }) => {
      const block = batch && this.blocks && blockEditedBy(model, batch);
      if (block) this.edited.add(block);
      else if (batch) this.blocks = null;
    });
  }

  /** Yields now and then during a long count. It must be dropped when the model changes meanwhile. */
  *count(): Generator<void, { total: number; selected: number }> {
    if (!this.blocks) {
      const blocks = textBlocksOf(this.model);
      this.total = yield* this.sum(blocks);
      this.blocks = blocks;
    }
    for (const block of this.edited) {
      const before = this.counts.get(block)?.words ?? 0;
      if (block.isAttached()) this.total += this.wordsIn(block) - before;
    }
    this.edited.clear();
    let selected = 0;
    for (const { range, empty, gap } of this.model.selection.regions) {
      if (!empty && !gap) selected += yield* this.countIn(range, this.blocks);
    }
    return { total: this.total, selected };
  }

  private *countIn({ start, end }: ModelRange, blocks: readonly ModelElement[]): Generator<void, number> {
    const { schema } = this.model;
    const isInText = schema.holdsText(end.parent);
    if (isInText && start.hasSameParentAs(end))
      return countWords(end.parent.getFlatText(start.offset, end.offset));
    const first = schema.holdsText(start.parent) ? start.parent.getFlatText(start.offset) : '';
    const last = isInText ? end.parent.getFlatText(0, end.offset) : '';
    const between = blocks.slice(countBefore(blocks, start), countBefore(blocks, end) - Number(isInText));
    return countWords(first) + countWords(last) + (yield* this.sum(between));
  }

  private *sum(blocks: readonly ModelElement[]): Generator<void, number> {
    let words = 0;
    for (const [index, block] of blocks.entries()) {
      words += this.wordsIn(block);
      if ((index + 1) % BLOCKS_PER_STEP === 0) yield;
    }
    return words;
  }

  private wordsIn(block: ModelElement): number {
    const known = this.counts.get(block);
    if (known?.revision === block.revision) return known.words;
    const words = countWords(block.getFlatText());
    this.counts.set(block, { revision: block.revision, words });
    return words;
  }
}
