// A parsed tree as lines of JSON: runs of the root's children, and last the rest. A large one leaves its worker so,
// which is several times faster than cloning it, lets main take one piece at a time, and can go on to a window as it
// is. The same lines are the journal's copy of the tree, and their hash is the tree's fingerprint.
import type { NodeJSON } from '../../../shared/model/element.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { hashOfParts } from '../../files/hash.ts';
import type { ReadResult } from '../../formats/format.ts';

const BLOCKS_PER_PIECE = 500;

/**
 * Raise this when an element or attribute keeps its name but changes its meaning. No fingerprint then matches one of
 * an earlier release, whose recorded edits may use it.
 */
const MODEL_VERSION = 1;

export interface Parsed extends ReadResult {
  /** Given where it would be slow to work out later. */
  readonly fingerprint?: string;
}

const fingerprints = new WeakMap<Snapshot, string>();

/** Equal for two parses only if they gave the same tree, with the same origins. */
export function fingerprintOf({ snapshot, fingerprint }: Pick<Parsed, 'snapshot' | 'fingerprint'>): string {
  const hash = fingerprint ?? fingerprints.get(snapshot) ?? hashOfParts(linesOf(snapshot));
  fingerprints.set(snapshot, hash);
  return hash;
}

export function* linesOf(snapshot: Snapshot): Generator<string> {
  yield* piecesOf(snapshot);
  yield lastLineOf(snapshot);
}

export function snapshotFromLines(text: string): Snapshot {
  const lines = text.trimEnd().split('\n');
  const { root, markers } = JSON.parse(lines.pop() ?? '') as Snapshot;
  return { root: { ...root, children: lines.flatMap((line) => JSON.parse(line) as NodeJSON[]) }, markers };
}

/** The pieces, and last all the rest, whose root is emptied of its children. */
export function* takeApart(parsed: ReadResult): Generator<string | Parsed> {
  const pieces: string[] = [];
  for (const piece of piecesOf(parsed.snapshot)) {
    pieces.push(piece);
    yield piece;
  }
  // Main is still busy with the pieces, so it does not wait for this.
  const fingerprint = hashOfParts([...pieces, lastLineOf(parsed.snapshot)]);
  childrenOf(parsed).length = 0;
  yield { ...parsed, fingerprint };
}

/** The root is filled in place, because the source may hold the same object. */
export function putTogether(rest: Parsed, blocks: readonly NodeJSON[]): Parsed {
  const children = childrenOf(rest);
  for (const block of blocks) children.push(block);
  return rest;
}

function* piecesOf({ root: { children = [] } }: Snapshot): Generator<string> {
  for (let from = 0; from < children.length; from += BLOCKS_PER_PIECE)
    yield `${JSON.stringify(children.slice(from, from + BLOCKS_PER_PIECE))}\n`;
}

function lastLineOf({ root, markers }: Snapshot): string {
  return `${JSON.stringify({ model: MODEL_VERSION, root: { ...root, children: undefined }, markers })}\n`;
}

function childrenOf({ snapshot }: ReadResult): NodeJSON[] {
  return (snapshot.root.children ?? []) as NodeJSON[];
}
