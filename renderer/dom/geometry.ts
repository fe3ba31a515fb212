// Where positions are on screen. All of it works on blocks that have DOM, in view or not.
import { bisect } from '../../shared/bisect.ts';
import { isRightToLeft } from '../../shared/editing/direction.ts';
import type { ModelPosition } from '../../shared/model/position.ts';
import { ModelRange } from '../../shared/model/range.ts';
import { Region, type Affinity } from '../../shared/selection/region.ts';
import { stepInText } from '../../shared/selection/text-units.ts';
import type { Surface } from './surface.ts';

/** A line on screen, by its first and last caret. */
export interface VisualLine {
  readonly start: ModelPosition;
  readonly end: Region;
}

/** A rectangle of no width. Null where the position has no DOM. */
export function caretRect(
  surface: Surface,
  position: ModelPosition,
  affinity: Affinity = 'downstream',
): DOMRect | null {
  const { parent, offset } = position;
  const block = surface.domElement(parent);
  if (!block) return null;
  const rects = surface.rectsOf(new ModelRange(position));
  const isRtl = isRightToLeft(parent);
  const next = parent.getChildAtOffset(offset);
  const previous = parent.getChildAtOffset(offset - 1);
  const after = next && boxOf(surface, position, 0);
  const own = rects[affinity === 'upstream' ? 0 : rects.length - 1];
  const edge = (box: DOMRect, isStart: boolean): DOMRect =>
    new DOMRect(isStart === isRtl ? box.right : box.left, box.top, 0, box.height);
  // At a wrap, the end of one text node and the start of the next are on different lines.
  if (own && (affinity === 'upstream' || !after || isOnLineOf(own, after))) return own;
  if (after) return edge(after, true);
  const before = previous && previous.name !== 'softBreak' && boxOf(surface, position, -1);
  if (before) return edge(before, false);
  return edge((block.lastElementChild ?? block).getBoundingClientRect(), true);
}

/** The box of the character or element that starts `shift` offsets from the position. */
export function boxOf(surface: Surface, position: ModelPosition, shift: number): DOMRect | null {
  const start = position.getShiftedBy(shift);
  const node = start.parent.getChildAtOffset(start.offset);
  if (!node) return null;
  if (node.is('element')) return surface.domElement(node)?.getBoundingClientRect() ?? null;
  const rects = surface.rectsOf(new ModelRange(start, stepInText(start, 'forward', 'character')));
  return rects.findLast(({ width }) => width > 0) ?? rects.at(-1) ?? null;
}

export function visualLineAt(surface: Surface, { head, affinity }: Region): VisualLine | null {
  const rect = caretRect(surface, head, affinity);
  if (!rect) return null;
  const { parent } = head;
  const at = (offset: number): ModelPosition => head.getShiftedBy(offset - head.offset);
  const isOnLine = (offset: number): boolean => isOnLineOf(caretRect(surface, at(offset)) ?? rect, rect);
  const inside = affinity === 'upstream' && !isOnLine(head.offset) ? head.offset - 1 : head.offset;
  const start = bisect(0, inside, isOnLine);
  const next = bisect(inside + 1, parent.maxOffset + 1, (offset) => !isOnLine(offset));
  const isWrapped = next <= parent.maxOffset && parent.getChildAtOffset(next - 1)?.name !== 'softBreak';
  const end = isWrapped ? new Region(at(next), at(next), { affinity: 'upstream' }) : new Region(at(next - 1));
  return { start: at(start), end };
}

/** Every caret of the line with its x coordinate. Each is measured, since mixed directions have no order. */
export function caretsOf(surface: Surface, { start, end }: VisualLine): { region: Region; x: number }[] {
  const regions: Region[] = [];
  for (
    let position = start;
    position.isBefore(end.head);
    position = stepInText(position, 'forward', 'character')
  ) {
    regions.push(new Region(position));
  }
  return [...regions, end].map((region) => ({
    region,
    x: caretRect(surface, region.head, region.affinity)?.left ?? Infinity,
  }));
}

export function caretAtX(surface: Surface, line: VisualLine, goalX: number): Region {
  const [nearest] = caretsOf(surface, line).sort((a, b) => Math.abs(a.x - goalX) - Math.abs(b.x - goalX));
  const { head, affinity } = nearest?.region ?? line.end;
  return new Region(head, head, { affinity, goalX });
}

function isOnLineOf(rect: DOMRect, other: DOMRect): boolean {
  const overlap = Math.min(rect.bottom, other.bottom) - Math.max(rect.top, other.top);
  return overlap >= Math.min(rect.height, other.height) / 2;
}
