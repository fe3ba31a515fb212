// Takes what was only copied out of a saved main part, so that reading it back costs as much as was rewritten.
import { TABLE_ROW } from '../../../../shared/features/table/names.ts';
import type { ModelElement } from '../../../../shared/model/element.ts';

/** An unchanged element, and the XML that the file has for it. */
export interface Copy {
  readonly element: ModelElement;
  readonly xml: string;
}

/** The body's blocks as they were written, before the part was mended. */
export interface WrittenBody {
  readonly xml: string;
  readonly copies: readonly Copy[];
  /** Where the blocks were put in the part. */
  readonly start: number;
}

export interface Abridged {
  readonly text: string;
  readonly omitted: ReadonlySet<ModelElement>;
}

/** How far mending may have moved a copy from its place after the one before. Past that, it is read back too. */
const MAX_DRIFT = 4096;

/** A copy that mending has changed is not found in the final `text`, and so stays in. */
export function abridge(text: string, body: WrittenBody): Abridged {
  const omitted = new Set<ModelElement>();
  const kept: string[] = [];
  let [passedInBody, passedInText, shift] = [0, 0, body.start];
  const isUnmended = standsAt(text, body.xml, body.start);
  for (const { element, xml } of body.copies) {
    const placeInBody = standsAt(body.xml, xml, passedInBody)
      ? passedInBody
      : body.xml.indexOf(xml, passedInBody);
    passedInBody = placeInBody + xml.length;
    const place = isUnmended ? placeInBody + shift : findNear(text, xml, placeInBody + shift, passedInText);
    if (place === undefined) continue;
    const between = text.slice(passedInText, place);
    // Cells and containers need a paragraph, so an empty one stands for each run of blocks.
    if (between.trim() !== '') kept.push(between, element.name === TABLE_ROW ? '' : '<w:p/>');
    omitted.add(element);
    passedInText = place + xml.length;
    shift = place - placeInBody;
  }
  return { text: kept.join('') + text.slice(passedInText), omitted };
}

function findNear(text: string, xml: string, expected: number, earliest: number): number | undefined {
  if (expected >= earliest && standsAt(text, xml, expected)) return expected;
  const from = Math.max(expected - MAX_DRIFT, earliest);
  const offset = text.slice(from, expected + MAX_DRIFT + xml.length).indexOf(xml);
  return offset < 0 ? undefined : from + offset;
}

/** V8 compares two whole strings many times faster than it runs `startsWith`. */
function standsAt(text: string, xml: string, place: number): boolean {
  return text.slice(place, place + xml.length) === xml;
}
