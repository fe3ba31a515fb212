import type { DraftElement } from '../../../../shared/conversion/upcast-builder.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from '../../../../shared/features/table/names.ts';
import type { Wrapper } from '../../../../shared/features/word/values.ts';
import type { Attributes } from '../../../../shared/model/attributes.ts';
import { elementOf } from '../../../../shared/model/node-json.ts';
import { PARAGRAPH } from '../../../../shared/schema/definitions.ts';
import { pointsOf, settingsOf, switchIn } from '../look/settings.ts';
import { TableLook, type CellPlace } from '../look/table-look.ts';
import type { XmlElement } from '../package/xml.ts';
import type { DocxBlockReader } from './blocks.ts';
import { revisionOf } from './inline.ts';

const MAX_SPAN = 1000;

/** A row or a cell, with the content controls around it and the start of the text that leads up to it. */
interface Member {
  readonly element: XmlElement;
  readonly wrappers: readonly Wrapper[];
  readonly lead: number;
}

interface ReadCell {
  readonly member: Member | undefined;
  readonly place: CellPlace & { bottom: number };
  readonly covered: string[];
}

export function readTable(table: XmlElement, reader: DocxBlockReader): DraftElement | undefined {
  const { members: rows, start, end } = membersOf(table, 'w:tr', reader);
  const contents = rows.map(({ element }) => membersOf(element, 'w:tc', reader));
  if (contents.length === 0 || contents.some(({ members }) => members.length === 0)) return undefined;
  const grid = layOut(
    rows,
    contents.map(({ members }) => members),
  );
  const columns = grid.flat().reduce((widest, { place }) => Math.max(widest, place.right), 1);
  const look = new TableLook(table, rows.length, columns, reader.context.document.styles);

  const children = rows.map(({ element, wrappers, lead }, index) => {
    const properties = element.child('w:trPr');
    const header = switchIn(settingsOf(properties), 'w:tblHeader');
    const cells = (grid[index] ?? []).map((cell) =>
      readCell(cell, element, look, reader, header ? { header } : {}),
    );
    const change = properties?.child('w:del') ?? properties?.child('w:ins');
    const attributes: Attributes = {
      wordRow: {
        xml: element.headTo(contents[index]?.start ?? 0),
        tail: element.tailFrom(contents[index]?.end ?? 0),
      },
      ...(wrappers.length > 0 && ({ wordWrappers: wrappers } satisfies Attributes)),
      ...(change && ({ revision: revisionOf(change) } satisfies Attributes)),
    };
    return reader.placed(elementOf(TABLE_ROW, attributes, cells), lead, element);
  });
  const wordTable = {
    xml: table.headTo(start),
    tail: table.tailFrom(end),
    css: look.tableCss,
    hasHeadRow: look.hasHeadRow,
    columns,
  };
  return elementOf(TABLE, { ...tableFormatOf(table, columns), wordTable }, children);
}

export function gridWidthsOf(table: XmlElement): number[] {
  return (
    table
      .child('w:tblGrid')
      ?.all('w:gridCol')
      .map(({ attributes }) => pointsOf(attributes['w:w']) ?? 0) ?? []
  );
}

export function tableFormatOf(table: XmlElement, columns: number): Attributes {
  const widths = gridWidthsOf(table).slice(0, columns);
  const sum = widths.reduce((total, width) => total + width, 0);
  const side = table.child('w:tblPr')?.valueOf('w:jc')?.replace('start', 'left').replace('end', 'right');
  return {
    ...(widths.length === columns &&
      sum > 0 &&
      ({ columnWidths: widths.map((width) => Math.round((width / sum) * 1e4) / 100) } satisfies Attributes)),
    ...(side && /^(?:left|center|right)$/.test(side) && ({ tableAlignment: side } satisfies Attributes)),
  };
}

function membersOf(
  parent: XmlElement,
  name: string,
  reader: DocxBlockReader,
  outer: readonly Wrapper[] = [],
): { members: Member[]; start: number; end: number } {
  const members: Member[] = [];
  let [start, end] = [-1, -1];
  for (const child of parent.children) {
    if (reader.skipsMark(child)) continue;
    const lead = start < 0 ? child.start : end;
    const holder = child.name === 'w:customXml' ? child : child.child('w:sdtContent');
    const wrapper = { open: '', close: '', ordinal: child.start };
    const inner = holder && membersOf(holder, name, reader, [...outer, wrapper]);
    if (inner?.members.length) {
      wrapper.open = parent.source.slice(lead, inner.start);
      wrapper.close = child.tailFrom(inner.end);
      members.push(...inner.members);
    } else if (child.name === name) {
      members.push({ element: child, wrappers: outer, lead });
    } else continue;
    if (start < 0) start = child.start;
    end = child.end;
  }
  return { members, start, end };
}

export function spanOf(value: string | undefined): number {
  return Math.min(Math.max(parseInt(value ?? '') || 0, 0), MAX_SPAN);
}

/** Word repeats a merged cell in each row that it covers. The model has it once. */
function layOut(rows: readonly Member[], cells: readonly (readonly Member[])[]): ReadCell[][] {
  let above = new Map<number, ReadCell>();
  return rows.map(({ element: row }, top) => {
    const here = new Map<number, ReadCell>();
    let left = spanOf(row.child('w:trPr')?.valueOf('w:gridBefore'));
    const own: ReadCell[] =
      left > 0
        ? [{ member: undefined, place: { top, bottom: top + 1, left: 0, right: left }, covered: [] }]
        : [];
    for (const member of cells[top] ?? []) {
      const { element, lead, wrappers } = member;
      const properties = element.child('w:tcPr');
      const right = left + Math.max(spanOf(properties?.valueOf('w:gridSpan')), 1);
      const merge = properties?.child('w:vMerge');
      const upper =
        merge && merge.attributes['w:val'] !== 'restart' && wrappers.length === 0
          ? above.get(left)
          : undefined;
      const isCovered =
        upper?.place.right === right &&
        upper.covered.length < MAX_SPAN - 1 &&
        element.find('w:t').length === 0;
      const cell = isCovered ? upper : { member, place: { top, bottom: top, left, right }, covered: [] };
      if (isCovered) cell.covered.push(element.source.slice(lead, element.end));
      else own.push(cell);
      cell.place.bottom++;
      here.set(left, cell);
      left = right;
    }
    above = here;
    return own;
  });
}

function readCell(
  { member, place, covered }: ReadCell,
  row: XmlElement,
  look: TableLook,
  reader: DocxBlockReader,
  shared: Attributes,
): DraftElement {
  const [colspan, rowspan] = [place.right - place.left, place.bottom - place.top];
  const spans = { ...shared, ...(colspan > 1 && { colspan }), ...(rowspan > 1 && { rowspan }) };
  if (!member) {
    const wordCell = { xml: '', tail: '', style: '', css: 'border:none;', covered, isFiller: true };
    return elementOf(TABLE_CELL, { ...spans, wordCell }, [{ name: PARAGRAPH }]);
  }
  const { element, lead, wrappers } = member;
  const { blocks, start, end } = reader.readBlocks(element);
  const { style, css } = look.cellCss(element, row, place);
  const attributes: Attributes = {
    ...spans,
    ...(style && ({ cellStyle: style } satisfies Attributes)),
    ...(wrappers.length > 0 && ({ wordWrappers: wrappers } satisfies Attributes)),
    wordCell: { xml: element.headTo(start), tail: element.tailFrom(end), style, css, covered },
  };
  return reader.placed(elementOf(TABLE_CELL, attributes, blocks), lead, element);
}
