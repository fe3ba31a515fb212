import type { ModelParent } from '../model/parent.ts';

const FIRST_LETTER_IS_RTL = /^\P{L}*[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** A block runs the way it says, or else the way of its first letter. */
export function isRightToLeft(block: ModelParent): boolean {
  const direction = block.getAttribute('direction');
  return direction ? direction === 'rtl' : FIRST_LETTER_IS_RTL.test(block.getFlatText(0, 100));
}
