import { wordValue, type Wrapper } from '../../../../shared/features/word/values.ts';
import { isJsonArray, jsonEquals } from '../../../../shared/json.ts';
import type { ModelElement } from '../../../../shared/model/element.ts';
import { textOf } from '../../../../shared/values.ts';
import { settingsOf, switchIn, TWIPS_PER_POINT } from '../look/settings.ts';
import { parseXml, tag } from '../package/xml.ts';
import { gridWidthsOf, spanOf, tableFormatOf } from '../read/table.ts';
import { setCellStyle } from './cell-style.ts';
import { Properties } from './properties.ts';
import type { PartSaving } from './saving.ts';

/** The text width of an A4 page with margins of an inch, in points. */
const PAGE_WIDTH = 451;

interface CellWriter {
  readonly part: PartSaving;
  write(blocks: readonly ModelElement[]): string;
  writeWhole(element: ModelElement, write: () => string): string;
  leadOf(element: ModelElement): string;
}

/** A cell in one of the rows that it covers. `down` is 0 in the first. */
interface CellSlot {
  readonly cell: ModelElement | undefined;
  readonly left: number;
  readonly width: number;
  readonly down: number;
}

export function tableXmlOf(table: ModelElement, writer: CellWriter): string {
  const { part } = writer;
  const rows = table.getChildElements();
  const slots = layOut(rows);
  const columns = slots.reduce(
    (widest, row) =>
      Math.max(
        widest,
        row.reduce((sum, { width }) => sum + width, 0),
      ),
    1,
  );
  const read = wordValue(table, 'wordTable');
  const { head, tail } = frameOf('w:tbl', read, part);
  const was = head.original ? tableFormatOf(head.original, read?.columns ?? columns) : {};
  const shares = table.getAttribute('columnWidths');
  const isRegridded = !head.original || columns !== read?.columns || !jsonEquals(shares, was.columnWidths);
  const total =
    (head.original && gridWidthsOf(head.original).reduce((sum, width) => sum + width, 0)) || PAGE_WIDTH;
  const widths = Array.from({ length: columns }, (_, column) => {
    const share =
      isJsonArray(shares) && shares.length === columns ? Number(shares[column]) / 100 : 1 / columns;
    return Math.round(share * total * TWIPS_PER_POINT);
  });

  head.edit('w:tblPr', (properties) => {
    if (!head.original) {
      const hasHeadRow = rows[0]?.getChildElements().every((cell) => cell.hasAttribute('header'));
      properties.setValue('w:tblStyle', part.saving.styleNamed('Table Grid'));
      properties.setAttributes('w:tblW', { 'w:w': part.saving.isStrict ? '100%' : 5000, 'w:type': 'pct' });
      properties.setAttributes('w:tblLook', {
        'w:firstRow': Number(hasHeadRow),
        'w:noHBand': 1,
        'w:noVBand': 1,
      });
    }
    const alignment = textOf(table.getAttribute('tableAlignment'));
    if (alignment !== was.tableAlignment)
      properties.setValue('w:jc', alignment && part.saving.side(alignment));
  });
  if (isRegridded)
    head.set(
      'w:tblGrid',
      tag('w:tblGrid', {}, widths.map((width) => tag('w:gridCol', { 'w:w': width })).join('')),
    );
  const members = rows.flatMap((row, index) => {
    const own = slots[index] ?? [];
    if (own.length === 0) return [];
    const write = (): string => rowXmlOf(row, own, isRegridded ? widths : undefined, writer);
    // A copied row is left out when the table is read back. A table needs one row, and a merged cell all of its own.
    const isDispensable = index > 0 && !own.some(({ cell }) => cell?.hasAttribute('rowspan'));
    return [
      { element: row, xml: writer.leadOf(row) + (isDispensable ? writer.writeWhole(row, write) : write()) },
    ];
  });
  return head.toHead() + inWrappers(members, part) + tail;
}

function layOut(rows: readonly ModelElement[]): CellSlot[][] {
  let above: CellSlot[] = [];
  return rows.map((row) => {
    const reaching = above.filter(({ cell, down }) => down + 1 < Number(cell?.getAttribute('rowspan') ?? 1));
    const cells = row.getChildElements();
    const slots: CellSlot[] = [];
    for (let left = 0; reaching.length + cells.length > 0; left += slots.at(-1)?.width ?? 1) {
      const upper = reaching[0] && reaching[0].left <= left ? reaching.shift() : undefined;
      const cell = upper?.cell ?? cells.shift();
      slots.push({
        cell,
        left,
        width: Number(cell?.getAttribute('colspan') ?? 1),
        down: upper ? upper.down + 1 : 0,
      });
    }
    return (above = slots);
  });
}

/** The element's start with its properties, ready to be changed, and its end. */
function frameOf(
  name: string,
  read: { xml: string; tail: string } | undefined,
  part: PartSaving,
): { head: Properties; tail: string } {
  const xml = part.kept(read?.xml);
  if (!xml || !read) return { head: new Properties(name, undefined), tail: `</${name}>` };
  return {
    head: Properties.parse(name, xml + read.tail.slice(read.tail.lastIndexOf('</')), part.scope),
    tail: read.tail,
  };
}

function inWrappers(
  members: readonly { element: ModelElement | undefined; xml: string }[],
  part: PartSaving,
): string {
  let open: readonly Wrapper[] = [];
  let result = '';
  for (const { element, xml } of [...members, { element: undefined, xml: '' }]) {
    const wrappers = (wordValue(element, 'wordWrappers') ?? []).filter((wrapper) =>
      part.kept(wrapper.open.trimStart()),
    );
    const differing = open.findIndex(({ ordinal }, index) => ordinal !== wrappers[index]?.ordinal);
    const shared = differing < 0 ? open.length : differing;
    for (const { close } of open.slice(shared).reverse()) result += close;
    for (const wrapper of wrappers.slice(shared)) result += wrapper.open;
    result += xml;
    open = wrappers;
  }
  return result;
}

function rowXmlOf(
  row: ModelElement,
  slots: readonly CellSlot[],
  widths: readonly number[] | undefined,
  writer: CellWriter,
): string {
  const { head, tail } = frameOf('w:tr', wordValue(row, 'wordRow'), writer.part);
  const [first] = slots;
  const filler = slots.length > 1 && wordValue(first?.cell, 'wordCell')?.isFiller ? first?.cell : undefined;
  const isUntouched =
    filler?.childCount === 1 && filler.getChildElements()[0]?.isEmpty && !filler.hasAttribute('rowspan');
  const skipped = isUntouched ? (first?.width ?? 0) : 0;
  head.edit('w:trPr', (properties) => {
    const { original } = properties;
    const wasHeader = switchIn(settingsOf(original), 'w:tblHeader') ?? false;
    const isHeader = row.isEmpty ? wasHeader : row.getChildren().every((cell) => cell.hasAttribute('header'));
    if (isHeader !== wasHeader) properties.setValue('w:tblHeader', isHeader || undefined);
    if (skipped !== spanOf(original?.valueOf('w:gridBefore'))) {
      properties.setValue('w:gridBefore', skipped || undefined);
      properties.set('w:wBefore', '');
    }
    if (!row.hasAttribute('revision')) for (const name of ['w:ins', 'w:del']) properties.set(name, '');
  });
  const cells = slots.slice(skipped > 0 ? 1 : 0).map((slot) => ({
    element: slot.down === 0 ? slot.cell : undefined,
    xml: cellXmlOf(slot, widths, writer),
  }));
  return head.toHead() + inWrappers(cells, writer.part) + tail;
}

function cellXmlOf(
  { cell, left, width, down }: CellSlot,
  widths: readonly number[] | undefined,
  writer: CellWriter,
): string {
  const { part } = writer;
  const read = wordValue(cell, 'wordCell');
  const covered =
    down > 0 ? part.kept(read?.covered[down - 1]?.trimStart()) && read?.covered[down - 1] : undefined;
  const element = covered ? parseXml(covered, part.scope).find(({ name }) => name === 'w:tc') : undefined;
  const contentStart = element?.child('w:tcPr')?.end ?? 0;
  const frame = element ? { xml: element.headTo(contentStart), tail: element.tailFrom(contentStart) } : read;
  const { head, tail } = frameOf('w:tc', frame, part);
  head.edit('w:tcPr', (properties) => {
    const { original } = properties;
    const isRespanned = width !== Math.max(spanOf(original?.valueOf('w:gridSpan')), 1);
    if (isRespanned) properties.setValue('w:gridSpan', width > 1 ? width : undefined);
    const twips = widths?.slice(left, left + width).reduce((sum, each) => sum + each, 0);
    if (twips ?? isRespanned)
      properties.set('w:tcW', tag('w:tcW', { 'w:w': twips ?? 0, 'w:type': twips ? 'dxa' : 'auto' }));
    const isMerged = cell?.hasAttribute('rowspan') ?? false;
    const wasMerged = (read?.covered.length ?? 0) > 0;
    if (down > 0 ? !element : isMerged !== wasMerged)
      properties.setValue('w:vMerge', down > 0 || (isMerged ? 'restart' : undefined));
    setCellStyle(
      properties,
      textOf(cell?.getAttribute('cellStyle')) ?? '',
      head.original ? (read?.style ?? '') : '',
      part.saving,
    );
  });
  if (element) return element.source.slice(0, element.start) + head.toHead() + tail;
  const blocks = down === 0 ? (cell?.getChildElements() ?? []) : [];
  const content = writer.write(blocks);
  // A cell must end with a paragraph.
  const needsParagraph = content === '' || /:tbl>$/.test(content.slice(-':tbl>'.length));
  return (
    (cell && down === 0 ? writer.leadOf(cell) : '') +
    head.toHead() +
    content +
    (needsParagraph ? '<w:p/>' : '') +
    tail
  );
}
