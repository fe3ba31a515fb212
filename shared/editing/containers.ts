// Putting blocks into containers, such as quotes and lists, and taking them out.
import { attributesEqual } from '../model/attributes.ts';
import type { ModelElement } from '../model/element.ts';
import type { ModelChild } from '../model/node.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter } from '../model/writer.ts';

export interface Run {
  readonly first: ModelElement;
  readonly last: ModelElement;
}

/** Groups elements, given in document order, into runs of siblings that follow each other. */
export function findRuns(elements: Iterable<ModelElement>): Run[] {
  const runs: { first: ModelElement; last: ModelElement }[] = [];
  for (const element of elements) {
    const run = runs.at(-1);
    if (run?.last.nextSibling === element) run.last = element;
    else runs.push({ first: element, last: element });
  }
  return runs;
}

export function rangeOfRun({ first, last }: Run): ModelRange {
  return new ModelRange(ModelPosition.before(first), ModelPosition.after(last));
}

/** Those of the elements that are in none of the others. */
export function outermost(elements: Iterable<ModelElement>): ModelElement[] {
  const all = new Set(elements);
  return [...all].filter((element) => !element.findAncestor((ancestor) => all.has(ancestor)));
}

/** Moves the run out of its parent, which is split if the run is in its middle, and removed if left empty. */
export function lift(writer: ModelWriter, run: Run): void {
  const { parent } = run.first;
  if (!parent) return;
  const isAtStart = !run.first.previousSibling;
  if (!isAtStart && run.last.nextSibling) writer.split(ModelPosition.after(run.last));
  writer.move(rangeOfRun(run), parent, isAtStart ? 'before' : 'after');
  if (parent.isEmpty) writer.remove(parent);
}

/** Merges the container with those of its kind on either side. Returns the one that remains. */
export function joinAlike(
  writer: ModelWriter,
  container: ModelElement,
  areAlike = (a: ModelElement, b: ModelElement): boolean => attributesEqual(a.attributes, b.attributes),
): ModelElement {
  const isAlike = (other: ModelChild | null): other is ModelElement =>
    !!other?.is('element', container.name) && areAlike(container, other);
  if (isAlike(container.nextSibling)) writer.merge(ModelPosition.after(container));
  const previous = container.previousSibling;
  if (!isAlike(previous)) return container;
  writer.merge(ModelPosition.before(container));
  return previous;
}
