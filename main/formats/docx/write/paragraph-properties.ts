import { CODE_LINE } from '../../../../shared/features/code-block/names.ts';
import { FOOTNOTE } from '../../../../shared/features/footnote/names.ts';
import { isHeading } from '../../../../shared/features/heading/names.ts';
import { TABLE_CELL } from '../../../../shared/features/table/names.ts';
import { TRACKED_CHANGE } from '../../../../shared/features/tracked-changes/names.ts';
import { WORD_OBJECT } from '../../../../shared/features/word/names.ts';
import { wordValue, type WordRole } from '../../../../shared/features/word/values.ts';
import { jsonEquals } from '../../../../shared/json.ts';
import type { ModelElement } from '../../../../shared/model/element.ts';
import type { AttributeName } from '../../../../shared/names.ts';
import { textOf } from '../../../../shared/values.ts';
import { TWIPS_PER_POINT, valueIn } from '../look/settings.ts';
import { parseXml, valueTag } from '../package/xml.ts';
import { PARAGRAPH_REVISIONS } from '../read/blocks.ts';
import { paragraphFormatOf, POINTS_PER_INDENT, POINTS_PER_LINE } from '../read/paragraph-format.ts';
import { Properties } from './properties.ts';
import type { PartSaving } from './saving.ts';

/** What a paragraph's place in the model asks of its properties. */
export interface Placement {
  readonly role: WordRole;
  readonly item?: { readonly numId: string; readonly level: number };
  /** For a later paragraph of a list item: how far in the item's text stands, in points. */
  readonly continuesAt?: number;
}

export function standsAsRead(paragraph: ModelElement, { role, item, continuesAt }: Placement): boolean {
  const read = wordValue(paragraph, 'wordParagraph');
  if (paragraph.name === CODE_LINE) return true;
  return (
    role === (read?.role ?? 'body') &&
    jsonEquals(item, read?.item) &&
    (continuesAt !== undefined) === (read?.isContinuation ?? false)
  );
}

/** A section break or a tracked paragraph mark, which the file has among the paragraph's properties. */
export function isProperty({ name, attributes }: Pick<ModelElement, 'name' | 'attributes'>): boolean {
  return (
    (name === WORD_OBJECT && attributes.kind === 'section') ||
    (name === TRACKED_CHANGE && attributes.content === undefined)
  );
}

/** The paragraph's own properties, changed only where its attributes or its place are no longer what they gave. */
export function paragraphPropertiesOf(
  paragraph: ModelElement,
  placement: Placement,
  part: PartSaving,
): string {
  const { saving } = part;
  const { styles } = saving.document;
  const read = wordValue(paragraph, 'wordParagraph');
  const properties = Properties.parse('w:pPr', part.kept(read?.xml), part.scope);
  const format = paragraphFormatOf(properties.original, saving.document);
  const was = format.attributesAs(read?.role ?? 'body');
  const changed = (key: AttributeName): boolean => was[key] !== paragraph.getAttribute(key);
  const { role, item, continuesAt } = placement;

  let { styleId } = format;
  if (changed('wordStyle') || part.isForeignStyle(styleId) || role !== (read?.role ?? 'body')) {
    const own = styles.get(textOf(paragraph.getAttribute('wordStyle')));
    const takesAny = /^(?:body|list|note)$/.test(role) && /^(?:body|code|note)$/.test(own?.role ?? '');
    styleId = own && (own.role === role || takesAny) ? own.id : saving.styleFor(role);
    properties.setValue('w:pStyle', styleId);
  }

  const isMoved = !standsAsRead(paragraph, placement) || (item && item.numId !== format.place?.numId);
  if (isMoved && (item ?? (role === 'list' || read?.role === 'list' || isHeading(read?.role)))) {
    const isNumberedByStyle =
      Number(valueIn(styles.get(styleId)?.paragraph ?? {}, 'w:numPr/w:numId') ?? 0) > 0;
    const off = isNumberedByStyle && !isHeading(role) ? valueTag('w:numId', 0) : '';
    const numbering = item ? valueTag('w:ilvl', item.level) + valueTag('w:numId', item.numId) : off;
    properties.set('w:numPr', numbering && `<w:numPr>${numbering}</w:numPr>`);
  }
  const leavesIndent = isMoved && (role === 'list' || read?.role === 'list');
  if (leavesIndent || changed('indent')) {
    const points = (continuesAt ?? 0) + Number(paragraph.getAttribute('indent') ?? 0) * POINTS_PER_INDENT;
    properties.setAttributes('w:ind', {
      ...(leavesIndent && { 'w:hanging': undefined, 'w:firstLine': undefined }),
      'w:left': undefined,
      'w:start': undefined,
      [`w:${saving.side('left')}`]: points > 0 ? Math.round(points * TWIPS_PER_POINT) : undefined,
    });
  }

  if ((['lineSpacing', 'spaceBefore', 'spaceAfter'] as const).some(changed)) {
    const twips = (key: AttributeName, points = 1): number | undefined =>
      paragraph.hasAttribute(key)
        ? Math.round(Number(paragraph.getAttribute(key)) * points * TWIPS_PER_POINT)
        : undefined;
    const space = (key: AttributeName, name: string): object =>
      changed(key)
        ? { [name]: twips(key), [`${name}Lines`]: undefined, [`${name}Autospacing`]: undefined }
        : {};
    const line = twips('lineSpacing', POINTS_PER_LINE);
    properties.setAttributes('w:spacing', {
      ...space('spaceBefore', 'w:before'),
      ...space('spaceAfter', 'w:after'),
      ...(changed('lineSpacing') && { 'w:line': line, 'w:lineRule': line && 'auto' }),
    });
  }

  const direction = paragraph.getAttribute('direction');
  if (changed('direction'))
    properties.setValue('w:bidi', direction === undefined ? undefined : direction === 'rtl' || '0');
  if (changed('alignment') || changed('direction')) {
    const alignment = textOf(paragraph.getAttribute('alignment'));
    const mirrored =
      { left: 'right', right: 'left' }[direction === 'rtl' ? (alignment ?? '') : ''] ?? alignment;
    properties.setValue('w:jc', mirrored && saving.side(mirrored.replace('justify', 'both')));
  }
  setEndObjects(properties, paragraph, part);
  return properties.toString();
}

function setEndObjects(properties: Properties, paragraph: ModelElement, part: PartSaving): void {
  const objects = paragraph.getChildElements().filter(isProperty);
  const elements = objects.flatMap((object) =>
    parseXml(part.kept(textOf(object.getAttribute('xml'))) ?? '', part.scope),
  );
  const xmlOf = (name: string): string => elements.findLast((element) => element.name === name)?.xml ?? '';
  // Only the body has sections.
  properties.set(
    'w:sectPr',
    (paragraph.findAncestor(TABLE_CELL) ?? paragraph.findAncestor(FOOTNOTE)) ? '' : xmlOf('w:sectPr'),
  );
  properties.edit('w:rPr', (mark) => PARAGRAPH_REVISIONS.forEach((name) => mark.set(name, xmlOf(name))));
}
