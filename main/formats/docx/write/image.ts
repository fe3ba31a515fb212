import { imageSize } from 'image-size';
import { wordValue } from '../../../../shared/features/word/values.ts';
import type { Attributes } from '../../../../shared/model/attributes.ts';
import { textOf } from '../../../../shared/values.ts';
import type { Resource } from '../../format.ts';
import { namespaceOf } from '../package/namespaces.ts';
import { escapeText, parseXml, spliced, tag, type XmlElement } from '../package/xml.ts';
import { EMUS_PER_PIXEL } from '../read/objects.ts';
import type { PartSaving } from './saving.ts';

/** The text width of an A4 page with margins of an inch, in pixels. */
const MAX_WIDTH = 600;
const UNKNOWN_SIZE = { width: 320, height: 240 };

/** What stands in a run for an image. */
export function imageXmlOf(attributes: Attributes, part: PartSaving): string {
  const { saving } = part;
  const src = textOf(attributes.src) ?? '';
  const own = wordValue({ attributes }, 'wordSource');
  const xml = own?.read.src === src ? part.kept(own.xml) : undefined;
  if (
    xml &&
    (['width', 'height', 'alt', 'title'] as const).every((key) => attributes[key] === own?.read[key])
  )
    return xml;

  const image = saving.source.embedded?.get(src) ?? saving.images?.get(src) ?? fromDataUrl(src);
  const size = sizeOf(attributes, own?.read.src === src && own.read.width ? own.read : naturalSizeOf(image));
  const [drawing] = xml ? parseXml(xml, part.scope) : [];
  if (drawing?.find('wp:docPr').length) return changedDrawing(drawing, attributes, size);
  if (!image && /^(?:embedded-|data:|$)/.test(src))
    return tag('w:t', { 'xml:space': 'preserve' }, escapeText(textOf(attributes.alt) ?? ''));
  if (!image)
    return newDrawing(
      { 'r:link': saving.editor.relate(part.part, 'image', src, true) },
      attributes,
      size,
      saving.isStrict,
    );
  const target =
    saving.imageParts.get(src) ??
    (saving.source.embedded?.has(src) ? saving.document.partOf(src) : undefined) ??
    saving.editor.addImage(image);
  saving.imageParts.set(src, target);
  return newDrawing(
    { 'r:embed': saving.editor.relate(part.part, 'image', target) },
    attributes,
    size,
    saving.isStrict,
  );
}

function fromDataUrl(src: string): Resource | undefined {
  const [head, mediaType] = /^data:(image\/[\w.+-]+)[^,]*,/i.exec(src) ?? [];
  if (!head || !mediaType) return undefined;
  const data = src.slice(head.length);
  const unescaped = (): string =>
    Buffer.from(data)
      .toString('latin1')
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return {
    mediaType: mediaType.toLowerCase(),
    bytes: head.endsWith('base64,') ? Buffer.from(data, 'base64') : Buffer.from(unescaped(), 'latin1'),
  };
}

function naturalSizeOf(image: Resource | undefined): Attributes {
  try {
    const { width, height } = image ? imageSize(image.bytes) : UNKNOWN_SIZE;
    return width > 0 && height > 0 ? { width, height } : UNKNOWN_SIZE;
  } catch {
    return UNKNOWN_SIZE;
  }
}

type DrawingSize = Readonly<{ cx: number; cy: number }>;

function sizeOf({ width, height }: Attributes, natural: Attributes): DrawingSize {
  const ratio = Number(natural.height) / Number(natural.width);
  const pixels = (value: unknown): number | undefined =>
    typeof value === 'number' && value > 0 ? value : undefined;
  const across =
    pixels(width) ?? ((pixels(height) ?? 0) / ratio || Math.min(Number(natural.width), MAX_WIDTH));
  return {
    cx: Math.round(across * EMUS_PER_PIXEL),
    cy: Math.round((pixels(height) ?? across * ratio) * EMUS_PER_PIXEL),
  };
}

function changedDrawing(drawing: XmlElement, { alt, title }: Attributes, size: DrawingSize): string {
  const extents = [
    ...drawing.find('wp:extent'),
    ...drawing.find('a:xfrm').flatMap((transform) => transform.all('a:ext')),
  ];
  const changes = [
    ...extents.map((element) => ({ element, attributes: size })),
    ...drawing
      .find('wp:docPr')
      .map((element) => ({ element, attributes: { descr: textOf(alt), title: textOf(title) } })),
  ];
  const splices = changes.map(({ element, attributes }) => {
    const name = element.endTag.slice('</'.length, -1);
    const content = element.source.slice(element.contentStart, element.contentEnd);
    return {
      start: element.start,
      end: element.end,
      text: tag(name, { ...element.attributes, ...attributes }, content),
    };
  });
  return spliced(drawing.source, splices);
}

/** Its id is made unique together with all others, once the part is written. */
function newDrawing(
  reference: Readonly<Record<string, string>>,
  { alt, title }: Attributes,
  size: DrawingSize,
  isStrict: boolean,
): string {
  const declarations = Object.fromEntries(
    ['wp', 'a', 'pic', 'r'].map((prefix) => [`xmlns:${prefix}`, namespaceOf(prefix, isStrict)]),
  );
  const picture =
    `<pic:nvPicPr><pic:cNvPr id="0" name="Picture"/><pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill>${tag('a:blip', reference)}<a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/>${tag('a:ext', size)}</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>`;
  const graphic = tag(
    'a:graphic',
    {},
    tag('a:graphicData', { uri: namespaceOf('pic', isStrict) }, tag('pic:pic', {}, picture)),
  );
  const description = tag('wp:docPr', { id: 0, name: 'Picture', descr: textOf(alt), title: textOf(title) });
  return tag('w:drawing', {}, tag('wp:inline', declarations, tag('wp:extent', size) + description + graphic));
}
