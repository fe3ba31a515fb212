import type { UpcastApi } from '../../conversion/upcast-run.ts';
import type { Feature } from '../../editor.ts';
import { childElements } from '../../html/elements.ts';
import { isJsonArray } from '../../json.ts';
import type { ModelElement } from '../../model/element.ts';
import type { ModelChild } from '../../model/node.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import { textOf } from '../../values.ts';
import type { ViewElement } from '../../view/element.ts';
import type { ViewWriter } from '../../view/writer.ts';
import { upcastAlignment } from '../block-format/index.ts';
import { ALIGNMENTS } from '../block-format/names.ts';
import { CAPTION } from '../caption/names.ts';
import { convertBlocks } from '../paragraph/index.ts';
import { addTableCommands } from './commands.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from './names.ts';

const SECTIONS = ['thead', 'tbody', 'tfoot'];

export const table: Feature = {
  name: 'table',
  schema(schema) {
    schema.register(TABLE, { inheritAllFrom: '$blockObject' });
    schema.register(TABLE_ROW, { allowIn: TABLE, isLimit: true });
    schema.register(TABLE_CELL, {
      allowIn: TABLE_ROW,
      allowChildren: PARAGRAPH,
      allowAttributes: ['header', 'cellAlignment'],
      isLimit: true,
      isSelectable: true,
    });
    schema.setAttributeProperties('header', { values: [true] });
    schema.setAttributeProperties('cellAlignment', { values: ALIGNMENTS });
  },
  converters(conversion) {
    const upcast = conversion.for('upcast');
    upcast
      .implyElement(TABLE_ROW)
      .implyElement(TABLE_CELL)
      .elementToElement({ view: 'table', model: (element) => (hasCells(element) ? { name: TABLE } : null) })
      .elementToElement({ view: 'tr', model: TABLE_ROW })
      .add(upcastCell, { name: 'td' })
      .add(upcastCell, { name: 'th' })
      .add(() => true, { name: 'colgroup' });
    for (const name of SECTIONS) upcast.add(upcastSection, { name });
    upcastAlignment(upcast, 'cellAlignment');

    conversion
      .for('downcast')
      .elementToElement({ model: TABLE_ROW, view: 'tr' })
      .elementToElement({
        model: TABLE_CELL,
        view: (cell, { writer }) => writer.createEditableElement(cell.hasAttribute('header') ? 'th' : 'td'),
      })
      .attributeToAttribute({
        model: 'cellAlignment',
        view: (value, cell) => cell.setStyle('text-align', textOf(value) ?? ''),
      });
    conversion.for('editingDowncast').elementToElement({
      model: TABLE,
      view(element, api) {
        const body = api.writer.createContainerElement('tbody');
        api.setSlot(body);
        const view = api.writer.createContainerElement('table', undefined, [
          ...columnsOf(element, api.writer),
          body,
        ]);
        view.setCustomProperty('label', 'Table');
        return view;
      },
    });
    conversion.for('dataDowncast').elementToElement({
      model: TABLE,
      view(element, api) {
        const rows = element.getChildElements().filter((child) => child.name === TABLE_ROW);
        const head = new Set<ModelChild>(rows.slice(0, countHeadRows(rows)));
        const view = api.writer.createContainerElement('table');
        for (const child of element.getChildElements().filter(({ name }) => name === CAPTION)) {
          const { view: caption } = conversion.data.createShell(child);
          caption.replaceChildren(conversion.childrenToView(child).children);
          if (caption.is('element')) view.appendChild(caption);
        }
        for (const columns of columnsOf(element, api.writer)) view.appendChild(columns);
        api.setSlot(view, () => false);
        const addSection = (name: string, holds: (child: ModelChild) => boolean): void => {
          if (!rows.some(holds)) return;
          const section = api.writer.createContainerElement(name);
          view.appendChild(section);
          api.setSlot(section, holds);
        };
        addSection('thead', (child) => head.has(child));
        addSection('tbody', (child) => child.name === TABLE_ROW && !head.has(child));
        return view;
      },
    });
  },
  editing: addTableCommands,
};

function hasCells(element: ViewElement): boolean {
  return (
    childElements(element, 'td', 'th').length > 0 || childElements(element, 'tr', ...SECTIONS).some(hasCells)
  );
}

function upcastSection(section: ViewElement, api: UpcastApi): boolean {
  api.convertChildren(section);
  return true;
}

function upcastCell(cell: ViewElement, api: UpcastApi): boolean {
  return api.convertElement(cell, TABLE_CELL, cell.name === 'th' ? { header: true } : undefined, () =>
    convertBlocks(cell, api),
  );
}

/** The leading rows of header cells, unless a cell reaches from them into the body. */
function countHeadRows(rows: readonly ModelElement[]): number {
  const isHead = (row: ModelElement): boolean =>
    row.getChildren().every((cell) => cell.hasAttribute('header'));
  const firstOfBody = rows.findIndex((row) => !isHead(row));
  const count = firstOfBody < 0 ? rows.length : firstOfBody;
  const reachesBody = (row: ModelElement, index: number): boolean =>
    row.getChildren().some((cell) => index + Number(cell.getAttribute('rowspan') ?? 1) > count);
  return rows.slice(0, count).some(reachesBody) ? 0 : count;
}

function columnsOf(element: ModelElement, writer: ViewWriter): ViewElement[] {
  const widths = element.getAttribute('columnWidths');
  if (!isJsonArray(widths)) return [];
  const columns = widths.map((width) =>
    writer.createEmptyElement('col', { style: `width:${Number(width)}%;` }),
  );
  return [writer.createContainerElement('colgroup', undefined, columns)];
}
