import type { ModelParent } from '../model/parent.ts';

const RTL_SCRIPTS = '\\p{sc=Hebrew}\\p{sc=Arabic}\\p{sc=Syriac}\\p{sc=Thaana}\\p{sc=Nko}';
const FIRST_LETTER_IS_RTL = new RegExp(`^\\P{L}*[${RTL_SCRIPTS}]`, 'u');
const RTL_LETTER = new RegExp(`[${RTL_SCRIPTS}]`, 'u');
const LTR_CHARACTER = new RegExp(`\\p{N}|(?![${RTL_SCRIPTS}])\\p{L}`, 'u');

/** A block runs the way it says, or else the way of its first letter. */
export function isRightToLeft(block: ModelParent): boolean {
  const direction = block.getAttribute('direction');
  return direction ? direction === 'rtl' : FIRST_LETTER_IS_RTL.test(block.getFlatText(0, 100));
}

/** Whether some of the block's text runs against the block. */
export function hasMixedDirections(block: ModelParent): boolean {
  return (isRightToLeft(block) ? LTR_CHARACTER : RTL_LETTER).test(block.getFlatText());
}
