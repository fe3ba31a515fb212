import { isCommentMarker } from '../../../../shared/features/comment/names.ts';
import { isWordMarker } from '../../../../shared/features/word/names.ts';
import { isJsonObject } from '../../../../shared/json.ts';
import type { ModelElement } from '../../../../shared/model/element.ts';
import type { MarkerJSON } from '../../../../shared/model/markers.ts';
import type { Path } from '../../../../shared/model/path.ts';
import { ModelPosition } from '../../../../shared/model/position.ts';
import type { MarkerName } from '../../../../shared/names.ts';
import type { Content } from '../../format.ts';
import { isTextBlock } from '../../nodes.ts';
import type { Edge, MarkData, Thread } from '../document.ts';
import { tag } from '../package/xml.ts';

export interface PlacedEdge extends Edge {
  readonly offset: number;
}

export type EdgesByBlock = ReadonlyMap<ModelElement, readonly PlacedEdge[]>;

/** `threads` are those of the file, and `commentIds` those of all comments that there are now. */
export function placeEdges(
  { root, markers }: Content,
  threads: ReadonlyMap<MarkerName, Thread>,
  commentIds: (marker: MarkerName) => readonly string[],
): EdgesByBlock {
  const placed = new Map<ModelElement, PlacedEdge[]>();
  const add = (place: TextPlace | undefined, edge: Edge | undefined): void => {
    if (!place || !edge) return;
    const edges = placed.get(place.block) ?? [];
    placed.set(place.block, edges);
    edges.push({ ...edge, offset: place.offset });
  };
  for (const marker of markers) {
    const isComment = isCommentMarker(marker.name);
    if (!isComment && !isWordMarker(marker.name)) continue;
    const end = textPlaceOf(root, marker.end, false);
    const first = textPlaceOf(root, marker.start, true);
    const start = first && end?.block.isBefore(first.block) ? end : first;
    const isCollapsed = start?.block === end?.block && start?.offset === end?.offset;
    const own: MarkData = (isComment ? threads.get(marker.name) : markDataOf(marker)) ?? {};
    if (own.needsContent && isCollapsed) continue;
    if (own.href !== undefined && !isLinked(start, own.href)) continue;
    add(start, own.open);
    add(end, own.close);
    for (const id of isComment ? commentIds(marker.name).slice(threads.get(marker.name)?.ids.length) : []) {
      add(start, {
        xml: tag('w:commentRangeStart', { 'w:id': id }),
        order: isCollapsed ? -2 : Number.MAX_SAFE_INTEGER,
        depth: 0,
      });
      add(end, {
        xml: tag('w:commentRangeEnd', { 'w:id': id }),
        order: own.close ? own.close.order + 1.5 : -1,
        depth: 0,
      });
    }
  }
  for (const edges of placed.values()) edges.sort((a, b) => a.offset - b.offset || a.order - b.order);
  return placed;
}

export function markDataOf({ name, data }: MarkerJSON): MarkData | undefined {
  return isWordMarker(name) && isJsonObject(data) ? data : undefined;
}

interface TextPlace {
  readonly block: ModelElement;
  readonly offset: number;
}

/** A link that is a field goes when its text is unlinked. */
function isLinked(place: TextPlace | undefined, href: string): boolean {
  return (
    place?.block
      .sliceByOffset(place.offset, place.block.maxOffset)
      .some((node) => node.getAttribute('linkHref') === href) ?? false
  );
}

/** The place itself if it is in text, or else the nearest that is, looking first in the given direction. */
function textPlaceOf(root: ModelElement, path: Path, isForward: boolean): TextPlace | undefined {
  const { parent, offset } = new ModelPosition(root, path);
  if (!parent.is('element')) return undefined;
  if (isTextBlock(parent.name)) return { block: parent, offset };
  return nearestText(parent, offset, isForward) ?? nearestText(parent, offset, !isForward);
}

function nearestText(
  parent: ModelElement,
  offset: number,
  isForward: boolean,
  mayLeave = true,
): TextPlace | undefined {
  if (isTextBlock(parent.name)) return { block: parent, offset };
  for (
    let index = isForward ? offset : offset - 1;
    index >= 0 && index < parent.childCount;
    index += isForward ? 1 : -1
  ) {
    const child = parent.getChild(index);
    const found =
      child?.is('element') && nearestText(child, isForward ? 0 : child.maxOffset, isForward, false);
    if (found) return found;
  }
  const outer = mayLeave ? parent.parent : null;
  return outer?.is('element')
    ? nearestText(outer, (parent.index ?? 0) + Number(isForward), isForward)
    : undefined;
}
