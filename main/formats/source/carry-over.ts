import { align } from './align.ts';
import type { Token } from './syntax.ts';

/**
 * Carries an edit over to the file's own spelling. `before` and `after` are the writer's text for a block as it
 * was and as it is; `source` is the file's text for it. What the edit did not touch is taken from `source`.
 * Where the file has text that the writer would not make, an edit next to it can be read in several ways, so
 * there are several results, the narrowest first. Only reading one back can tell whether it is right.
 */
export function carryOver(source: readonly Token[], before: readonly Token[], after: readonly Token[]): string[] {
  const inSource = align(keysOf(before), keysOf(source));
  const inAfter = align(textsOf(before), textsOf(after));
  const results = ['', '', ''];
  let [sourceAt, beforeAt, afterAt] = [0, 0, 0];
  for (let index = 0; index <= before.length; index++) {
    const sourceEnd = inSource[index] ?? source.length;
    const afterEnd = inAfter[index] ?? after.length;
    if (sourceEnd < 0 || afterEnd < 0) continue;
    const own = join(source, sourceAt, sourceEnd);
    const old = join(before, beforeAt, index);
    const now = join(after, afterAt, afterEnd);
    const shared = source[sourceEnd]?.text ?? '';
    const ways = old === now ? [own] : resolve(own, old, now, unmatched(source, sourceAt, sourceEnd, inSource.subarray(beforeAt, index)));
    results.forEach((result, way) => (results[way] = result + (ways[way] ?? ways[0] ?? '') + shared));
    [sourceAt, beforeAt, afterAt] = [sourceEnd + 1, index + 1, afterEnd + 1];
  }
  return [...new Set(results)];
}

/** The file's own text at the two ends of a stretch, outside all that has a counterpart in the writer's. */
function unmatched(source: readonly Token[], from: number, to: number, partners: Int32Array): [string, string] | null {
  const [first = -1, last = -1] = [partners[0], partners.at(-1)];
  return first < 0 || last < 0 ? null : [join(source, from, first), join(source, last + 1, to)];
}

function resolve(own: string, old: string, now: string, edges: [string, string] | null): string[] {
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
