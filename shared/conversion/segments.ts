import type { ModelParent } from '../model/parent.ts';
import type { ViewAttributeElement } from '../view/attribute-element.ts';
import type { ViewWriter } from '../view/writer.ts';

/** Part of a block's text, and the element to put round it. */
export interface MarkedSpan {
  readonly from: number;
  readonly to: number;
  readonly wrapper: ViewAttributeElement;
}

const LONG_BLOCK = 40_000;
const [SHORTEST, LONGEST] = [3000, 9000];
/** A space is a place to cut when this many bits of the hash of the text before it are zero. */
const RARITY = 7;
const SPACE = 32;

/**
 * A browser lays out a whole block for every key, so one of many pages is shown in segments, each a box of its
 * own. The cuts go by the words beside them and not by offsets, which keeps them where they are during typing.
 */
export function findSegments(block: ModelParent, writer: ViewWriter): MarkedSpan[] {
  if (block.maxOffset < LONG_BLOCK) return [];
  const text = block.getFlatText();
  const segments: MarkedSpan[] = [];
  for (let from = 0, to; from < text.length; from = to) {
    to = findCut(text, from);
    const wrapper = writer.createAttributeElement(
      'span',
      { 'data-segment': '' },
      { id: `segment ${segments.length}`, priority: 0 },
    );
    segments.push({ from, to, wrapper });
  }
  return segments;
}

function findCut(text: string, from: number): number {
  if (text.length - from < 2 * SHORTEST) return text.length;
  const limit = Math.min(from + LONGEST, text.length);
  let cut = limit - Number(/[\uDC00-\uDFFF]/.test(text.charAt(limit)));
  const part = text.slice(from + SHORTEST, limit);
  let hash = 0;
  for (let index = 0; index < part.length; index++) {
    const code = part.charCodeAt(index);
    // Each character has been shifted out after 32 more.
    hash = ((hash << 1) + Math.imul(code, 0x9e3779b1)) | 0;
    if (code !== SPACE || index < 32) continue;
    cut = from + SHORTEST + index + 1;
    if (hash >>> (32 - RARITY) === 0) break;
  }
  return cut;
}
