import { align } from './align.ts';
import type { Token } from './syntax.ts';

/**
 * Carries an edit over to the file's own spelling. `before` and `after` are the writer's text for a block as it
 * was and as it is; `source` is the file's text for it. What the edit did not touch is taken from `source`.
 * Where the file has text that the writer would not make, an edit next to it can be read in several ways, so
 * there are several results, the narrowest first. Only reading one back can tell whether it is right.
 */
export function* carryOver(
  source: readonly Token[],
  before: readonly Token[],
  after: readonly Token[],
): Generator<string> {
  const inSource = align(keysOf(before), keysOf(source));
  // Tokens are first matched by meaning, which ignores escapes that the writer would add or drop around the edit.
  // Most edits need none of those. After that they are matched by their exact text.
  yield* combine(source, before, after, inSource, align(keysOf(before), keysOf(after)));
  const inAfter = align(textsOf(before), textsOf(after));
  for (const reach of REACHES)
    yield* combine(source, before, after, inSource, widened(inAfter, after.length, reach));
}

/** How many tokens on each side of an edit are given up, in turn. An edit can change what its neighbours mean. */
const REACHES = [0, 1, 2, 4, 12, 40];

/** The alignment, with `reach` more tokens on each side of every edit counted as edited. */
function widened(partners: Int32Array, length: number, reach: number): Int32Array {
  const result = partners.slice();
  for (let index = 0; index <= partners.length && reach > 0; index++) {
    const isEdited = (partners[index] ?? length) !== (partners[index - 1] ?? -1) + 1;
    if (isEdited) result.fill(-1, Math.max(index - reach, 0), index + reach);
  }
  return result;
}

/**
 * A three-way merge. `inSource` and `inAfter` give each token of `before` its index in the other two, or -1. Tokens
 * that all three have cut them into stretches. An unedited stretch is the file's, and `resolve` spells an edited one
 * in up to three ways. The first result takes the first way in every stretch, the second the second, and so on.
 */
function combine(
  source: readonly Token[],
  before: readonly Token[],
  after: readonly Token[],
  inSource: Int32Array,
  inAfter: Int32Array,
): string[] {
  let results = ['', '', ''];
  let [sourceAt, beforeAt, afterAt] = [0, 0, 0];
  for (let index = 0; index <= before.length; index++) {
    const sourceEnd = inSource[index] ?? source.length;
    const afterEnd = inAfter[index] ?? after.length;
    if (sourceEnd < 0 || afterEnd < 0) continue;
    // At either end of the stretch, tokens that were not edited and are only spelled otherwise stay the file's.
    let [first, last] = [beforeAt, index];
    while (first < last && inAfter[first] === afterAt + first - beforeAt) first++;
    while (first < last && index - last < afterEnd && inAfter[last - 1] === afterEnd - (index - last) - 1)
      last--;
    const isUnedited = first === index && index - beforeAt === afterEnd - afterAt;
    if (first === last || (inSource[first] ?? -1) < 0) first = beforeAt;
    if (first === last || (inSource[last - 1] ?? -1) < 0) last = index;
    const from = first > beforeAt ? (inSource[first] ?? 0) : sourceAt;
    const to = last < index ? (inSource[last - 1] ?? 0) + 1 : sourceEnd;
    const own = join(source, from, to);
    const now = join(after, afterAt + first - beforeAt, afterEnd - (index - last));
    const ways = isUnedited
      ? [own]
      : resolve(
          own,
          join(before, first, last),
          now,
          unmatched(source, from, to, inSource.subarray(first, last)),
        );
    const [head, tail] = [join(source, sourceAt, from), join(source, to, sourceEnd + 1)];
    results = results.map((result, way) => result + head + (ways[way] ?? ways[0] ?? '') + tail);
    [sourceAt, beforeAt, afterAt] = [sourceEnd + 1, index + 1, afterEnd + 1];
  }
  return [...new Set(results)];
}

/** The file's own text at the two ends of a stretch, outside all that has a counterpart in the writer's. */
function unmatched(
  source: readonly Token[],
  from: number,
  to: number,
  partners: Int32Array,
): [string, string] | null {
  const [first = -1, last = -1] = [partners[0], partners.at(-1)];
  return first < 0 || last < 0 ? null : [join(source, from, first), join(source, last + 1, to)];
}

/** Ways to spell an edited stretch, which is `own` in the file, and for the writer `old` before and `now` after. */
function resolve(own: string, old: string, now: string, edges: [string, string] | null): string[] {
  if (old === now) return [now];
  if (old === '') return [now + own, own + now, now];
  if (edges) return [edges[0] + now + edges[1], edges[0] + now, now];
  // The two spell this stretch differently, but the edit may only have added to one of its ends.
  if (now.startsWith(old)) return [own + now.slice(old.length), now, now];
  if (now.endsWith(old)) return [now.slice(0, -old.length) + own, now, now];
  return [now];
}

function keysOf(tokens: readonly Token[]): string[] {
  return tokens.map(({ key }) => key);
}

function textsOf(tokens: readonly Token[]): string[] {
  return tokens.map(({ text }) => text);
}

function join(tokens: readonly Token[], from: number, to: number): string {
  return from === to ? '' : textsOf(tokens.slice(from, to)).join('');
}
