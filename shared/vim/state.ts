import type { Clip } from '../editing/clip.ts';
import type { Editor } from '../editor.ts';
import type { LivePosition } from '../model/live.ts';
import type { Model } from '../model/model.ts';
import { ModelPosition } from '../model/position.ts';
import type { Direction } from '../model/tree-walker.ts';
import { Region } from '../selection/region.ts';
import { cellAt, RowSelection, type Cell, type RowSelectionKind } from '../selection/row-selection.ts';
import { VimError } from './errors.ts';
import type { KeyWord } from './grammar.ts';
import type { Registers } from './registers.ts';

/** What Vim needs from the window. */
export interface VimHost {
  /** Where the cursor gets by so many lines on screen, or by half a screen. */
  moveOnScreen(from: ModelPosition, direction: Direction, distance: number | 'half'): ModelPosition;
  writeClipboard(clip: Clip): void;
  save(): void;
  close(force: boolean): void;
  saveAndClose(): void;
}

interface Visual {
  readonly kind: RowSelectionKind;
  readonly anchor: ModelPosition;
  readonly head: ModelPosition;
}

/** The cursor, the visual selection, and all that commands remember. The model's selection always shows them. */
export class VimState {
  readonly model: Model;
  visual: Visual | null = null;
  /** The column that vertical motions aim for, when that is not the cursor's own. */
  wantedColumn: number | undefined;
  lastFind: KeyWord | undefined;
  lastVisual: { readonly kind: RowSelectionKind; readonly wantedColumn: number | undefined } | undefined;
  search: { readonly pattern: RegExp; readonly direction: Direction } | undefined;
  isSearchShown = false;
  private readonly marks = new Map<string, LivePosition>();

  constructor(
    readonly editor: Editor,
    public host: VimHost,
    readonly registers: Registers,
  ) {
    this.model = editor.model;
  }

  /** Outside visual mode it is never past a row's last character. */
  get cursor(): Cell {
    if (this.visual) return this.cellAt(this.visual.head);
    const { row, column } = this.cellAt(this.model.selection.main.from);
    return { row, column: Math.min(column, Math.max(row.length - 1, 0)) };
  }

  /** After `$`, a rectangle reaches to the end of every row. */
  get selection(): RowSelection | null {
    if (!this.visual) return null;
    const { kind, anchor } = this.visual;
    const { row, column } = this.cursor;
    const isRagged = kind === 'block' && this.wantedColumn === Infinity;
    const start = this.cellAt(anchor);
    if (!isRagged) return new RowSelection(kind, start, { row, column });
    return new RowSelection(
      kind,
      { row: start.row, column: Math.min(start.column, column) },
      { row, column: Infinity },
    );
  }

  cellAt(position: ModelPosition): Cell {
    return cellAt(this.model.schema, position);
  }

  moveTo(target: Cell | ModelPosition): void {
    const { row, column } = target instanceof ModelPosition ? this.cellAt(target) : target;
    const last = Math.max(row.length - Number(!this.visual || row.isObject), 0);
    const position = row.positionAt(Math.min(column, last));
    if (this.visual) this.select({ ...this.visual, head: position });
    else this.model.change((writer) => writer.setSelection(row.isObject ? row.range : position));
  }

  /** For insertion, where the caret may be past the last character, or beside an object. */
  placeCaret({ row, column }: Cell): void {
    const caret = row.isObject
      ? new Region(row.start, row.end, { gap: column ? 'after' : 'before' })
      : row.positionAt(column);
    this.model.change((writer) => writer.setSelection(caret));
  }

  select(visual: Visual): void {
    this.visual = visual;
    const regions = this.selection?.toRegionSet();
    if (regions) this.model.change((writer) => writer.setSelection(regions));
  }

  leaveVisual(): void {
    if (!this.visual) return;
    const { kind, anchor, head } = this.visual;
    const ends = head.isBefore(anchor) ? { '<': head, '>': anchor } : { '<': anchor, '>': head };
    for (const [name, position] of Object.entries({ ...ends, anchor, head })) this.setMark(name, position);
    this.lastVisual = { kind, wantedColumn: this.wantedColumn };
    this.visual = null;
    this.moveTo(head);
  }

  setMark(name: string, position: ModelPosition): void {
    this.marks.get(name)?.detach();
    this.marks.set(name, this.model.createLivePosition(position, 'left'));
  }

  getMark(name: string): Cell {
    const mark = this.marks.get(name === '`' ? "'" : name);
    if (mark) return this.cellAt(mark.toPosition());
    throw new VimError('Mark not set');
  }

  dispose(): void {
    for (const mark of this.marks.values()) mark.detach();
  }
}
