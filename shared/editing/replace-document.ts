import { diffArrays } from 'diff';
import { ModelElement } from '../model/element.ts';
import type { ModelChild } from '../model/node.ts';
import { jsonEquals } from '../json.ts';
import { ModelRange } from '../model/range.ts';
import type { Snapshot } from '../model/snapshot.ts';
import { ModelPosition } from '../model/position.ts';
import type { ModelWriter } from '../model/writer.ts';
import { PARAGRAPH } from '../schema/definitions.ts';

/** Past this many differences among siblings, all between the first and the last is replaced. */
const MAX_DIFFERENCES = 1000;

interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly newFrom: number;
  readonly newTo: number;
}

/** Makes the document equal the snapshot by changing only what differs, so that positions in the rest stay. */
export function replaceDocument(writer: ModelWriter, { root, markers }: Snapshot): void {
  const { model } = writer;
  const wanted = ModelElement.fromJSON(root);
  if (wanted.isEmpty) wanted.appendChild(new ModelElement(PARAGRAPH));
  patchElement(writer, model.root, wanted);

  const names = new Set(markers.map(({ name }) => name));
  for (const { name } of [...model.markers]) if (!names.has(name)) writer.removeMarker(name);
  for (const { name, data, ...json } of markers) {
    const range = ModelRange.fromJSON(json, model.root);
    const old = model.markers.get(name);
    if (!old) writer.addMarker(name, { range, data });
    else if (!old.getRange().isEqual(range) || !jsonEquals(old.data, data))
      writer.updateMarker(name, { range, data });
  }
}

function patchElement(writer: ModelWriter, element: ModelElement, wanted: ModelElement): void {
  if (element.parent) writer.rename(element, wanted.name);
  for (const key of [...element.getAttributeKeys()])
    if (!wanted.hasAttribute(key)) writer.removeAttribute(key, element);
  writer.setAttributes(wanted.attributes, element);
  if (writer.model.schema.holdsText(element)) patchText(writer, element, wanted);
  else patchBlocks(writer, element, wanted.removeChildren());
}

function patchBlocks(writer: ModelWriter, parent: ModelElement, wanted: readonly ModelChild[]): void {
  const { schema } = writer.model;
  const blocks = parent.getChildren();
  for (const { from, to, newFrom, newTo } of findHunks(
    blocks.map(describe),
    wanted.map(describe),
  ).reverse()) {
    let paired = 0;
    for (; from + paired < to && newFrom + paired < newTo; paired++) {
      const [old, next] = [blocks[from + paired], wanted[newFrom + paired]];
      if (!old?.is('element') || !next?.is('element')) break;
      if (old.name !== next.name && !(schema.holdsText(old) && schema.holdsText(next))) break;
      patchElement(writer, old, next);
    }
    writer.insert(wanted.slice(newFrom + paired, newTo), parent, to);
    writer.remove(ModelRange.in(parent, from + paired, to));
  }
}

function patchText(writer: ModelWriter, block: ModelElement, wanted: ModelElement): void {
  const [before = [], after = []] = [block, wanted].map((parent) =>
    parent.getChildren().flatMap(describeWords),
  );
  const offsetOf = (words: readonly Word[], index: number): number =>
    words.slice(0, index).reduce((sum, { size }) => sum + size, 0);
  const hunks = findHunks(
    before.map(({ key }) => key),
    after.map(({ key }) => key),
  );
  for (const { from, to, newFrom, newTo } of hunks.reverse()) {
    const nodes = wanted.sliceByOffset(offsetOf(after, newFrom), offsetOf(after, newTo));
    const range = ModelRange.in(block, offsetOf(before, from), offsetOf(before, to));
    writer.insert(
      nodes.map((node) => node.clone()),
      ModelPosition.at(block, range.end.offset),
    );
    writer.remove(range);
  }
}

interface Word {
  readonly key: string;
  readonly size: number;
}

function describeWords(node: ModelChild): Word[] {
  if (node.is('element')) return [{ key: describe(node), size: 1 }];
  const attributes = describeAttributes(node);
  return (node.data.match(/[\p{L}\p{N}]+|[^]/gu) ?? []).map((word) => ({
    key: attributes + word,
    size: word.length,
  }));
}

function describe(node: ModelChild): string {
  const content = node.is('element') ? node.getChildren().map(describe).join() : JSON.stringify(node.data);
  return `${node.name}${describeAttributes(node)}(${content})`;
}

function describeAttributes(node: ModelChild): string {
  return JSON.stringify([...node.getAttributes()].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function findHunks(before: readonly string[], after: readonly string[]): Hunk[] {
  const parts = diffArrays([...before], [...after], { maxEditLength: MAX_DIFFERENCES });
  if (!parts) return [{ from: 0, to: before.length, newFrom: 0, newTo: after.length }];
  const hunks: Hunk[] = [];
  let [to, newTo] = [0, 0];
  for (const { added, removed, count } of parts) {
    const last = hunks.at(-1);
    const start = last?.to === to && last.newTo === newTo ? last : { from: to, newFrom: newTo };
    if (!added) to += count;
    if (!removed) newTo += count;
    if (!added && !removed) continue;
    if (start === last) hunks.pop();
    hunks.push({ from: start.from, newFrom: start.newFrom, to, newTo });
  }
  return hunks;
}
