// Reads a paragraph's content as pieces, each of which knows its place in the XML. A save reads the paragraph
// again, to find the runs that it need not touch.
import { FOOTNOTE_REFERENCE } from '../../../../shared/features/footnote/names.ts';
import { TRACKED_CHANGE } from '../../../../shared/features/tracked-changes/names.ts';
import type { Revision, Wrapper } from '../../../../shared/features/word/values.ts';
import {
  hasAttributes,
  NO_ATTRIBUTES,
  withAttribute,
  type Attributes,
} from '../../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../../shared/model/element.ts';
import { appendNode } from '../../../../shared/model/node-json.ts';
import { SOFT_BREAK } from '../../../../shared/schema/definitions.ts';
import type { WordDocument } from '../document.ts';
import type { XmlElement } from '../package/xml.ts';
import { formulaOf, keptObject, objectOf, visibleTextOf, withSource } from './objects.ts';
import { runFormatOf } from './run-format.ts';

/** Something in a paragraph that takes no room: an end of a field, a bookmark or a comment. */
export interface Mark {
  /** The element's name, or `fieldStart` or `fieldEnd`. */
  readonly name: string;
  readonly id: string;
  readonly xml: string;
  readonly depth: number;
  readonly bookmark?: string;
  readonly href?: string;
}

/** XML that means nothing to the model, such as a spelling mark, and how many wrappers it stands in. */
export interface Trivia {
  readonly xml: string;
  readonly depth: number;
}

/** A run, an element between runs, or the runs of one field instruction. */
export interface Segment {
  readonly start: number;
  end: number;
  readonly lead: readonly Trivia[];
}

export interface Piece {
  readonly content: NodeJSON | { readonly mark: Mark };
  readonly segment: Segment;
  /** The `w:t` that holds it, if it is text. */
  readonly holder?: XmlElement;
}

export const RANGE_MARK =
  /^w:(?:bookmark|commentRange|move(?:From|To)Range|perm|customXml\w+Range)(?:Start|End)$/;
const WRAPPER = /^w:(?:hyperlink|ins|moveTo|smartTag|sdt|fldSimple|customXml|dir|bdo)$/;
const PROPERTIES = /^w:\w+Pr$/;
const UNSEEN = /^w:(?:rPr|proofErr|lastRenderedPageBreak|(?:foot|end)noteRef|annotationRef)$/;
const CHARACTERS: Readonly<Record<string, string>> = {
  'w:tab': '\t',
  'w:ptab': '\t',
  'w:noBreakHyphen': '\u2011',
  'w:softHyphen': '\u00AD',
};
const NO_TRIVIA: readonly Trivia[] = [];

export interface DocxInlineContext {
  readonly document: WordDocument;
  readonly part: string;
  /** Run formats by their XML. Long documents have few different ones. */
  readonly formats: Map<string, Attributes>;
  /** The name of the move whose range is open, by `w:moveFrom` and `w:moveTo`. */
  readonly moves: Map<string, string>;
  noteIdOf(kind: string, id: string): string;
}

export function revisionOf({ name, attributes }: XmlElement, moves?: ReadonlyMap<string, string>): Revision {
  const { 'w:id': id = '', 'w:author': author = '', 'w:date': date = '' } = attributes;
  const move = moves?.get(name);
  return {
    kind: name === 'w:ins' || name === 'w:moveTo' ? 'insertion' : 'deletion',
    id,
    author,
    date,
    ...(move !== undefined && { move }),
  };
}

export class DocxInlineReader {
  readonly pieces: Piece[] = [];
  /** What follows the last piece. */
  trivia: Trivia[] = [];
  private wrappers: readonly Wrapper[] = [];
  private inherited = NO_ATTRIBUTES;
  private wrapperCount = 0;
  private segment: Segment = { start: 0, end: 0, lead: NO_TRIVIA };
  private instruction: { xml: string; text: string; nesting: number } | undefined;
  /** For each field that is open, the wrappers around it. */
  private readonly fields: (readonly Wrapper[])[] = [];

  constructor(
    private readonly context: DocxInlineContext,
    private readonly isDeleted = false,
  ) {}

  read(parent: XmlElement): this {
    let covered = parent.contentStart;
    const noteGap = (end: number): void => {
      if (end > covered)
        this.trivia.push({ xml: parent.source.slice(covered, end), depth: this.wrappers.length });
    };
    for (const child of parent.children) {
      if (PROPERTIES.test(child.name)) covered = child.end;
      if (PROPERTIES.test(child.name) || isUnseen(child) || followsNoteMark(child, parent)) continue;
      if (WRAPPER.test(child.name) || child.name === 'w:del') this.endInstruction(false);
      if (this.instruction) {
        this.segment.end = child.end;
      } else {
        noteGap(child.start);
        if (!WRAPPER.test(child.name)) this.startSegment(child);
      }
      this.readChild(child);
      covered = child.end;
    }
    this.endInstruction(false);
    noteGap(parent.contentEnd);
    return this;
  }

  private startSegment({ start, end }: XmlElement): void {
    this.segment = { start, end, lead: this.trivia.length > 0 ? this.trivia.splice(0) : NO_TRIVIA };
  }

  private readChild(child: XmlElement): void {
    const { name, attributes, xml } = child;
    if (name === 'w:r') {
      this.readRun(child);
      return;
    }
    if (WRAPPER.test(name)) {
      this.readWrapper(child);
      return;
    }
    if (name === 'w:del' || name === 'w:moveFrom') {
      this.readDeletion(child);
      return;
    }
    if (name === 'm:oMath' || name === 'm:oMathPara') {
      this.addElement(formulaOf(child));
      return;
    }
    if (!RANGE_MARK.test(name)) {
      this.addElement(keptObject('symbol', visibleTextOf(child, this.context.document.styles), xml, false));
      return;
    }
    if (/^w:move.*Start$/.test(name))
      this.context.moves.set(name.replace('RangeStart', ''), attributes['w:name'] ?? '');
    const bookmark = name === 'w:bookmarkStart' ? attributes['w:name'] : undefined;
    this.addMark({ name, id: attributes['w:id'] ?? '', xml, bookmark }, this.isDeleted);
  }

  private readWrapper(element: XmlElement): void {
    const { name } = element;
    const holder = element.child('w:sdtContent') ?? element;
    const contentStart =
      holder.children.findLast((child) => PROPERTIES.test(child.name))?.end ?? holder.contentStart;
    const href =
      name === 'w:hyperlink' ? this.targetOf(element) : hrefIn(element.attributes['w:instr'] ?? '');
    const outer = this.wrappers;
    this.enter({
      open: element.headTo(contentStart),
      close: element.tailFrom(holder.contentEnd),
      ordinal: this.wrapperCount++,
      ...(href !== undefined && { href }),
      ...((name === 'w:ins' || name === 'w:moveTo') && { revision: revisionOf(element, this.context.moves) }),
    });
    this.read(holder);
    this.setWrappers(outer);
  }

  private targetOf({ attributes }: XmlElement): string {
    const { document, part } = this.context;
    const address = document.parts.relationshipsOf(part).get(attributes['r:id'] ?? '')?.target ?? '';
    return attributes['w:anchor'] ? `${address}#${attributes['w:anchor']}` : address;
  }

  private enter(wrapper: Wrapper): void {
    this.setWrappers([...this.wrappers, wrapper]);
  }

  private setWrappers(wordWrappers: readonly Wrapper[]): void {
    const linkHref = wordWrappers.findLast(({ href }) => href !== undefined)?.href;
    this.wrappers = wordWrappers;
    this.inherited =
      wordWrappers.length === 0
        ? NO_ATTRIBUTES
        : { wordWrappers, ...(linkHref !== undefined && ({ linkHref } satisfies Attributes)) };
  }

  /** Deleted text is one object, so that it is never typed in, counted or found. */
  private readDeletion(element: XmlElement): void {
    const content: NodeJSON[] = [];
    for (const piece of new DocxInlineReader(this.context, true).read(element).pieces) {
      if (!('mark' in piece.content)) appendNode(content, piece.content);
    }
    const revision = revisionOf(element, this.context.moves);
    this.addElement({
      name: TRACKED_CHANGE,
      attributes: { revision, xml: element.xml, content: JSON.stringify(content) },
    });
  }

  private readRun(run: XmlElement): void {
    const properties = run.child('w:rPr');
    const { formats, document } = this.context;
    const key = properties?.xml ?? '';
    const own = formats.get(key) ?? runFormatOf(properties, document.styles);
    formats.set(key, own);
    for (const child of run.children) {
      if (child === properties) continue;
      if (child.name === 'w:t' && !this.instruction) this.addText(child.text, own, child);
      else if (!UNSEEN.test(child.name))
        this.readRunContent(
          child,
          own,
          run.headTo(properties?.end ?? run.contentStart) + child.xml + run.endTag,
        );
    }
  }

  /** `inRun` is the element in a run of its own. */
  private readRunContent(element: XmlElement, format: Attributes, inRun: string): void {
    const { name, attributes } = element;
    const character = CHARACTERS[name];
    const id = attributes['w:id'] ?? '';
    if (this.instruction ?? /^w:(?:fldChar|instrText|delInstrText)$/.test(name)) {
      this.readFieldPart(element, inRun);
    } else if (character ?? name === 'w:delText') {
      this.addText(character ?? element.text, format);
    } else if (
      name === 'w:cr' ||
      (name === 'w:br' && !/^(?:page|column)$/.test(attributes['w:type'] ?? ''))
    ) {
      this.addElement({ name: SOFT_BREAK }, format);
    } else if (name === 'w:commentReference') {
      this.addMark({ name, id, xml: inRun }, this.isTracked);
    } else if (name === 'w:footnoteReference' || name === 'w:endnoteReference') {
      const noteId = this.context.noteIdOf(name.slice('w:'.length, -'Reference'.length), id);
      // It is shown raised anyway, and text typed after it must not be.
      const others = withAttribute(format, 'superscript', undefined);
      this.addElement(withSource(FOOTNOTE_REFERENCE, { noteId }, element.xml), others);
    } else {
      this.addElement(objectOf(element, this.context.document, this.context.part), format);
    }
  }

  /** All from a field's beginning to the start of its result is one mark, with any fields nested in it. */
  private readFieldPart({ attributes, text }: XmlElement, xml: string): void {
    const type = attributes['w:fldCharType'];
    if (type === 'begin') this.instruction ??= { xml: '', text: '', nesting: 0 };
    const { instruction } = this;
    if (!instruction) {
      const outer = type === 'end' ? this.fields.pop() : undefined;
      if (outer?.length === this.wrappers.length - 1 && this.wrappers.at(-1)?.open === '')
        this.setWrappers(outer);
      this.addMark({ name: type === 'end' ? 'fieldEnd' : 'fieldPart', id: '', xml }, this.isTracked);
      return;
    }
    instruction.xml += xml;
    instruction.text += type ? '' : text;
    if (type === 'begin') instruction.nesting++;
    if (type === 'separate' && instruction.nesting === 1) this.endInstruction(true);
    if (type === 'end' && --instruction.nesting === 0) {
      const box =
        /FORMCHECKBOX/.test(instruction.text) &&
        (/:(?:checked(?: [^>]*"1")?|default [^>]*"1")\s*\/>/.test(instruction.xml) ? '☒' : '☐');
      this.instruction = undefined;
      this.addElement(keptObject(box ? 'symbol' : 'mark', box || '', instruction.xml, false));
    }
  }

  private endInstruction(hasResult: boolean): void {
    if (!this.instruction) return;
    const { xml, text } = this.instruction;
    const href = hasResult && !this.isTracked ? hrefIn(text) : undefined;
    this.instruction = undefined;
    this.addMark({ name: 'fieldStart', id: '', xml, href }, this.isTracked);
    this.fields.push(this.wrappers);
    if (href !== undefined) this.enter({ open: '', close: '', ordinal: this.wrapperCount++, href });
  }

  private get isTracked(): boolean {
    return this.isDeleted || this.wrappers.some(({ revision }) => revision);
  }

  /** A mark that is part of a tracked change is an object, so that it goes or stays with that change. */
  private addMark(mark: Omit<Mark, 'depth'>, isTracked: boolean): void {
    if (isTracked) this.addElement(keptObject('mark', '', mark.xml, false));
    else
      this.pieces.push({
        content: { mark: { ...mark, depth: this.wrappers.length } },
        segment: this.segment,
      });
  }

  private attributesFor(format: Attributes): Attributes {
    return this.inherited === NO_ATTRIBUTES ? format : { ...format, ...this.inherited };
  }

  private addText(text: string, format: Attributes, holder?: XmlElement): void {
    const attributes = this.attributesFor(format);
    const data = text.includes('\n') ? text.replaceAll('\n', ' ') : text;
    this.pieces.push({
      content: attributes === NO_ATTRIBUTES ? { data } : { data, attributes },
      segment: this.segment,
      holder,
    });
  }

  private addElement({ name, attributes: own }: ElementJSON, format = NO_ATTRIBUTES): void {
    const attributes = { ...this.attributesFor(format), ...own };
    this.pieces.push({
      content: hasAttributes(attributes) ? { name, attributes } : { name },
      segment: this.segment,
    });
  }
}

function isUnseen(element: XmlElement): boolean {
  const { name, children } = element;
  if (name === 'w:t') return element.text === '';
  if (name === 'w:r' || WRAPPER.test(name) || name === 'w:sdtContent') return children.every(isUnseen);
  return UNSEEN.test(name) || PROPERTIES.test(name);
}

/** The space between a note's number and its text. */
function followsNoteMark(run: XmlElement, parent: XmlElement): boolean {
  const at = parent.children[0]?.name === 'w:pPr' ? 1 : 0;
  if (
    parent.children[at + 1] !== run ||
    !parent.children[at]?.children.some(({ name }) => name.endsWith('noteRef'))
  )
    return false;
  return run.children.every(({ name, text }) => name === 'w:rPr' || (name === 'w:t' && text === ' '));
}

function hrefIn(instruction: string): string | undefined {
  const [, address = '', anchor] =
    /^\s*HYPERLINK\s+(?:"([^"]*)")?\s*(?:\\l\s+"([^"]*)")?/.exec(instruction) ?? [];
  return (anchor ? `${address}#${anchor}` : address) || undefined;
}
