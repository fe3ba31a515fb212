import type { UpcastApi } from '../../conversion/upcast-run.ts';
import type { Feature } from '../../editor.ts';
import { childElements } from '../../html/elements.ts';
import { isJsonArray } from '../../json.ts';
import { isIntegerBetween, isText, parseInteger, textOf } from '../../values.ts';
import type { ViewElement } from '../../view/element.ts';
import { StylesMap } from '../../view/styles/styles-map.ts';
import { SPANS, TABLE, TABLE_CELL } from './names.ts';

const MAX_SPAN = 1000;
const CELL_PROPERTY = /^(?:border(?!-(?:collapse|spacing))|background|padding|vertical-align)/;

const MARGINS: Readonly<Record<string, readonly [left: string, right: string]>> = {
  left: ['0', 'auto'],
  center: ['auto', 'auto'],
  right: ['auto', '0'],
};

/** What tables have beyond a plain grid of paragraphs: merged cells, widths, styles and blocks in cells. */
export const tableLayout: Feature = {
  name: 'tableLayout',
  schema(schema) {
    schema.extend(TABLE, { allowAttributes: ['columnWidths', 'tableAlignment'] });
    schema.extend(TABLE_CELL, {
      allowContentOf: '$container',
      allowAttributes: [...SPANS, 'cellStyle'],
    });
    for (const key of SPANS) {
      schema.setAttributeProperties(key, { values: isIntegerBetween(1, MAX_SPAN), default: 1 });
    }
    schema.setAttributeProperties('cellStyle', { values: isText });
    schema.setAttributeProperties('tableAlignment', { values: Object.keys(MARGINS) });
    schema.setAttributeProperties('columnWidths', {
      values: (widths) => isJsonArray(widths) && widths.every((width) => typeof width === 'number'),
    });
  },
  converters(conversion) {
    const upcast = conversion.for('upcast');
    for (const key of SPANS) {
      upcast.attributeToAttribute({
        view: { attributes: { [key]: (span) => span !== '1' } },
        model: { key, value: (cell) => parseInteger(cell.getAttribute(key)) },
      });
      conversion.for('downcast').attributeToAttribute({ model: key, view: key });
    }
    for (const [alignment, [left, right]] of Object.entries(MARGINS)) {
      upcast.attributeToAttribute({
        view: { name: 'table', styles: { 'margin-left': left, 'margin-right': right } },
        model: { key: 'tableAlignment', value: alignment },
      });
    }
    for (const name of ['td', 'th']) upcast.addForAttributes(upcastCellStyle, { name });
    upcast.addForAttributes(upcastWidths, { name: 'table' });

    conversion
      .for('downcast')
      .attributeToAttribute({
        model: 'cellStyle',
        view: (css, cell) =>
          cell.setStyles(cell.getStyles().mergeFrom(new StylesMap().setTo(textOf(css) ?? ''))),
      })
      .attributeToAttribute({
        model: 'tableAlignment',
        view(alignment, element) {
          const [left = '', right = ''] = MARGINS[textOf(alignment) ?? ''] ?? [];
          element.setStyle('margin-left', left);
          element.setStyle('margin-right', right);
        },
      });
  },
};

function upcastCellStyle(cell: ViewElement, { builder, consumable }: UpcastApi): void {
  if (!cell.hasAttribute('style')) return;
  const styles = cell.getStyles();
  styles.remove(styles.getStyleNames().filter((name) => !CELL_PROPERTY.test(name)));
  if (styles.isEmpty || !builder.setAttribute('cellStyle', styles.toString())) return;
  for (const name of styles.getStyleNames()) consumable.consume(cell, { styles: name });
}

function upcastWidths(table: ViewElement, { builder }: UpcastApi): void {
  const columns = childElements(table, 'colgroup').flatMap((group) => childElements(group, 'col'));
  const widths = columns.flatMap((column) => {
    const span = Math.min(Math.max(parseInteger(column.getAttribute('span')) ?? 1, 1), MAX_SPAN);
    return Array<number>(span).fill(
      parseFloat(column.getStyle('width') ?? column.getAttribute('width') ?? ''),
    );
  });
  if (widths.length === 0 || !widths.every((width) => width > 0)) return;
  const sum = widths.reduce((total, width) => total + width);
  const isPercent = Math.abs(sum - 100) < 1;
  builder.setAttribute(
    'columnWidths',
    isPercent ? widths : widths.map((width) => Math.round((width / sum) * 1e4) / 100),
  );
}
