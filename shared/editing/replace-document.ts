import { findHunks } from '../hunks.ts';
import { ModelElement } from '../model/element.ts';
import type { ModelChild } from '../model/node.ts';
import { jsonEquals } from '../json.ts';
import { ModelRange } from '../model/range.ts';
import type { Snapshot } from '../model/snapshot.ts';
import { ModelPosition } from '../model/position.ts';
import type { ModelWriter } from '../model/writer.ts';
import { PARAGRAPH } from '../schema/definitions.ts';

/** Makes the document equal the snapshot, origins included. It changes only what differs, so positions in the rest stay. */
export function replaceDocument(writer: ModelWriter, { root, markers }: Snapshot): void {
  const { model } = writer;
  const wanted = ModelElement.fromJSON(root);
  if (wanted.isEmpty) wanted.appendChild(new ModelElement(PARAGRAPH));
  patchElement(writer, model.root, wanted);
  writer.setOrigins(root);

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
  const offsetOf = (words: readonly ComparedWord[], index: number): number =>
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

interface ComparedWord {
  readonly key: string;
  readonly size: number;
}

function describeWords(node: ModelChild): ComparedWord[] {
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
