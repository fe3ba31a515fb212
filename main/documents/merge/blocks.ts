// Three-way merges of models. Origins in the result are those of `theirs`.
import { jsonEquals, type JsonValue } from '../../../shared/json.ts';
import type { Attributes } from '../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import { appendNode, plainTextOf } from '../../../shared/model/node-json.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { keysOf } from '../../../shared/records.ts';
import { pinMarkers, unpinMarkers } from './pinned-markers.ts';
import {
  changedSide,
  Conflict,
  mapSides,
  mergeSequences,
  nullOnConflict,
  zipSides,
  type Sides,
} from './sequences.ts';

/** For two people's changes. Null when both changed one block in different ways. */
export function mergeSnapshots(snapshots: Sides<Snapshot>): Snapshot | null {
  return nullOnConflict(() => new BlockMerger({ carries: false }).mergeDocument(snapshots));
}

/**
 * For one person's edits, where `theirs` is another reading of what `base` shows. The edits are made again on it, word
 * by word. Where that cannot be done, my version of the block stands. Null when there are too many differences.
 */
export function carryEdits(snapshots: Sides<Snapshot>): Snapshot | null {
  return nullOnConflict(() => new BlockMerger({ carries: true }).mergeDocument(snapshots));
}

class BlockMerger {
  private readonly carries: boolean;

  constructor({ carries }: { carries: boolean }) {
    this.carries = carries;
  }

  mergeDocument(snapshots: Sides<Snapshot>): Snapshot {
    const root = this.mergeElement(mapSides(snapshots, pinMarkers));
    return unpinMarkers(root, [...snapshots.theirs.markers, ...snapshots.mine.markers]);
  }

  private mergeElement(elements: Sides<ElementJSON>): ElementJSON {
    const children = mapSides(elements, (element) => element.children ?? []);
    const holdsBlocks = everySide(children, (nodes) => nodes.length > 0 && nodes.every(isElement));
    if (!holdsBlocks && !this.carries) throw new Conflict();
    return {
      name: this.mergeValue(mapSides(elements, ({ name }) => name)),
      attributes: this.mergeAttributes(mapSides(elements, ({ attributes = {} }) => attributes)),
      children: holdsBlocks ? this.mergeBlocks(children) : mergeWords(children),
      origin: elements.theirs.origin,
    };
  }

  private mergeBlocks(blocks: Sides<readonly NodeJSON[]>): NodeJSON[] {
    return mergeSequences(blocks, {
      keyOf,
      // Another reading may describe every block otherwise, but its words are still the same.
      likenessOf: this.carries ? (node) => plainTextOf(node).trim() || keyOf(node) : keyOf,
      mergeStretch: (stretch) => this.mergeStretch(stretch),
    });
  }

  private mergeStretch(stretch: Sides<NodeJSON[]>): NodeJSON[] {
    const { mine, theirs } = stretch;
    const changed = changedSide(stretch, keyOfAll);
    if (changed === theirs) return theirs;
    const pairs = zipSides(stretch);
    if (pairs) return pairs.map((nodes) => this.mergeBlock(nodes));
    if (!changed && !this.carries) throw new Conflict();
    return withOriginsOfAll(mine, theirs);
  }

  private mergeBlock(nodes: Sides<NodeJSON>): NodeJSON {
    const { base, mine, theirs } = nodes;
    const changed = changedSide(nodes, keyOf);
    if (changed) return changed === theirs ? theirs : withOriginsOf(mine, theirs);
    if (!isElement(base) || !isElement(mine) || !isElement(theirs)) throw new Conflict();
    const merge = (): ElementJSON => this.mergeElement({ base, mine, theirs });
    return this.carries ? (nullOnConflict(merge) ?? withOriginsOf(mine, theirs)) : merge();
  }

  private mergeAttributes(attributes: Sides<Attributes>): Attributes {
    return Object.fromEntries(
      keysOf({ ...attributes.mine, ...attributes.theirs }).flatMap((key) => {
        const value = this.mergeValue(mapSides(attributes, (each) => each[key]));
        return value === undefined ? [] : [[key, value]];
      }),
    );
  }

  private mergeValue<Value extends JsonValue | undefined>({ base, mine, theirs }: Sides<Value>): Value {
    if (jsonEquals(mine, base) || jsonEquals(mine, theirs)) return theirs;
    if (jsonEquals(theirs, base) || this.carries) return mine;
    throw new Conflict();
  }
}

function mergeWords(contents: Sides<readonly NodeJSON[]>): NodeJSON[] {
  const sides = mapSides(contents, (nodes) => nodes.flatMap(wordsOf));
  // A file may not keep a space at the end of a block. That is no deletion: what I typed after the space needs it.
  while (isSpace(sides.base.at(-1)) && !isSpace(sides.theirs.at(-1))) sides.base.pop();
  const words = mergeSequences(sides, {
    keyOf,
    mergeStretch(stretch) {
      const changed = changedSide(stretch, keyOfAll);
      if (!changed) throw new Conflict();
      return changed === stretch.theirs ? changed : withOriginsOfAll(changed, []);
    },
  });
  const nodes: NodeJSON[] = [];
  for (const word of words) appendNode(nodes, word);
  return nodes;
}

function wordsOf(node: NodeJSON): NodeJSON[] {
  if (isElement(node)) return [node];
  return Array.from(node.data.matchAll(/[\p{L}\p{N}]+|[^]/gu), ([data]) => ({ ...node, data }));
}

function isSpace(word: NodeJSON | undefined): boolean {
  return word !== undefined && !isElement(word) && word.data.trim() === '';
}

function isElement(node: NodeJSON | undefined): node is ElementJSON {
  return node !== undefined && 'name' in node;
}

function everySide<Value>({ base, mine, theirs }: Sides<Value>, holds: (value: Value) => boolean): boolean {
  return [base, mine, theirs].every(holds);
}

function keyOf(node: NodeJSON): string {
  const attributes = JSON.stringify(
    Object.entries(node.attributes ?? {}).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  if (!isElement(node)) return attributes + JSON.stringify(node.data);
  return `<${node.name}${attributes}${keyOfAll(node.children ?? [])}>`;
}

function keyOfAll(nodes: readonly NodeJSON[]): string {
  return nodes.map(keyOf).join('');
}

/** Ties my version of a block to its place in their file, so that saving it is still a narrow rewrite. */
function withOriginsOf(mine: NodeJSON, theirs: NodeJSON | undefined): NodeJSON {
  if (!isElement(mine)) return mine;
  const twin = isElement(theirs) && theirs.name === mine.name ? theirs : undefined;
  const children = mine.children && withOriginsOfAll(mine.children, twin?.children ?? []);
  return { ...mine, children, origin: twin?.origin };
}

/** Rows of one length pair off in order. Otherwise a block's twin is the first that starts or ends with its text. */
function withOriginsOfAll(mine: readonly NodeJSON[], theirs: readonly NodeJSON[]): NodeJSON[] {
  if (mine.length === theirs.length) return mine.map((node, index) => withOriginsOf(node, theirs[index]));
  const candidates = theirs.filter(isElement).map((node) => ({ node, text: plainTextOf(node) }));
  return mine.map((node) => {
    const text = plainTextOf(node);
    const index = isElement(node) ? candidates.findIndex((other) => sharesAnEnd(text, other.text)) : -1;
    return withOriginsOf(node, candidates.splice(0, index + 1).at(-1)?.node);
  });
}

/** How much of its text a block must share with another to count as a version of it. */
const SHARED_CHARACTERS = 12;

function sharesAnEnd(text: string, other: string): boolean {
  if (text === '') return other === '';
  return other.startsWith(text.slice(0, SHARED_CHARACTERS)) || other.endsWith(text.slice(-SHARED_CHARACTERS));
}
