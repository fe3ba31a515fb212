import { wordMarkerOf } from '../../../shared/features/word/names.ts';
import { NO_ATTRIBUTES } from '../../../shared/model/attributes.ts';
import type { ElementJSON, ModelElement } from '../../../shared/model/element.ts';
import type { MarkerJSON } from '../../../shared/model/markers.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import { linkedHeadingsOf } from '../convert/anchors.ts';
import type { ConversionTarget } from '../convert/target.ts';
import type { DocumentProperties } from '../format.ts';
import { childElementsOf } from '../nodes.ts';
import { tag } from './package/xml.ts';

export const docxTarget: ConversionTarget = {
  reshape: withWordSpelling,
  titleBlocks,
  addedMarkers: headingBookmarksOf,
};

/** In the styles by which pandoc, too, knows them. */
function titleBlocks({ title, subtitle, authors, date }: DocumentProperties): ElementJSON[] {
  const lines = { Title: [title], Subtitle: [subtitle], Author: authors, Date: [date] };
  return Object.entries(lines).flatMap(([wordStyle, texts]) =>
    texts.flatMap((data) =>
      data ? [{ name: PARAGRAPH, attributes: { wordStyle }, children: [{ data }] }] : [],
    ),
  );
}

/** Word has no task boxes, and aligns paragraphs and not cells. */
function withWordSpelling(element: ElementJSON): ElementJSON {
  const { checked, cellAlignment, ...attributes } = element.attributes ?? NO_ATTRIBUTES;
  if (checked === undefined && cellAlignment === undefined) return element;
  const children = childElementsOf(element).map((block, index) => {
    if (block.name !== PARAGRAPH) return block;
    if (cellAlignment !== undefined)
      return { ...block, attributes: { alignment: cellAlignment, ...block.attributes } };
    return index > 0
      ? block
      : { ...block, children: [{ data: checked ? '☒ ' : '☐ ' }, ...(block.children ?? [])] };
  });
  return { name: element.name, attributes, children };
}

function headingBookmarksOf(root: ModelElement): MarkerJSON[] {
  return linkedHeadingsOf(root).map(([name, heading], id) => {
    const edge = (xml: string, order: number): Record<string, string | number> => ({ xml, order, depth: 0 });
    const data = {
      open: edge(tag('w:bookmarkStart', { 'w:id': id, 'w:name': name }), 0),
      close: edge(tag('w:bookmarkEnd', { 'w:id': id }), 1),
    };
    return {
      name: wordMarkerOf(id),
      start: [...heading.getPath(), 0],
      end: [...heading.getPath(), heading.maxOffset],
      data,
    };
  });
}
