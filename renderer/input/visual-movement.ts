// Movement by the lines on screen. Where a region is too far away to have any, its rows stand in for them.
import { hasMixedDirections, isRightToLeft } from '../../shared/editing/direction.ts';
import { moveByUnit } from '../../shared/editing/movement.ts';
import { ModelPosition } from '../../shared/model/position.ts';
import { ModelRange } from '../../shared/model/range.ts';
import type { Direction } from '../../shared/model/tree-walker.ts';
import { Region } from '../../shared/selection/region.ts';
import { Row } from '../../shared/selection/row.ts';
import { caretAtX, caretRect, caretsOf, visualLineAt } from '../dom/geometry.ts';
import type { Page } from '../dom/page.ts';

/** How much of the old page stays in view after Page Up or Page Down. */
const PAGE_OVERLAP = 80;

/** Where two directions meet, the next character on screen is not the next in the text. */
export function moveByCharacter({ surface }: Page, region: Region, direction: Direction): Region {
  const { schema } = surface.model;
  const { parent } = region.head;
  const line = region.empty && hasMixedDirections(parent) && visualLineAt(surface, region);
  const x = line && caretRect(surface, region.head, region.affinity)?.left;
  if (!line || typeof x !== 'number') return moveByUnit(schema, region, direction, 'character');
  const sign = (direction === 'forward') === isRightToLeft(parent) ? -1 : 1;
  const ahead = caretsOf(surface, line).filter((caret) => (caret.x - x) * sign > 0.5);
  const [nearest] = ahead.sort((a, b) => (a.x - b.x) * sign);
  return (
    nearest?.region ??
    moveByUnit(schema, direction === 'forward' ? line.end : new Region(line.start), direction, 'character')
  );
}

export function moveToLineEdge({ surface }: Page, region: Region, direction: Direction): Region {
  const { schema } = surface.model;
  if (!schema.holdsText(region.head.parent)) return region;
  const line = visualLineAt(surface, region);
  const row = Row.at(schema, region.head);
  return direction === 'forward' ? (line?.end ?? new Region(row.end)) : new Region(line?.start ?? row.start);
}

/** At the document's first or last line, to that line's edge. */
export function moveByLine(page: Page, region: Region, direction: Direction): Region {
  const { surface } = page;
  const { schema } = surface.model;
  const { head } = region;
  const isForward = direction === 'forward';
  const isInText = schema.holdsText(head.parent);
  const line = isInText ? visualLineAt(surface, region) : null;
  const goalX = region.goalX ?? (isInText ? caretRect(surface, head, region.affinity)?.left : undefined);
  if (isInText && !line) return moveByRow(page, region, direction);

  const edge = line && (isForward ? line.end.head : line.start);
  let target: Region | null;
  if (edge && !(isForward ? edge.isAtEnd : edge.isAtStart)) {
    const isAtWrap = isForward && line.end.affinity === 'upstream';
    target = new Region(isAtWrap ? edge : edge.getShiftedBy(isForward ? 1 : -1));
  } else {
    target = page.leaveBlock(isInText ? new Region(head) : region, direction);
  }
  if (!target) return edge ? new Region(edge, edge, { goalX }) : region;
  if (!target.empty || goalX === undefined)
    return new Region(target.anchor, target.head, { gap: target.gap, goalX });
  if (region === surface.model.selection.main) page.mount(target.head);
  const targetLine = visualLineAt(surface, target);
  return targetLine ? caretAtX(surface, targetLine, goalX) : target;
}

export function moveByPage(page: Page, region: Region, direction: Direction, part = 1): Region {
  const { scroller, surface } = page;
  page.reveal(region.head);
  const rect = page.rectOf(region.head);
  if (!rect) return region;
  const goalX = region.goalX ?? rect.left;
  const before = scroller.scrollTop;
  scroller.scrollTop += (direction === 'forward' ? 1 : -1) * (scroller.clientHeight - PAGE_OVERLAP) * part;
  const hasScrolled = Math.abs(scroller.scrollTop - before) >= 1;
  page.viewport.cover();
  const { top, bottom } = scroller.getBoundingClientRect();
  const middle = rect.top + rect.height / 2;
  // Beside a tall image the caret is out of sight.
  const y = middle > top && middle < bottom ? middle : (top + bottom) / 2;
  const found = hasScrolled && surface.positionAtPoint(goalX, y);
  const position = found || ModelPosition.at(surface.model.root, direction === 'forward' ? 'end' : 0);
  const { schema } = surface.model;
  const object = schema.holdsText(position.parent)
    ? null
    : position.parent.closest((each) => schema.isBlock(each) && schema.isObject(each));
  const nearest = schema.getNearestSelectionRange(position) ?? (object && ModelRange.on(object));
  if (!nearest) return region;
  if (found) page.settleOn(nearest.end);
  return new Region(nearest.start, nearest.end, { goalX });
}

function moveByRow({ surface: { model } }: Page, region: Region, direction: Direction): Region {
  const row = Row.at(model.schema, region.head);
  const next = row.shiftedBy(direction === 'forward' ? 1 : -1);
  return Region.of(next.isObject ? next.range : next.positionAt(row.columnAt(region.head)));
}
