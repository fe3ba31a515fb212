// The styles that new content uses. A document that lacks one gets it when it is first needed.
import { tag, valueTag } from '../package/xml.ts';

interface BuiltInStyle {
  readonly id: string;
  readonly type?: 'character' | 'table';
  readonly properties: string;
}

const fonts = (name: string): string => tag('w:rFonts', { 'w:ascii': name, 'w:hAnsi': name, 'w:cs': name });
const size = (points: number): string => valueTag('w:sz', points * 2) + valueTag('w:szCs', points * 2);
const look = (paragraph: string, run = ''): string =>
  (paragraph && tag('w:pPr', {}, paragraph)) + (run && tag('w:rPr', {}, run));
const single = (side: string, space = 0): string =>
  tag(`w:${side}`, { 'w:val': 'single', 'w:sz': 4, 'w:space': space, 'w:color': 'auto' });
const COMPACT = tag('w:spacing', { 'w:after': 0, 'w:line': 240, 'w:lineRule': 'auto' });
const HEADING_SIZES = [20, 16, 14, 12, 11, 11];

function headingOf(points: number, level: number): [string, BuiltInStyle] {
  const spacing = tag('w:spacing', { 'w:before': level === 0 ? 360 : 240, 'w:after': 80 });
  const paragraph = `<w:keepNext/><w:keepLines/>${spacing}${valueTag('w:outlineLvl', level)}`;
  return [
    `heading ${level + 1}`,
    { id: `Heading${level + 1}`, properties: look(paragraph, `<w:b/><w:bCs/>${size(points)}`) },
  ];
}

export function builtInStyles(isStrict: boolean): ReadonlyMap<string, BuiltInStyle> {
  const [left, right] = isStrict ? ['start', 'end'] : ['left', 'right'];
  const indent = tag('w:ind', { [`w:${left}`]: 720 });
  const borders = ['top', left, 'bottom', right, 'insideH', 'insideV'].map((side) => single(side)).join('');
  const margins = [left, right].map((side) => tag(`w:${side}`, { 'w:w': 108, 'w:type': 'dxa' })).join('');
  const table = tag('w:tblPr', {}, tag('w:tblBorders', {}, borders) + tag('w:tblCellMar', {}, margins));
  const head = tag('w:tblStylePr', { 'w:type': 'firstRow' }, look('', '<w:b/><w:bCs/>'));
  return new Map<string, BuiltInStyle>([
    ['Title', { id: 'Title', properties: look(tag('w:spacing', { 'w:after': 240 }), size(28)) }],
    ['Subtitle', { id: 'Subtitle', properties: look('', valueTag('w:color', '595959') + size(14)) }],
    ['Author', { id: 'Author', properties: look('<w:keepNext/><w:contextualSpacing/>') }],
    ['Date', { id: 'Date', properties: '' }],
    ...HEADING_SIZES.map(headingOf),
    ['Quote', { id: 'Quote', properties: look(indent, '<w:i/><w:iCs/>') }],
    [
      'Source Code',
      {
        id: 'SourceCode',
        properties: look(
          `${tag('w:spacing', { 'w:line': 240, 'w:lineRule': 'auto' })}<w:contextualSpacing/>`,
          fonts('Consolas') + size(10),
        ),
      },
    ],
    ['List Paragraph', { id: 'ListParagraph', properties: look(`${indent}<w:contextualSpacing/>`) }],
    ['footnote text', { id: 'FootnoteText', properties: look(COMPACT, size(10)) }],
    [
      'footnote reference',
      {
        id: 'FootnoteReference',
        type: 'character',
        properties: look('', valueTag('w:vertAlign', 'superscript')),
      },
    ],
    [
      'Hyperlink',
      {
        id: 'Hyperlink',
        type: 'character',
        properties: look('', valueTag('w:color', '0563C1') + valueTag('w:u', 'single')),
      },
    ],
    ['Verbatim Char', { id: 'VerbatimChar', type: 'character', properties: look('', fonts('Consolas')) }],
    ['Table Grid', { id: 'TableGrid', type: 'table', properties: look(COMPACT) + table + head }],
  ]);
}

export const RULE_PROPERTIES = tag('w:pPr', {}, tag('w:pBdr', {}, single('bottom', 1)));

export const DEFAULT_STYLES =
  tag(
    'w:docDefaults',
    {},
    tag('w:rPrDefault', {}, look('', fonts('Calibri') + size(11))) +
      tag(
        'w:pPrDefault',
        {},
        look(tag('w:spacing', { 'w:after': 160, 'w:line': 264, 'w:lineRule': 'auto' })),
      ),
  ) +
  tag(
    'w:style',
    { 'w:type': 'paragraph', 'w:default': 1, 'w:styleId': 'Normal' },
    `${valueTag('w:name', 'Normal')}<w:qFormat/>`,
  );

export function styleXml(
  name: string,
  { id, type, properties }: BuiltInStyle,
  baseId: string | undefined,
): string {
  const base = type === undefined && baseId !== undefined ? valueTag('w:basedOn', baseId) : '';
  const next = base && /^(?:heading|Title|Subtitle)/.test(name) ? valueTag('w:next', baseId ?? '') : '';
  const listing = /^(?:footnote|Author|Date)/.test(name) ? '<w:semiHidden/>' : '<w:qFormat/>';
  return tag(
    'w:style',
    { 'w:type': type ?? 'paragraph', 'w:styleId': id },
    valueTag('w:name', name) + base + next + listing + properties,
  );
}
