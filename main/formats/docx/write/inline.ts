import { decodeXML } from 'entities';
import { FOOTNOTE_REFERENCE } from '../../../../shared/features/footnote/names.ts';
import { IMAGE_INLINE } from '../../../../shared/features/image/names.ts';
import { MATH_INLINE } from '../../../../shared/features/math/names.ts';
import { wordValue, type Wrapper } from '../../../../shared/features/word/values.ts';
import type { Attributes } from '../../../../shared/model/attributes.ts';
import type { ModelElement } from '../../../../shared/model/element.ts';
import { SOFT_BREAK } from '../../../../shared/schema/definitions.ts';
import { textOf } from '../../../../shared/values.ts';
import { equationOf } from '../math/from-tex.ts';
import { escapeText, spliced, tag, valueTag, type Splice, type XmlElement } from '../package/xml.ts';
import { DocxInlineReader, type Piece, type Segment, type Trivia } from '../read/inline.ts';
import type { PlacedEdge } from './edges.ts';
import { imageXmlOf } from './image.ts';
import { runPropertiesOf } from './run-properties.ts';
import type { PartSaving } from './saving.ts';
import { joinCharacters, SPECIAL_CHARACTER, tracePieces, unitsOf, type Unit } from './units.ts';

const CHARACTER_TAGS: Readonly<Record<string, string>> = {
  '\t': '<w:tab/>',
  '\u2011': '<w:noBreakHyphen/>',
  '\u00AD': '<w:softHyphen/>',
};

/** Writes the content of a part's paragraphs. */
export class DocxInlineWriter {
  private readonly runProperties = new Map<string, string>();
  private xml = '';
  private open: readonly Wrapper[] = [];

  constructor(private readonly part: PartSaving) {}

  /** Of the paragraph's `original`, every run that is still there keeps its bytes, but for text that was edited. */
  write(paragraph: ModelElement, edges: readonly PlacedEdge[], original: XmlElement | undefined): string {
    const { pieces, trivia } = original ? this.read(original) : { pieces: [], trivia: [] };
    const characters = unitsOf(paragraph, edges, pieces.length > 0);
    if (pieces.length > 0) tracePieces(characters, pieces);
    const units = joinCharacters(characters);
    const wrappers = units.map((unit) => (unit.edge ? undefined : this.wrappersOf(unit.attributes)));
    const unwritten = new Map<Segment, Piece[]>();
    for (const piece of pieces)
      unwritten.set(piece.segment, [...(unwritten.get(piece.segment) ?? []), piece]);

    // A note's number, or whatever else comes before all content, stays there.
    const head = (pieces[0]?.segment.lead ?? trivia).filter(({ depth }) => depth === 0);
    this.xml = head.map(({ xml }) => xml).join('');
    const addTrivia = (all: readonly Trivia[], next: readonly Wrapper[]): void => {
      for (const each of all) if (!head.includes(each)) this.add(each.xml, this.wrappersAt(each.depth, next));
    };
    for (let index = 0; index < units.length;) {
      const first = units[index];
      if (!first) break;
      const { segment } = first.piece ?? {};
      let end = index + 1;
      while (segment && units[end]?.piece?.segment === segment) end++;
      let ahead = index;
      while (ahead < units.length && !wrappers[ahead]) ahead++;
      const next = wrappers[ahead] ?? [];
      const own = segment && unwritten.get(segment);
      const group = units.slice(index, end);
      if (own) addTrivia(segment.lead, next);
      const kept = own && original && keptXmlOf(original.source, segment, own, group);
      if (kept) {
        this.add(kept, first.edge ? this.wrappersAt(first.edge.depth, next) : next);
      } else {
        for (const unit of group) {
          if (unit.edge) this.add(this.part.kept(unit.text) ?? '', this.wrappersAt(unit.edge.depth, next));
          else this.add(this.contentOf(unit), this.wrappersOf(unit.attributes));
        }
      }
      if (segment) unwritten.delete(segment);
      index = end;
    }
    addTrivia(trivia, []);
    this.add('', []);
    return this.xml;
  }

  private read(paragraph: XmlElement): DocxInlineReader {
    const { saving, part } = this.part;
    const noteIdOf = (kind: string, id: string): string =>
      [...saving.notes].find(([, note]) => note.kind === kind && note.id === id)?.[0] ?? '';
    return new DocxInlineReader({
      document: saving.document,
      part,
      formats: new Map(),
      moves: new Map(),
      noteIdOf,
    }).read(paragraph);
  }

  /** Closes and opens wrappers so that the XML stands in the given ones. */
  private add(xml: string, wrappers: readonly Wrapper[]): void {
    const shared = sharedDepth(this.open, wrappers);
    for (const { close } of this.open.slice(shared).reverse()) this.xml += close;
    for (const { open } of wrappers.slice(shared)) this.xml += open;
    this.open = wrappers;
    this.xml += xml;
  }

  /** For what has no wrappers of its own: as many as it stood in, of those of its neighbours, cutting none in two. */
  private wrappersAt(depth: number, next: readonly Wrapper[]): readonly Wrapper[] {
    const wanted = Math.max(depth, sharedDepth(this.open, next));
    return (this.open.length >= wanted ? this.open : next).slice(0, wanted);
  }

  private wrappersOf(attributes: Attributes): readonly Wrapper[] {
    const href = textOf(attributes.linkHref);
    const own = (wordValue({ attributes }, 'wordWrappers') ?? []).filter(
      (wrapper) => (wrapper.href ?? href) === href && this.part.kept(wrapper.open) !== undefined,
    );
    if (href === undefined || own.some((wrapper) => wrapper.href === href)) return own;
    const target = href.startsWith('#')
      ? { 'w:anchor': href.slice(1) }
      : { 'r:id': this.part.saving.editor.relate(this.part.part, 'hyperlink', href, true) };
    const open = this.part.declared(
      tag('w:hyperlink', { ...target, 'w:tooltip': textOf(attributes.linkTitle) }).replace(/\/>$/, '>'),
    );
    // A tracked insertion can stand in a link, but not around one.
    const inner = own.findIndex(({ revision }) => revision);
    return own.toSpliced(inner < 0 ? own.length : inner, 0, { open, close: '</w:hyperlink>', ordinal: -1 });
  }

  private contentOf({ name, text, attributes }: Unit): string {
    const { part } = this;
    const inRun = (content: string, format = attributes): string =>
      `<w:r>${this.propertiesOf(format)}${content}</w:r>`;
    const source = wordValue({ attributes }, 'wordSource');
    switch (name) {
      case '$text':
        return inRun(textXmlOf(text));
      case SOFT_BREAK:
        return inRun('<w:br/>');
      case IMAGE_INLINE:
        return inRun(imageXmlOf(attributes, part));
      case MATH_INLINE:
        return formulaXmlOf(attributes, false, part);
      case FOOTNOTE_REFERENCE: {
        const noteId = textOf(attributes.noteId) ?? '';
        const note = part.part === part.saving.document.mainPart ? part.saving.notes.get(noteId) : undefined;
        if (!note) return inRun(textXmlOf(noteId), { superscript: true });
        const reference = tag(`w:${note.kind}Reference`, { 'w:id': note.id });
        return source ? inRun(reference, { ...attributes, superscript: true }) : noteMarkOf(reference, part);
      }
      default: {
        const xml = part.kept(textOf(attributes.xml));
        if (xml === undefined) return attributes.text ? inRun(textXmlOf(textOf(attributes.text) ?? '')) : '';
        if (attributes.isInRun) return inRun(xml);
        // A field whose deletion was rejected is a field again.
        return attributes.kind === 'mark' ? xml.replaceAll(':delInstrText', ':instrText') : xml;
      }
    }
  }

  private propertiesOf(attributes: Attributes): string {
    const key = JSON.stringify(attributes, (name, value: unknown) =>
      name === 'src' || name === 'wordSource' ? undefined : value,
    );
    const xml = this.runProperties.get(key) ?? runPropertiesOf(attributes, this.part);
    this.runProperties.set(key, xml);
    return xml;
  }
}

export function noteMarkOf(content: string, { saving }: PartSaving): string {
  return `<w:r><w:rPr>${valueTag('w:rStyle', saving.styleNamed('footnote reference'))}</w:rPr>${content}</w:r>`;
}

export function formulaXmlOf(attributes: Attributes, isDisplayed: boolean, part: PartSaving): string {
  const source = wordValue({ attributes }, 'wordSource');
  const xml = source?.read.tex === attributes.tex ? part.kept(source?.xml) : undefined;
  return xml ?? part.declared(equationOf(textOf(attributes.tex) ?? '', isDisplayed));
}

export function textXmlOf(text: string): string {
  const xmlOf = (part: string): string =>
    tag('w:t', /^\s|\s$|\s\s/.test(part) ? { 'xml:space': 'preserve' } : {}, escapeText(part));
  return text
    .split(SPECIAL_CHARACTER)
    .map((part) => (Object.hasOwn(CHARACTER_TAGS, part) ? CHARACTER_TAGS[part] : part && xmlOf(part)))
    .join('');
}

function sharedDepth(some: readonly Wrapper[], others: readonly Wrapper[]): number {
  const depth = some.findIndex(
    ({ open, ordinal }, index) => open !== others[index]?.open || ordinal !== others[index].ordinal,
  );
  return depth < 0 ? some.length : depth;
}

/** The segment's own XML with the units' text in it. Undefined if more than its text has changed. */
function keptXmlOf(
  source: string,
  { start, end }: Segment,
  pieces: readonly Piece[],
  units: readonly Unit[],
): string | undefined {
  const splices: Splice[] = [];
  const texts = new Map<Piece | undefined, string>();
  for (const { piece, text } of units) texts.set(piece, (texts.get(piece) ?? '') + text);
  for (const piece of pieces) {
    const { holder, content } = piece;
    const text = texts.get(piece);
    if (!holder && (text === undefined || ('data' in content && text !== content.data))) return undefined;
    if (!holder || ('data' in content && text === content.data)) continue;
    const gainsSpace = [/^ /, / $/].some((edge) => edge.test(text ?? '') && !edge.test(holder.text));
    const needsMark = gainsSpace && holder.attributes['xml:space'] !== 'preserve';
    const startTag = needsMark
      ? holder.startTag.replace(/(?: xml:space=["']\w+["'])?>$/, ' xml:space="preserve">')
      : holder.startTag;
    splices.push({
      start: holder.start,
      end: holder.end,
      text: text ? startTag + respelled(holder, text) + holder.endTag : '',
    });
  }
  return spliced(source, splices, start, end);
}

/** Characters that the file writes as references, such as `&quot;`, stay so. */
function respelled({ source, contentStart, contentEnd }: XmlElement, text: string): string {
  const own = source.slice(contentStart, contentEnd);
  let xml = escapeText(text);
  for (const [reference] of new Map(
    own.match(/&(?:quot|apos|#x?[\da-f]+);/gi)?.map((each) => [each, true]),
  )) {
    const character = decodeXML(reference);
    if (!/[\w&;#<>]/.test(character) && !own.includes(character)) xml = xml.replaceAll(character, reference);
  }
  return own.includes('>') && !xml.includes(']]') ? xml.replaceAll('&gt;', '>') : xml;
}
