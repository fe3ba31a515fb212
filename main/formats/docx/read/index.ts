import { FOOTNOTE } from '../../../../shared/features/footnote/names.ts';
import { revisionsOf } from '../../../../shared/features/tracked-changes/changes.ts';
import { romanOf, type WordStyle } from '../../../../shared/features/word/values.ts';
import type { Attributes } from '../../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../../shared/model/element.ts';
import { elementOf } from '../../../../shared/model/node-json.ts';
import { FormatError } from '../../format-error.ts';
import type { ReadResult } from '../../format.ts';
import { WordDocument, type DocxSource } from '../document.ts';
import { ListCounter } from '../look/numbering.ts';
import { settingsOf, switchIn } from '../look/settings.ts';
import { styleSheetOf } from '../look/style-sheet.ts';
import type { XmlElement } from '../package/xml.ts';
import { DocxBlockReader, type ReadContext } from './blocks.ts';
import { readThreads } from './comments.ts';
import { MarkCollector } from './marks.ts';
import { visibleTextOf } from './objects.ts';

export const NOTE_KINDS = ['footnote', 'endnote'] as const;

const BODY_CHILD_DEPTH = 2;
const TRACKING_NOTICE = 'This document asks for changes to be tracked. Your edits in Deckle are not tracked.';

export function readDocx(bytes: Uint8Array, firstOrigin: number): ReadResult<DocxSource> {
  return readWordDocument(new WordDocument(bytes), firstOrigin);
}

export function readWordDocument(document: WordDocument, firstOrigin: number): ReadResult<DocxSource> {
  const noteIds = new NoteIds();
  const marks = new MarkCollector(readThreads(document));
  const context: ReadContext = {
    document,
    part: document.mainPart,
    marks,
    firstOrigin,
    spans: [],
    counter: new ListCounter(),
    formats: new Map(),
    moves: new Map(),
    noteIdOf: (kind, id) => noteIds.of(kind, id),
  };
  const row = new DocxBlockReader(context, 'body').startRow();
  const sections: XmlElement[] = [];
  const root = document.parts.parse(document.mainPart, (element, parent, depth) => {
    if (element.name === 'w:sectPr') sections.push(element);
    if (depth !== BODY_CHILD_DEPTH || parent.name !== 'w:body' || element.name === 'w:sectPr') return false;
    row.add(element);
    return true;
  });
  const body = root?.child('w:body');
  if (!body) throw new FormatError('damaged', 'This is an Office file, but not a Word document.');
  const { blocks, start, end } = row.finish(body);
  const notes = NOTE_KINDS.flatMap((kind) => readNotes(kind, context));
  const pageTexts = {
    header: pageTextOf('header', sections, document),
    footer: pageTextOf('footer', sections, document),
  };
  const children = [...blocks, ...notes];
  const attributes: Attributes = {
    wordStyles: stylesOf(document),
    ...((pageTexts.header || pageTexts.footer) && ({ hasPageTexts: true } satisfies Attributes)),
    ...(children.some(hasTrackedChange) && ({ hasTrackedChanges: true } satisfies Attributes)),
  };
  const snapshot = marks.finish({ name: '$root', attributes, children });
  const isTracking = switchIn(settingsOf(document.companion('settings')), 'w:trackRevisions');
  const source: DocxSource = {
    format: 'docx',
    encoding: 'utf-8',
    hasBom: false,
    lineEnding: '\n',
    styleSheets: [styleSheetOf(document.styles, pageTexts)],
    embedded: document.images,
    notices: isTracking ? [TRACKING_NOTICE] : [],
    nextOrigin: firstOrigin + context.spans.length,
    firstOrigin,
    bytes: document.parts.bytes,
    snapshot,
    spans: context.spans,
    body: [start, end],
    threads: marks.threads,
  };
  return { snapshot, source };
}

function hasTrackedChange(node: NodeJSON): boolean {
  return revisionsOf(node).length > 0 || ('name' in node && (node.children?.some(hasTrackedChange) ?? false));
}

/** Notes are numbered as Word shows them: in the order of their references, endnotes in Roman numerals. */
class NoteIds {
  private readonly numbers = new Map<string, Map<string, number>>();

  of(kind: string, id: string): string {
    const known = this.numbers.get(kind) ?? new Map<string, number>();
    const number = known.get(id) ?? known.size + 1;
    this.numbers.set(kind, known.set(id, number));
    return kind === 'endnote' ? romanOf(number) : String(number);
  }
}

/** Leaves out the separator lines, which Word keeps among the notes. */
export function notesIn(root: XmlElement | undefined): XmlElement[] {
  return root?.children.filter(({ attributes }) => (attributes['w:type'] ?? 'normal') === 'normal') ?? [];
}

function readNotes(kind: (typeof NOTE_KINDS)[number], outer: ReadContext): ElementJSON[] {
  const { parts, mainPart } = outer.document;
  const part = parts.related(mainPart, `${kind}s`);
  if (part === undefined) return [];
  const reader = new DocxBlockReader({ ...outer, part, counter: new ListCounter() }, 'note');
  return notesIn(parts.root(part)).map((note) => {
    const id = note.attributes['w:id'] ?? '';
    return elementOf(
      FOOTNOTE,
      { noteId: outer.noteIdOf(kind, id), wordNote: { kind, id } },
      reader.readBlocks(note).blocks,
    );
  });
}

function stylesOf({ styles }: WordDocument): WordStyle[] {
  return styles.paragraphStyles.map((style) => {
    const role = style.role === 'link' ? 'body' : style.role;
    const name = style.name.charAt(0).toUpperCase() + style.name.slice(1);
    return { id: style.id, name, role, isUsual: style === styles.usualFor(role), isOffered: style.isOffered };
  });
}

/** The different headers, or footers, of all sections. */
function pageTextOf(
  kind: string,
  sections: readonly XmlElement[],
  { parts, mainPart, styles }: WordDocument,
): string {
  const texts = sections
    .flatMap((section) => section.all(`w:${kind}Reference`))
    .flatMap(
      ({ attributes }) =>
        parts.root(parts.relationshipsOf(mainPart).get(attributes['r:id'] ?? '')?.target) ?? [],
    )
    .map((root) =>
      visibleTextOf(root, styles)
        .replace(/\s*\n\s*/g, '\n')
        .trim(),
    );
  // Those that differ only in a page number count as one.
  return [...new Map(texts.map((text) => [text.replace(/\d+/g, ''), text])).values()]
    .filter(Boolean)
    .join('\n');
}
