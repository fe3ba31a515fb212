// A three-way merge of documents, block by block.
import { diffArrays } from 'diff';
import type { JsonValue } from '../../shared/json.ts';
import { jsonEquals } from '../../shared/json.ts';
import type { Attributes } from '../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../shared/model/element.ts';
import type { Snapshot } from '../../shared/model/snapshot.ts';
import { pinMarkers, unpinMarkers } from './pinned-markers.ts';

/** Past this many differing blocks a merge would stall main, and the user is asked instead. */
const MAX_DIFFERENCES = 3000;

class Conflict extends Error {}

/** One side put `nodes` in place of the base's `from` to `to`. */
interface Change {
  readonly side: 'mine' | 'theirs';
  readonly from: number;
  to: number;
  readonly nodes: NodeJSON[];
}

/** Null when both sides changed one block in different ways. Origins in the result are those of `theirs`. */
export function mergeSnapshots(base: Snapshot, mine: Snapshot, theirs: Snapshot): Snapshot | null {
  try {
    const root = mergeElement(pinMarkers(base), pinMarkers(mine), pinMarkers(theirs));
    return unpinMarkers(root, [...theirs.markers, ...mine.markers]);
  } catch (error) {
    if (error instanceof Conflict) return null;
    throw error;
  }
}

const isElement = (node: NodeJSON | undefined): node is ElementJSON => node !== undefined && 'name' in node;

function keyOf(node: NodeJSON): string {
  const attributes = JSON.stringify(
    Object.entries(node.attributes ?? {}).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  if (!isElement(node)) return attributes + JSON.stringify(node.data);
  return `<${node.name}${attributes}${(node.children ?? []).map(keyOf).join('')}>`;
}

function mergeNode(base: NodeJSON, mine: NodeJSON, theirs: NodeJSON): NodeJSON {
  const [baseKey, myKey, theirKey] = [base, mine, theirs].map(keyOf);
  if (myKey === baseKey || myKey === theirKey) return theirs;
  if (theirKey === baseKey) return withOriginsOf(mine, theirs);
  if (isContainer(base) && isContainer(mine) && isContainer(theirs)) return mergeElement(base, mine, theirs);
  throw new Conflict();
}

function isContainer(node: NodeJSON): node is ElementJSON {
  return isElement(node) && (node.children?.every(isElement) ?? false);
}

function mergeElement(base: ElementJSON, mine: ElementJSON, theirs: ElementJSON): ElementJSON {
  return {
    name: mergeValue(base.name, mine.name, theirs.name),
    attributes: mergeAttributes(base.attributes, mine.attributes, theirs.attributes),
    children: mergeChildren(base.children ?? [], mine.children ?? [], theirs.children ?? []),
    origin: theirs.origin,
  };
}

function mergeValue<Value extends JsonValue | undefined>(base: Value, mine: Value, theirs: Value): Value {
  if (jsonEquals(mine, base) || jsonEquals(mine, theirs)) return theirs;
  if (jsonEquals(theirs, base)) return mine;
  throw new Conflict();
}

function mergeAttributes(base: Attributes = {}, mine: Attributes = {}, theirs: Attributes = {}): Attributes {
  return Object.fromEntries(
    Object.keys({ ...mine, ...theirs }).flatMap((key) => {
      const value = mergeValue(base[key], mine[key], theirs[key]);
      return value === undefined ? [] : [[key, value]];
    }),
  );
}

function mergeChildren(
  base: readonly NodeJSON[],
  mine: readonly NodeJSON[],
  theirs: readonly NodeJSON[],
): NodeJSON[] {
  const baseKeys = base.map(keyOf);
  const my = compare(baseKeys, mine, 'mine');
  const their = compare(baseKeys, theirs, 'theirs');
  const changes = [...my.changes, ...their.changes].sort((a, b) => a.from - b.from || a.to - b.to);
  const runs: NodeJSON[][] = [];
  const kept = (from: number, to: number): NodeJSON[] => their.kept.slice(from, to).filter((node) => !!node);
  let done = 0;
  for (const group of groupOverlapping(changes)) {
    const from = Math.min(...group.map((change) => change.from));
    const to = Math.max(...group.map((change) => change.to));
    const sideOf = (side: Change['side'], untouched: readonly (NodeJSON | undefined)[]): NodeJSON[] =>
      applyChanges(
        untouched,
        from,
        to,
        group.filter((change) => change.side === side),
      );
    runs.push(
      kept(done, from),
      mergeRun(base.slice(from, to), sideOf('mine', my.kept), sideOf('theirs', their.kept)),
    );
    done = to;
  }
  return [...runs, kept(done, base.length)].flat();
}

function mergeRun(base: NodeJSON[], mine: NodeJSON[], theirs: NodeJSON[]): NodeJSON[] {
  const [baseKey, myKey, theirKey] = [base, mine, theirs].map((run) => run.map(keyOf).join());
  if (myKey === baseKey || myKey === theirKey) return theirs;
  const isAligned = mine.length === theirs.length;
  if (theirKey === baseKey)
    return mine.map((node, index) => withOriginsOf(node, isAligned ? theirs[index] : undefined));
  if (!isAligned || mine.length !== base.length) throw new Conflict();
  return base.map((node, index) => mergeNode(node, mine[index] ?? node, theirs[index] ?? node));
}

/** One side's changes, and its own node for each of the base's that it kept. */
function compare(
  baseKeys: string[],
  nodes: readonly NodeJSON[],
  side: Change['side'],
): { changes: Change[]; kept: (NodeJSON | undefined)[] } {
  const parts = diffArrays(baseKeys, nodes.map(keyOf), { maxEditLength: MAX_DIFFERENCES });
  if (!parts) throw new Conflict();
  const changes: Change[] = [];
  const kept: (NodeJSON | undefined)[] = [];
  let next = 0;
  for (const { added, removed, count } of parts) {
    const taken = removed ? [] : nodes.slice(next, (next += count));
    if (!added && !removed) {
      for (const node of taken) kept.push(node);
      continue;
    }
    let change = changes.at(-1);
    if (change?.to !== kept.length)
      changes.push((change = { side, from: kept.length, to: kept.length, nodes: [] }));
    change.nodes.push(...taken);
    if (removed) change.to = kept.length += count;
  }
  return { changes, kept };
}

/** Changes to neighbouring blocks stay apart. Two insertions at one place overlap: their order is unknown. */
function groupOverlapping(changes: readonly Change[]): Change[][] {
  const groups: Change[][] = [];
  let end = -1;
  for (const change of changes) {
    const group = groups.at(-1);
    const isSecondInsertion = change.to === end && group?.at(-1)?.from === end;
    if (group && (change.from < end || isSecondInsertion)) group.push(change);
    else groups.push([change]);
    end = Math.max(end, change.to);
  }
  return groups;
}

function applyChanges(
  kept: readonly (NodeJSON | undefined)[],
  from: number,
  to: number,
  changes: readonly Change[],
): NodeJSON[] {
  let done = from;
  const changed = changes.flatMap((change) => {
    const before = kept.slice(done, change.from);
    done = change.to;
    return [...before, ...change.nodes];
  });
  return [...changed, ...kept.slice(done, to)].filter((node) => !!node);
}

/** Ties my version of a block to its place in their file, so that saving it is still a narrow rewrite. */
function withOriginsOf(mine: NodeJSON, theirs: NodeJSON | undefined): NodeJSON {
  if (!isElement(mine)) return mine;
  const twin = isElement(theirs) && theirs.name === mine.name ? theirs : undefined;
  const twins = twin?.children?.length === mine.children?.length ? twin?.children : undefined;
  const children = mine.children?.map((child, index) => withOriginsOf(child, twins?.[index]));
  return { ...mine, children, origin: twin?.origin };
}
