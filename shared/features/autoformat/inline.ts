import type { EditResult } from '../../editing/regions.ts';
import type { ModelElement } from '../../model/element.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import type { AttributeName } from '../../names.ts';
import type { Region } from '../../selection/region.ts';
import { hrefOfBareAddress } from '../link/bare-address.ts';
import { MATH_INLINE } from '../math/names.ts';

const LONGEST_SPAN = 300;

/** By attribute: the opening mark, and the text that it holds. */
const TEXT_FORMATS: readonly (readonly [key: AttributeName, pattern: RegExp])[] = [
  ['code', /(?<!`)(`)([^`]+)`$/],
  ['bold', /(?<![*\\])(\*\*)([^*\s](?:[^*]*[^*\s])?)\*\*$/],
  ['bold', /(?<![\p{L}\p{N}_\\])(__)([^_\s](?:[^_]*[^_\s])?)__$/u],
  ['italic', /(?<![\p{L}\p{N}*\\])(\*)([^*\s](?:[^*]*[^*\s])?)\*$/u],
  ['italic', /(?<![\p{L}\p{N}_\\])(_)([^_\s](?:[^_]*[^_\s])?)_$/u],
  ['strikethrough', /(~~)([^~\s](?:[^~]*[^~\s])?)~~$/],
  ['highlight', /(==)([^=\s](?:[^=]*[^=\s])?)==$/],
];

const LINK = /(?<![!\\])\[([^[\]]+)\]\(([^\s()]+)\)$/;
/** A sum of money starts with a digit, and a formula seldom does. */
const FORMULA = /(?<![\p{L}\p{N}$\\])\$([^\s\d$](?:[^$]*[^\s$])?)\$$/u;
/** Punctuation after an address belongs to the sentence. */
const ADDRESS =
  /(?<!\S)((?:https?:\/\/|www\.|[\w.+-]+@(?=\S+\.[a-zA-Z]{2}))[^\s<>\uFFFC]*[^\s<>\uFFFC.,:;!?'")\]*_~])[.,:;!?]* ?$/;

export function formatText(
  writer: ModelWriter,
  { head }: Region,
  block: ModelElement,
): EditResult | undefined {
  if (!/[*_`~=]/.test(block.getFlatText(head.offset - 1, head.offset))) return undefined;
  const typed = block.getFlatText(head.offset - LONGEST_SPAN, head.offset);
  for (const [key, pattern] of TEXT_FORMATS) {
    const [all, mark, text] = pattern.exec(typed) ?? [];
    if (!all || !mark || !text) continue;
    const start = head.offset - all.length;
    const isLiteral = [start, head.offset - 1].some((offset) =>
      block.getChildAtOffset(offset)?.hasAttribute('code'),
    );
    if (
      isLiteral ||
      (key !== 'code' && isInOpenCode(typed)) ||
      !writer.model.schema.checkAttribute([block, '$text'], key)
    )
      continue;
    writer.remove(ModelRange.in(block, head.offset - mark.length, head.offset));
    writer.remove(ModelRange.in(block, start, start + mark.length));
    writer.setAttribute(key, true, ModelRange.in(block, start, start + text.length));
    return ModelPosition.at(block, start + text.length);
  }
  return undefined;
}

export function formatLink(
  writer: ModelWriter,
  { head }: Region,
  block: ModelElement,
): EditResult | undefined {
  const [all, text, href] = matchPlainText(writer, head, ')', LINK) ?? [];
  if (!all || !text) return undefined;
  const start = head.offset - all.length;
  writer.remove(ModelRange.in(block, start + 1 + text.length, head.offset));
  writer.remove(ModelRange.in(block, start, start + 1));
  writer.setAttribute('linkHref', href, ModelRange.in(block, start, start + text.length));
  return ModelPosition.at(block, start + text.length);
}

export function formatFormula(
  writer: ModelWriter,
  { head }: Region,
  block: ModelElement,
): EditResult | undefined {
  const [all, tex] = matchPlainText(writer, head, '$', FORMULA) ?? [];
  if (!all || !tex) return undefined;
  const start = head.offset - all.length;
  writer.remove(ModelRange.in(block, start, head.offset));
  return ModelPosition.after(writer.insertElement(MATH_INLINE, { tex }, block, start));
}

/** Links the address that ends at the caret, or at the space before it. Returns whether there was one. */
export function linkAddress(writer: ModelWriter, head: ModelPosition, ending: '' | ' '): boolean {
  const [all, text = ''] = matchPlainText(writer, head, ending, ADDRESS) ?? [];
  const href = /^https?:/.test(text) ? text : hrefOfBareAddress(text);
  if (!all || !href) return false;
  const start = head.getShiftedBy(-all.length);
  writer.setAttribute('linkHref', href, new ModelRange(start, start.getShiftedBy(text.length)));
  return true;
}

/** Matches the text before the caret, unless that is code or a link. */
function matchPlainText(
  writer: ModelWriter,
  { parent, offset }: ModelPosition,
  ending: string,
  pattern: RegExp,
): RegExpExecArray | null {
  if (parent.getFlatText(offset - ending.length, offset) !== ending) return null;
  const typed = parent.getFlatText(offset - LONGEST_SPAN, offset);
  const match = pattern.exec(typed);
  if (!match || isInOpenCode(typed) || !writer.model.schema.checkAttribute([parent, '$text'], 'linkHref'))
    return null;
  const nodes = parent.sliceByOffset(offset - match[0].length, offset);
  return nodes.every(
    (node) => node.is('$text') && !node.hasAttribute('code') && !node.hasAttribute('linkHref'),
  )
    ? match
    : null;
}

function isInOpenCode(typed: string): boolean {
  return typed.split('`').length % 2 === 0;
}
