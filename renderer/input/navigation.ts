import { isRightToLeft } from '../../shared/editing/direction.ts';
import {
  edgeOfDocument,
  extendByUnit,
  moveByParagraph,
  moveByUnit,
  stopAtEdge,
} from '../../shared/editing/movement.ts';
import type { Editor } from '../../shared/editor.ts';
import { ModelPosition } from '../../shared/model/position.ts';
import type { Direction } from '../../shared/model/tree-walker.ts';
import { RegionSet, type ReadonlyRegionSet } from '../../shared/selection/region-set.ts';
import { Region } from '../../shared/selection/region.ts';
import { cellAt, RowSelection } from '../../shared/selection/row-selection.ts';
import type { Page } from '../dom/page.ts';
import type { ArrowSide, InputHooks, KeyMove, Stride } from './hooks.ts';
import { moveByCharacter, moveByLine, moveByPage, moveToLineEdge } from './visual-movement.ts';

/** What the keys that move and select do, at every region. */
export class Navigation {
  /** The rectangle that made the selection, for as long as that is unchanged. */
  private rectangle: { readonly rows: RowSelection; readonly made: ReadonlyRegionSet } | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly page: Page,
    private readonly hooks: InputHooks,
  ) {}

  move(side: ArrowSide, stride: Stride, isExtending: boolean): void {
    const { model } = this.editor;
    const { main, regionSet } = model.selection;
    const isSideways = stride === 'character' || stride === 'word';
    const direction = directionOf(main, side, isSideways);
    const isAtEdge = main.empty && (direction === 'forward' ? main.head.isAtEnd : main.head.isAtStart);
    if (stride === 'character' && !isExtending && isAtEdge && this.editor.execute('leaveFormatting')) return;

    const { head, affinity, goalX } = main;
    const move: KeyMove = {
      side,
      stride,
      isExtending,
      apply: (region) =>
        this[isExtending ? 'extend' : 'step'](region, directionOf(region, side, isSideways), stride),
      caretTarget: () =>
        this.step(
          new Region(head, head, { affinity, goalX }),
          directionOf(main, side, stride !== 'line'),
          stride,
        ),
    };
    let moved: ReadonlyRegionSet | null = null;
    for (const hook of this.hooks.moves) moved ??= hook(move);
    this.select(moved ?? (stride === 'page' ? new RegionSet([main]) : regionSet).transform(move.apply));
  }

  addCaret(direction: Direction): void {
    const { regions } = this.editor.model.selection;
    const outermost = regions.at(direction === 'forward' ? -1 : 0);
    if (outermost) this.select(new RegionSet([...regions, moveByLine(this.page, outermost, direction)]));
  }

  growRectangle(side: ArrowSide): void {
    const { schema, selection } = this.editor.model;
    const known = this.rectangle?.made === selection.regionSet;
    const { anchor, head } = selection.main;
    const rows =
      (known && this.rectangle?.rows) ||
      new RowSelection('block', cellAt(schema, anchor), cellAt(schema, head));
    const { row, column } = rows.head;
    const isVertical = side === 'up' || side === 'down';
    const shift = side === 'up' || side === 'left' ? -1 : 1;
    this.selectRectangle(
      rows.extendTo(
        isVertical ? { row: row.shiftedBy(shift), column } : { row, column: Math.max(column + shift, 0) },
      ),
    );
  }

  selectRectangle(rows: RowSelection): void {
    this.select(rows.toRegionSet('exclusive'));
    this.rectangle = { rows, made: this.editor.model.selection.regionSet };
  }

  /** Returns false when there is only one region already. */
  keepMainRegion(): boolean {
    const { regions, main } = this.editor.model.selection;
    if (regions.length > 1) this.select(new RegionSet([main]));
    return regions.length > 1;
  }

  private select(regions: ReadonlyRegionSet): void {
    this.editor.model.change((writer) => writer.setSelection(regions));
  }

  private step(region: Region, direction: Direction, stride: Stride): Region {
    const { schema, root } = this.editor.model;
    if (stride === 'character') return moveByCharacter(this.page, region, direction);
    if (stride === 'word') return moveByUnit(schema, region, direction, stride);
    if (stride === 'document') return stopAtEdge(schema, root, direction) ?? region;
    if (stride === 'paragraph') return moveByParagraph(schema, region, direction);
    const edge = direction === 'forward' ? region.to : region.from;
    const start = region.empty || !schema.holdsText(edge.parent) ? region : new Region(edge);
    if (stride === 'lineEdge') return moveToLineEdge(this.page, start, direction);
    return (stride === 'line' ? moveByLine : moveByPage)(this.page, start, direction);
  }

  private extend(region: Region, direction: Direction, stride: Stride): Region {
    const { schema } = this.editor;
    const { anchor, head, affinity, goalX } = region;
    if (stride === 'character' || stride === 'word') return extendByUnit(schema, region, direction, stride);
    if (stride === 'document') {
      return new Region(
        anchor,
        edgeOfDocument(schema, this.editor.model.root, direction)[direction === 'forward' ? 'end' : 'start'],
      );
    }
    const isShort = stride !== 'page';
    if (isShort && !schema.holdsText(head.parent))
      return extendByUnit(schema, region, direction, 'character');
    const target = this.step(new Region(head, head, { affinity, goalX }), direction, stride);
    const isInReach = target.empty && schema.getLimitElement(target.head) === schema.getLimitElement(anchor);
    if (isInReach || !isShort)
      return new Region(
        anchor,
        direction === 'forward' ? target.to : target.from,
        target.empty ? target.options : {},
      );
    const blockEdge = ModelPosition.at(head.parent, direction === 'forward' ? 'end' : 0);
    return extendByUnit(schema, new Region(anchor, blockEdge), direction, 'character');
  }
}

function directionOf({ head }: Region, side: ArrowSide, isSideways: boolean): Direction {
  const isOnward = side === 'down' || side === 'right';
  const isMirrored = isSideways && isRightToLeft(head.parent);
  return isOnward === isMirrored ? 'backward' : 'forward';
}
