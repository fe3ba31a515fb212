// For a merge, each end of a marker becomes an attribute of the element it is at, and so moves with its block.
import type { JsonValue } from '../../../shared/json.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import type { MarkerJSON } from '../../../shared/model/markers.ts';
import { comparePaths, type Path } from '../../../shared/model/path.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import type { MarkerName } from '../../../shared/names.ts';

const PREFIX = '$marker ';

type PinnedEnd = 'start' | 'end';
type Pin = { readonly at: number | 'before' | 'end'; readonly data?: JsonValue };

interface PlacedPin {
  readonly key: string;
  readonly path: Path;
  readonly data: JsonValue | undefined;
}

const pinKey = (edge: PinnedEnd, name: MarkerName): string => `${PREFIX}${edge} ${name}`;
const sizeOf = (node: NodeJSON): number => ('data' in node ? node.data.length : 1);

export function pinMarkers({ root, markers }: Snapshot): ElementJSON {
  const pins = markers.flatMap(({ name, start, end, data }) => [
    { key: pinKey('start', name), path: start, data },
    { key: pinKey('end', name), path: end, data: undefined },
  ]);
  return pin(root, pins, 0);
}

function pin(element: ElementJSON, pins: readonly PlacedPin[], depth: number): ElementJSON {
  if (pins.length === 0) return element;
  // The keys of pins are made up as they are needed, so no registry has them.
  const attributes: Record<string, JsonValue> = { ...element.attributes };
  const inside = new Set(pins.filter(({ path }) => path.length > depth));
  for (const { key, data } of pins.filter((other) => !inside.has(other)))
    attributes[key] = { at: 'before', data };
  let offset = 0;
  const children = element.children?.map((child) => {
    const start = offset;
    offset += sizeOf(child);
    if ('data' in child) return child;
    const here = [...inside].filter(({ path }) => path[depth] === start);
    for (const taken of here) inside.delete(taken);
    return pin(child, here, depth + 1);
  });
  for (const { key, path, data } of inside) {
    attributes[key] = { at: path[depth] === offset ? 'end' : path[depth], data };
  }
  return { ...element, attributes, children };
}

/** A marker that lost an end with a deleted block is dropped. */
export function unpinMarkers(root: ElementJSON, candidates: readonly MarkerJSON[]): Snapshot {
  if (candidates.length === 0) return { root, markers: [] };
  const found = new Map<string, PlacedPin>();
  const clean = unpin(root, [], found);
  const markers = [...new Set(candidates.map(({ name }) => name))].flatMap((name) => {
    const start = found.get(pinKey('start', name));
    const end = found.get(pinKey('end', name));
    if (!start || !end || comparePaths(start.path, end.path) > 0) return [];
    return [{ name, start: start.path, end: end.path, data: start.data }];
  });
  return { root: clean, markers };
}

function unpin(element: ElementJSON, path: Path, found: Map<string, PlacedPin>): ElementJSON {
  let offset = 0;
  const children = element.children?.map((child) => {
    const start = offset;
    offset += sizeOf(child);
    return 'data' in child ? child : unpin(child, [...path, start], found);
  });
  const entries = Object.entries(element.attributes ?? {});
  for (const [key, value] of entries.filter(([key]) => key.startsWith(PREFIX))) {
    const { at, data } = value as Pin;
    // The text may have become shorter in the merge.
    const place = at === 'before' ? [] : [at === 'end' ? offset : Math.min(at, offset)];
    found.set(key, { key, data, path: [...path, ...place] });
  }
  return {
    ...element,
    children,
    attributes: Object.fromEntries(entries.filter(([key]) => !key.startsWith(PREFIX))),
  };
}
