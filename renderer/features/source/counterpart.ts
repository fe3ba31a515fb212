// The page and the source have the same words in the same order, but for markup. That is enough to find a place of
// one in the other, in any format and whatever was edited since the file was read.

const WORD = /[\p{L}\p{N}\p{M}]+/gu;
/** The punctuation and spaces up to the next word on the line, with any tags among them. */
const AFTER_WORD = /^(?:<[^<>]*>|[^\p{L}\p{N}\n])*/u;

/** A run of words, by their indexes. `to` is not in it. */
interface Stretch {
  readonly from: number;
  readonly to: number;
}

export class Words {
  readonly words: string[] = [];
  readonly starts: number[] = [];

  constructor(readonly text: string) {
    for (const { 0: word, index } of text.matchAll(WORD)) {
      this.words.push(word);
      this.starts.push(index);
    }
  }

  endOf(index: number): number {
    return (this.starts[index] ?? 0) + (this.words[index]?.length ?? 0);
  }

  /** Where each word of the stretch stands in it. */
  placesIn({ from, to }: Stretch): Map<string, number[]> {
    const places = new Map<string, number[]>();
    this.words.slice(from, to).forEach((word, step) => {
      if (!places.get(word)?.push(from + step)) places.set(word, [from + step]);
    });
    return places;
  }
}

/** The offset in `other` that answers to this one in `own`. From markup it gives the end of the word before. */
export function counterpartOf(own: Words, offset: number, other: Words): number {
  const [index, found] = pairAt(own, wordAt(own, offset), other);
  if (index < 0) return 0;
  const [start, otherStart] = [own.starts[index] ?? 0, other.starts[found] ?? 0];
  if (offset <= own.endOf(index)) return otherStart + Math.max(offset - start, 0);
  const gap = AFTER_WORD.exec(other.text.slice(other.endOf(found)))?.[0] ?? '';
  let passed = 0;
  for (const character of own.text.slice(own.endOf(index), offset))
    passed = gap.indexOf(character, passed) + 1 || passed;
  return other.endOf(found) + passed;
}

/** The word that the offset is in, or else the one before it, unless that is on an earlier line and the next is not. */
function wordAt({ text, starts }: Words, offset: number): number {
  const before = starts.findLastIndex((start) => start <= offset);
  const startsLine = before < 0 || text.slice(starts[before], offset).includes('\n');
  const next = starts[before + 1];
  return startsLine && next !== undefined && !text.slice(offset, next).includes('\n') ? before + 1 : before;
}

/**
 * A word that two stretches have equally often is paired in order. The nearest pairs on both sides of the sought word
 * make the stretches shorter, and so more words pair. Failing that, it gives the pair before the last stretches, or -1.
 */
function pairAt(own: Words, index: number, other: Words): [own: number, other: number] {
  if (index < 0) return [-1, -1];
  let here: Stretch = { from: 0, to: own.words.length };
  let there: Stretch = { from: 0, to: other.words.length };
  for (;;) {
    const [places, otherPlaces] = [own.placesIn(here), other.placesIn(there)];
    const partnerOf = (at: number): number | undefined => {
      const [ours, theirs] = [places, otherPlaces].map((all) => all.get(own.words[at] ?? '') ?? []);
      return ours?.length === theirs?.length ? theirs?.[ours?.indexOf(at) ?? 0] : undefined;
    };
    const partner = partnerOf(index);
    if (partner !== undefined) return [index, partner];

    let [before, after] = [index, index];
    while (before >= here.from && partnerOf(before) === undefined) before--;
    while (after < here.to && partnerOf(after) === undefined) after++;
    if (before < here.from && after === here.to) {
      const guess = otherPlaces.get(own.words[index] ?? '')?.[0];
      return guess === undefined ? [here.from - 1, there.from - 1] : [index, guess];
    }
    there = {
      from: before < here.from ? there.from : (partnerOf(before) ?? 0) + 1,
      to: after === here.to ? there.to : (partnerOf(after) ?? 0),
    };
    here = { from: before + 1, to: after };
  }
}
