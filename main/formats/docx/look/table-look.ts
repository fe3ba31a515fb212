import { StylesMap } from '../../../../shared/view/styles/styles-map.ts';
import type { XmlAttributes, XmlElement } from '../package/xml.ts';
import { alignmentOf, borderOf, cssText, inkOn, paragraphCss, runCss, shadingOf, SIDES } from './css.ts';
import { cascade, isOff, pointsOf, settingsOf, switchIn, valueIn, type WordSettings } from './settings.ts';
import type { Look, Style, Styles } from './styles.ts';

/** In grid lines. */
export interface CellPlace {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

type BorderSide = (typeof SIDES)[number];

/** Older files have the switches of `w:tblLook` only as bits. */
const LOOK_BITS = {
  firstRow: 0x20,
  lastRow: 0x40,
  firstColumn: 0x80,
  lastColumn: 0x100,
  noHBand: 0x200,
  noVBand: 0x400,
};
const LOGICAL_SIDES: Readonly<Record<string, string>> = { left: 'start', right: 'end' };

/** Resolves how the cells of one table look: its style, that style's regions, and what rows and cells set. */
export class TableLook {
  private readonly style: Style | undefined;
  private readonly settings: WordSettings;
  private readonly known = new Map<string, { style: string; css: string }>();

  constructor(
    private readonly table: XmlElement,
    private readonly rowCount: number,
    private readonly columnCount: number,
    private readonly styles: Styles,
  ) {
    const direct = settingsOf(table.child('w:tblPr'));
    this.style = styles.get(valueIn(direct, 'w:tblStyle')) ?? styles.defaultTable;
    this.settings = cascade(this.style?.table, direct);
  }

  get hasHeadRow(): boolean {
    return this.shows('firstRow');
  }

  get tableCss(): string {
    const { 'w:type': type, 'w:w': width = '' } = this.settings['w:tblW'] ?? {};
    const columns =
      this.table.child('w:tblGrid')?.children.map(({ attributes }) => pointsOf(attributes['w:w']) ?? 0) ?? [];
    const points = columns.reduce((sum, each) => sum + each, 0) || (type === 'dxa' && pointsOf(width));
    const percent = type === 'pct' && parseFloat(width) / (width.endsWith('%') ? 1 : 50);
    return cssText({
      width: percent ? `${Math.min(percent, 100)}%` : points ? `min(${Math.round(points)}pt, 100%)` : 'auto',
      direction: switchIn(this.settings, 'w:bidiVisual') ? 'rtl' : undefined,
    });
  }

  /** `style` is what the user can change. `css` is what the table's style does to the text. */
  cellCss(cell: XmlElement, row: XmlElement, place: CellPlace): { style: string; css: string } {
    const [own, exceptions] = [cell.child('w:tcPr'), row.child('w:tblPrEx')];
    const regions = this.regionsAt(place);
    const outer = {
      top: place.top === 0,
      bottom: place.bottom === this.rowCount,
      left: place.left === 0,
      right: place.right === this.columnCount,
    };
    const key = [own?.xml, exceptions?.xml, regions, Object.values(outer)].join();
    const css = this.known.get(key) ?? this.resolve(settingsOf(own), settingsOf(exceptions), regions, outer);
    this.known.set(key, css);
    return css;
  }

  private resolve(
    own: WordSettings,
    exceptions: WordSettings,
    regions: readonly string[],
    outer: Record<BorderSide, boolean>,
  ): { style: string; css: string } {
    const { styles } = this;
    const looks = [this.style, ...regions.map((region) => this.style?.regions.get(region))];
    const resolved = (key: keyof Look): WordSettings => cascade(...looks.map((look) => look?.[key]));
    const table = cascade(this.settings, exceptions);
    const cell = cascade({ 'w:shd': table['w:shd'] }, resolved('cell'), own);
    const isMirrored = switchIn(table, 'w:bidiVisual');
    const style = new StylesMap();
    for (const side of SIDES) {
      const inside = side === 'top' || side === 'bottom' ? 'insideH' : 'insideV';
      const regional = regions.map((region) => {
        const isInner = !outer[side] && (inside === 'insideV' ? /Row|Horz/ : /Col|Vert/).test(region);
        return sideIn(this.style?.regions.get(region)?.cell ?? {}, 'w:tcBorders', isInner ? inside : side);
      });
      const border =
        sideIn(own, 'w:tcBorders', side) ??
        regional.findLast(Boolean) ??
        sideIn(table, 'w:tblBorders', outer[side] ? side : inside);
      const padding = pointsOf(
        (sideIn(cell, 'w:tcMar', side) ?? sideIn(table, 'w:tblCellMar', side))?.['w:w'],
      );
      const shown = isMirrored && inside === 'insideV' ? (side === 'left' ? 'right' : 'left') : side;
      style.set(`border-${shown}`, borderOf(border, styles) ?? 'none');
      style.set(`padding-${shown}`, `${padding ?? (inside === 'insideV' ? 5.4 : 0)}pt`);
    }
    const shading = shadingOf(cell, styles);
    style.set('background-color', shading ?? '');
    style.set(
      'vertical-align',
      { center: 'middle', bottom: 'bottom' }[valueIn(cell, 'w:vAlign') ?? ''] ?? '',
    );

    const [paragraph, run] = [paragraphCss(resolved('paragraph'), styles), runCss(resolved('run'), styles)];
    const ink = inkOn(shading);
    const css = cssText({
      'font-weight': run['font-weight'],
      'font-style': run['font-style'],
      'text-transform': run['text-transform'],
      color: run.color ?? ink,
      '--word-ink': ink,
      '--table-font-size': run['font-size'],
      '--table-margin-bottom': paragraph['margin-bottom'],
      '--table-line-height': paragraph['line-height'],
      '--table-text-align': alignmentOf(resolved('paragraph')),
    });
    return { style: style.toString(), css };
  }

  private shows(name: keyof typeof LOOK_BITS): boolean {
    const look = this.settings['w:tblLook'];
    const value = look?.[`w:${name}`];
    return value === undefined
      ? (parseInt(look?.['w:val'] ?? '0', 16) & LOOK_BITS[name]) !== 0
      : !isOff(value);
  }

  /** From the weakest to the strongest. */
  private regionsAt({ top, bottom, left, right }: CellPlace): string[] {
    const [hasHead, hasSide] = [this.shows('firstRow'), this.shows('firstColumn')];
    const regions = {
      [`band${((left + Number(hasSide)) % 2) + 1}Vert`]: !this.shows('noVBand') && !(hasSide && left === 0),
      [`band${((top + Number(hasHead)) % 2) + 1}Horz`]: !this.shows('noHBand') && !(hasHead && top === 0),
      firstCol: hasSide && left === 0,
      lastCol: this.shows('lastColumn') && right === this.columnCount,
      firstRow: hasHead && top === 0,
      lastRow: this.shows('lastRow') && bottom === this.rowCount,
    };
    return Object.keys(regions).filter((name) => regions[name] && this.style?.regions.has(name));
  }
}

function sideIn(settings: WordSettings, group: string, side: string): XmlAttributes | undefined {
  return settings[`${group}/w:${side}`] ?? settings[`${group}/w:${LOGICAL_SIDES[side] ?? side}`];
}
