import type { ModelElement } from '../../model/element.ts';

export interface Word {
  readonly text: string;
  readonly offset: number;
}

const WORD = /[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu;
/** Addresses, paths, identifiers and numbers. */
const NOT_PROSE = /[\d_@\\=]|:\/|^\W*\/|\p{L}\.\p{L}/u;
/** A capital after the first letter makes an abbreviation or a product's name. */
const ORDINARY_WORD = /^.\P{Lu}+$/u;

/** The words between two offsets of a block that a dictionary can judge. */
export function wordsToCheck(block: ModelElement, from: number, to: number): Word[] {
  if (block.name === 'codeLine') return [];
  const words: Word[] = [];
  for (const { 0: token, index } of block.getFlatText(from, to).matchAll(/\S+/g)) {
    if (NOT_PROSE.test(token)) continue;
    for (const { 0: text, index: inToken } of token.matchAll(WORD)) {
      const offset = from + index + inToken;
      if (ORDINARY_WORD.test(text) && !block.getChildAtOffset(offset)?.hasAttribute('code'))
        words.push({ text, offset });
    }
  }
  return words;
}
