import { FOOTNOTE, FOOTNOTE_REFERENCE } from '../../../../shared/features/footnote/names.ts';
import { LIST_ITEM } from '../../../../shared/features/list/names.ts';
import type { JsonValue } from '../../../../shared/json.ts';
import type { ModelElement } from '../../../../shared/model/element.ts';
import type { TextJSON } from '../../../../shared/model/text.ts';
import { PARAGRAPH } from '../../../../shared/schema/definitions.ts';
import { textOf } from '../../../../shared/values.ts';
import { passageOf, visibleLinesOf, type Viewpoint, type VisibleLine } from '../../appearance.ts';
import { isProperty } from './paragraph-properties.ts';

interface NoteOptions {
  /** Whether the text of the notes is compared. */
  readonly showsNotes: boolean;
  /** False if the notes were not read, so that a reference may have one that is not there. */
  readonly hasAllNotes: boolean;
}

/** What a reader sees of a document, as far as Word keeps it. */
export class WordAppearance implements Viewpoint {
  private readonly blocks: readonly ModelElement[];
  private readonly notes: readonly { element: ModelElement; key: string }[];
  private readonly noteIds: ReadonlySet<JsonValue | undefined> | undefined;
  private readonly noteKeys = new Map<JsonValue | undefined, string>();

  constructor(
    root: ModelElement,
    private readonly omitted: ReadonlySet<ModelElement>,
    { showsNotes, hasAllNotes }: NoteOptions,
  ) {
    const children = root.getChildElements();
    const notes = children.filter(({ name }) => name === FOOTNOTE);
    this.blocks = children.filter(({ name }) => name !== FOOTNOTE);
    this.noteIds = hasAllNotes ? new Set(notes.map(({ attributes }) => attributes.noteId)) : undefined;
    this.notes = (showsNotes ? notes : []).map((element) => {
      const lines = visibleLinesOf([element], this);
      return { element, key: lines.map(({ key }) => key).join('\n') };
    });
    for (const { element, key } of this.notes) this.noteKeys.set(element.getAttribute('noteId'), key);
  }

  bodyLines(): VisibleLine[] {
    return visibleLinesOf(this.blocks, this);
  }

  /** Word keeps notes in the order of their references, and one for each, so neither order nor number counts. */
  notesMissingIn(other: WordAppearance): string[] {
    const keys = new Set(other.notes.map(({ key }) => key));
    return this.notes.filter(({ key }) => !keys.has(key)).map(({ element }) => passageOf(element));
  }

  skips(element: ModelElement): boolean {
    return this.omitted.has(element) || isProperty(element) || element.getAttribute('kind') === 'mark';
  }

  labelOf(paragraph: ModelElement): string {
    const { name, parent } = paragraph;
    const startsItem = name === PARAGRAPH && parent?.name === LIST_ITEM && parent.getChild(0) === paragraph;
    return startsItem ? `\0${textOf(parent.parent?.getAttribute('listType')) ?? ''}` : '';
  }

  /** Notes are renumbered, images are renamed, and an equation comes back as other TeX that means the same. */
  identityOf({ name, attributes }: ModelElement): string {
    return name === FOOTNOTE_REFERENCE
      ? (this.noteKeys.get(attributes.noteId) ?? '')
      : (textOf(attributes.alt ?? attributes.text) ?? '');
  }

  /** A reference inside a note, or one whose note is gone, is written as a raised number, which looks the same. */
  textsFor(object: ModelElement): TextJSON[] | undefined {
    if (object.name !== FOOTNOTE_REFERENCE) return undefined;
    const { noteId } = object.attributes;
    const isInNote = object.getAncestors().some(({ name }) => name === FOOTNOTE);
    if (!isInNote && (this.noteIds?.has(noteId) ?? true)) return undefined;
    return [{ data: textOf(noteId) ?? '', attributes: { superscript: true } }];
  }
}
