// Takes parts out of a document, and with them whatever is left with nothing to hold or to refer to.
import { isCommentMarker } from '../../../shared/features/comment/names.ts';
import { FOOTNOTE, FOOTNOTE_REFERENCE } from '../../../shared/features/footnote/names.ts';
import { IMAGE_BLOCK } from '../../../shared/features/image/names.ts';
import { TABLE, TABLE_CELL } from '../../../shared/features/table/names.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import type { MarkerJSON } from '../../../shared/model/markers.ts';
import { appendNode } from '../../../shared/model/node-json.ts';
import { comparePaths } from '../../../shared/model/path.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import { childElementsOf } from '../nodes.ts';
import { MARKER_EDGE, withMarkerEdges, withoutMarkerEdges } from './marker-nodes.ts';

/** Gives what is left of a node, and the node itself if that is all. `descend` asks the same of its children. */
export type Sieve = (
  node: NodeJSON,
  descend: (element: ElementJSON) => ElementJSON | undefined,
) => NodeJSON | undefined;

const BLANK: ElementJSON = { name: PARAGRAPH };

export function prune(snapshot: Snapshot, sieve: Sieve): Snapshot {
  const whole = withMarkerEdges(snapshot);
  const left = sift(whole, sieve);
  if (left === whole) return snapshot;
  const [before, after] = [notesCalledIn(whole), notesCalledIn(left)];
  const children = left?.children?.filter((child) => {
    const id = 'name' in child && child.name === FOOTNOTE ? child.attributes?.noteId : undefined;
    return after.has(id) || !before.has(id);
  });
  const { root, markers } = withoutMarkerEdges(
    { ...whole, children: children?.length ? children : [BLANK] },
    snapshot.markers,
  );
  const isCollapsed = ({ start, end }: MarkerJSON): boolean => comparePaths(start, end) === 0;
  const spanning = new Set(snapshot.markers.filter((each) => !isCollapsed(each)).map(({ name }) => name));
  // A comment on what was taken out would tell of it.
  return {
    root,
    markers: markers.filter(
      (each) => !(isCommentMarker(each.name) && isCollapsed(each) && spanning.has(each.name)),
    ),
  };
}

function sift(element: ElementJSON, sieve: Sieve): ElementJSON | undefined {
  const { name, children = [] } = element;
  const descend = (child: ElementJSON): ElementJSON | undefined => sift(child, sieve);
  const sifted = children.map((child) => (isEdge(child) ? child : sieve(child, descend)));
  if (sifted.every((child, index) => child === children[index])) return element;
  const kept = name === TABLE ? withoutEmptiedRows(closeGaps(sifted)) : closeGaps(sifted);
  if (!kept.every(isEdge) || name === IMAGE_BLOCK) return { ...element, children: kept };
  return name === TABLE_CELL || name === FOOTNOTE ? { ...element, children: [BLANK] } : undefined;
}

function isEdge(node: NodeJSON): boolean {
  return 'name' in node && node.name === MARKER_EDGE;
}

/** Of the spaces on both sides of a gap one stays, and none at the start or end of a block. */
function closeGaps(nodes: readonly (NodeJSON | undefined)[]): NodeJSON[] {
  const kept: NodeJSON[] = [];
  nodes.forEach((node, index) => {
    if (!node) return;
    const last = kept.at(-1);
    const followsSpace =
      index > 0 && !nodes[index - 1] && (!last || ('data' in last && last.data.endsWith(' ')));
    appendNode(kept, followsSpace && 'data' in node ? { ...node, data: node.data.replace(/^ +/, '') } : node);
  });
  const last = kept.at(-1);
  if (!nodes.at(-1) && last && 'data' in last) {
    kept.pop();
    appendNode(kept, { ...last, data: last.data.replace(/ +$/, '') });
  }
  return kept;
}

/** Where cells span rows, the grid needs every row. */
function withoutEmptiedRows(rows: NodeJSON[]): NodeJSON[] {
  const cellsOf = (row: NodeJSON): ElementJSON[] => ('name' in row ? childElementsOf(row) : []);
  if (rows.flatMap(cellsOf).some((cell) => cell.attributes?.rowspan)) return rows;
  const isEmptied = (cell: ElementJSON): boolean => cell.children?.[0] === BLANK;
  return rows.filter((row) => cellsOf(row).length === 0 || !cellsOf(row).every(isEmptied));
}

function notesCalledIn(element: ElementJSON | undefined, ids = new Set<unknown>()): Set<unknown> {
  if (element?.name === FOOTNOTE_REFERENCE) ids.add(element.attributes?.noteId);
  for (const child of element ? childElementsOf(element) : []) notesCalledIn(child, ids);
  return ids;
}
