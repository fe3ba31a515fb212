// While a tree is rebuilt, the ends of markers travel in it as nodes, since their paths would not survive.
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import type { MarkerJSON } from '../../../shared/model/markers.ts';
import { appendNode } from '../../../shared/model/node-json.ts';
import type { Path } from '../../../shared/model/path.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import type { MarkerName } from '../../../shared/names.ts';

export const MARKER_EDGE = '$markerEdge';

declare module '../../../shared/names.ts' {
  interface ElementNames {
    [MARKER_EDGE]: true;
  }

  interface AttributeNames {
    /** The name of the marker that an edge belongs to. */
    marker: true;
  }
}

export function markerEdge(marker: MarkerName): ElementJSON {
  return { name: MARKER_EDGE, attributes: { marker } };
}

interface EdgePlace {
  readonly marker: MarkerName;
  readonly path: Path;
}

export function withMarkerEdges({ root, markers }: Snapshot): ElementJSON {
  const edges = markers.flatMap(({ name, start, end }) =>
    [start, end].map((path) => ({ marker: name, path })),
  );
  return insertEdges(root, edges, 0);
}

function insertEdges(element: ElementJSON, edges: readonly EdgePlace[], depth: number): ElementJSON {
  if (edges.length === 0) return element;
  const queue = edges.toSorted(
    (a, b) => (b.path[depth] ?? 0) - (a.path[depth] ?? 0) || b.path.length - a.path.length,
  );
  const takeAt = (offset: number, isHere: boolean): EdgePlace[] => {
    const from =
      queue.findLastIndex(({ path }) => path[depth] !== offset || (path.length === depth + 1) !== isHere) + 1;
    return queue.splice(from);
  };
  const children: NodeJSON[] = [];
  let offset = 0;
  const addEdges = (): void =>
    void children.push(...takeAt(offset, true).map(({ marker }) => markerEdge(marker)));
  for (const child of element.children ?? []) {
    addEdges();
    if ('name' in child) {
      children.push(insertEdges(child, takeAt(offset++, false), depth + 1));
      continue;
    }
    const [start, end] = [offset, offset + child.data.length];
    while (offset < end) {
      const cut = Math.max(Math.min(queue.at(-1)?.path[depth] ?? end, end), offset + 1);
      children.push({ ...child, data: child.data.slice(offset - start, cut - start) });
      offset = cut;
      if (offset < end) addEdges();
    }
  }
  addEdges();
  return { ...element, children };
}

/** Takes the edges out again. A marker with one edge left is collapsed there, and one with none at the start. */
export function withoutMarkerEdges(
  root: ElementJSON,
  markers: readonly Pick<MarkerJSON, 'name' | 'data'>[],
): Snapshot {
  if (markers.length === 0) return { root, markers: [] };
  const ranges = new Map<unknown, { start: Path; end: Path }>();
  const strip = (element: ElementJSON, path: Path): ElementJSON => {
    if (!element.children?.some((child) => 'name' in child)) return element;
    const children: NodeJSON[] = [];
    let offset = 0;
    for (const child of element.children) {
      if ('name' in child && child.name === MARKER_EDGE) {
        const end = [...path, offset];
        ranges.set(child.attributes?.marker, {
          start: ranges.get(child.attributes?.marker)?.start ?? end,
          end,
        });
      } else {
        appendNode(children, 'name' in child ? strip(child, [...path, offset]) : child);
        offset += 'name' in child ? 1 : child.data.length;
      }
    }
    const stripped: { -readonly [Key in keyof ElementJSON]: ElementJSON[Key] } = { ...element, children };
    if (children.length === 0) delete stripped.children;
    return stripped;
  };
  return {
    root: strip(root, []),
    markers: markers.map(({ name, data }) => ({
      name,
      ...(ranges.get(name) ?? { start: [0], end: [0] }),
      data,
    })),
  };
}
