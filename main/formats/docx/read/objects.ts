// What a run can hold besides text. It is shown as far as possible, and its XML is kept.
import { IMAGE_INLINE } from '../../../../shared/features/image/names.ts';
import { MATH_INLINE } from '../../../../shared/features/math/names.ts';
import { WORD_OBJECT } from '../../../../shared/features/word/names.ts';
import { PAGE_BREAK } from '../../../../shared/features/word/values.ts';
import type { Attributes } from '../../../../shared/model/attributes.ts';
import type { ElementJSON } from '../../../../shared/model/element.ts';
import type { ElementName } from '../../../../shared/names.ts';
import type { WordDocument } from '../document.ts';
import { runHiding, styleHides } from '../look/hidden.ts';
import { pointsOf } from '../look/settings.ts';
import type { Styles } from '../look/styles.ts';
import { symbolOf } from '../look/symbols.ts';
import { texOf } from '../math/to-tex.ts';
import type { XmlElement } from '../package/xml.ts';

export const EMUS_PER_PIXEL = 9525;

/** `kind` says how it is shown. XML that `isInRun` needs a run around it. */
export function keptObject(kind: string, text: string, xml: string, isInRun: boolean): ElementJSON {
  return {
    name: WORD_OBJECT,
    attributes: { kind, text, xml, ...(isInRun && ({ isInRun } satisfies Attributes)) },
  };
}

export function withSource(name: ElementName, read: Attributes, xml: string, css?: string): ElementJSON {
  return { name, attributes: { ...read, wordSource: { xml, read, ...(css && { css }) } } };
}

export function formulaOf(element: XmlElement): ElementJSON {
  return withSource(MATH_INLINE, { tex: texOf(element) }, element.xml);
}

/** The words that a reader sees in an element, a line a paragraph. */
export function visibleTextOf(element: XmlElement, styles?: Styles): string {
  const textOf = (each: XmlElement, isInHidden: boolean): string => {
    if (/^[wam]:t$/.test(each.name)) return each.text;
    if (/^[wm]:r$/.test(each.name) && (runHiding(each.child('w:rPr'), styles) ?? isInHidden)) return '';
    const hides =
      each.name === 'w:p' ? styleHides(each.child('w:pPr')?.valueOf('w:pStyle'), styles) : isInHidden;
    if (/^w:(?:del|moveFrom|pPr)$/.test(each.name)) return '';
    if (/^w:(?:p?tab|br|cr)$/.test(each.name)) return each.name.endsWith('tab') ? '\t' : '\n';
    const parts = (each.name === 'mc:AlternateContent' ? each.children.slice(0, 1) : each.children).map(
      (child) => textOf(child, hides),
    );
    return parts.join('') + (/^[wa]:p$/.test(each.name) ? '\n' : '');
  };
  return textOf(element, false).replace(/\n$/, '');
}

export function objectOf(element: XmlElement, document: WordDocument, part: string): ElementJSON {
  const { name, attributes, xml } = element;
  if (name === 'w:sym') {
    return keptObject(
      'symbol',
      symbolOf(attributes['w:font'] ?? '', parseInt(attributes['w:char'] ?? '', 16)),
      xml,
      true,
    );
  }
  if (name === 'w:br')
    return keptObject('break', attributes['w:type'] === 'page' ? PAGE_BREAK.text : 'Column break', xml, true);
  const shown = name === 'mc:AlternateContent' ? (element.children[0] ?? element) : element;
  const has = (child: string): boolean => shown.find(child).length > 0;
  const text = (
    visibleTextOf(shown, document.styles) ||
    diagramTextOf(shown, document, part) ||
    shown.find('v:textpath')[0]?.attributes.string
  )?.trim();
  if (text)
    return keptObject(
      has('wp:inline') || has('wp:anchor') || has('v:textbox') ? 'box' : 'symbol',
      text,
      xml,
      true,
    );
  const image = imageOf(shown, document, part);
  if (image) return withSource(IMAGE_INLINE, image, xml, floatOf(shown));
  if (shown.find('v:rect')[0]?.attributes['o:hr'] !== undefined) return keptObject('rule', '', xml, true);
  const kind = has('c:chart')
    ? 'Chart'
    : name === 'w:object'
      ? 'Embedded object'
      : /^(?:w:drawing|w:pict|mc:)/.test(name) && 'Shape';
  const title = shown.find('wp:docPr')[0]?.attributes.descr;
  return kind
    ? keptObject('shape', title ? `${kind}: ${title}` : kind, xml, true)
    : keptObject('mark', '', xml, true);
}

function diagramTextOf(drawing: XmlElement, { parts }: WordDocument, part: string): string {
  const id = drawing.find('dgm:relIds')[0]?.attributes['r:dm'];
  const data = id === undefined ? undefined : parts.root(parts.relationshipsOf(part).get(id)?.target);
  return data ? visibleTextOf(data).replace(/\n+/g, '\n') : '';
}

function imageOf(drawing: XmlElement, document: WordDocument, part: string): Attributes | undefined {
  const [picture] = [
    ...drawing.find('pic:pic').flatMap((each) => each.find('a:blip')),
    ...drawing.find('v:imagedata'),
  ];
  const id = picture?.attributes['r:embed'] ?? picture?.attributes['r:link'] ?? picture?.attributes['r:id'];
  const relationship = document.parts.relationshipsOf(part).get(id ?? '');
  if (!relationship) return undefined;
  const { target, isExternal } = relationship;
  if (drawing.name === 'w:object' && /\.[ew]mf$/i.test(target)) return undefined;
  const shape = drawing.find('v:shape')[0]?.attributes;
  const extent = drawing.find('wp:extent')[0]?.attributes;
  const sizeOf = (emus: string | undefined, property: string): number => {
    const styled = new RegExp(`(?:^|;)${property}:([^;]+)`).exec(shape?.style ?? '')?.[1];
    return Math.round(emus ? Number(emus) / EMUS_PER_PIXEL : (pointsOf(styled, 1) ?? 0) / 0.75);
  };
  const { descr: alt = shape?.alt, title } = drawing.find('wp:docPr')[0]?.attributes ?? {};
  const [width, height] = [sizeOf(extent?.cx, 'width'), sizeOf(extent?.cy, 'height')];
  return {
    src: isExternal ? target : document.srcOf(target),
    ...(alt && ({ alt } satisfies Attributes)),
    ...(title && ({ title } satisfies Attributes)),
    ...(width > 0 && height > 0 && ({ width, height } satisfies Attributes)),
  };
}

/** Text flows around an anchored picture on the side that has room. */
function floatOf(drawing: XmlElement): string | undefined {
  const [anchor] = drawing.find('wp:anchor');
  if (!anchor?.children.some(({ name }) => /^wp:wrap(?:Square|Tight|Through)$/.test(name))) return undefined;
  const place = anchor.child('wp:positionH')?.children[0]?.text ?? '';
  const isRight = place === 'right' || Number(place) / EMUS_PER_PIXEL > 250;
  return isRight ? 'float:right;margin:0 0 6pt 9pt;' : 'float:left;margin:0 9pt 6pt 0;';
}
