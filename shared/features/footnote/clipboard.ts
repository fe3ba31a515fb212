// A note goes where its reference goes, and must not take the id of one that is already there.
import { cloneFragment, type Clip } from '../../editing/clip.ts';
import { insertContent } from '../../editing/insert-content.ts';
import type { ModelElement } from '../../model/element.ts';
import { ModelDocumentFragment } from '../../model/fragment.ts';
import type { Model } from '../../model/model.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { FOOTNOTE, FOOTNOTE_REFERENCE } from './names.ts';
import { findNoteParts, noteIdOf, unusedNoteId } from './parts.ts';

const isNote = ({ name }: ModelElement): boolean => name === FOOTNOTE;
const partsOf = ({ pieces }: Clip): ModelElement[] => pieces.flatMap((piece) => [...findNoteParts(piece)]);

/** Adds the notes that the clip refers to and does not hold. */
export function withNotes({ root }: Model, clip: Clip): Clip {
  const parts = partsOf(clip);
  const missing = new Set(parts.map(noteIdOf));
  for (const note of parts.filter(isNote)) missing.delete(noteIdOf(note));
  if (missing.size === 0) return clip;
  return {
    ...clip,
    notes: root.getChildElements().filter((note) => isNote(note) && missing.has(noteIdOf(note))),
  };
}

/** Pastes the clip with `insert`, and then the notes that it brings from another document. */
export function pasteWithNotes(writer: ModelWriter, clip: Clip, insert: (clip: Clip) => void): void {
  const { root, schema, selection } = writer.model;
  if (
    partsOf(clip).length === 0 ||
    (!schema.checkChild(selection.main.from, FOOTNOTE_REFERENCE) &&
      !schema.checkChild(selection.main.from, FOOTNOTE))
  ) {
    insert(clip);
    return;
  }
  const own = { ...clip, pieces: clip.pieces.map(cloneFragment) };
  const brought = new ModelDocumentFragment(
    (clip.notes ?? []).filter((note) => note.root !== root).map((note) => note.clone()),
  );
  const parts = [...partsOf(own), ...findNoteParts(brought)];
  const present = [...findNoteParts(root)];
  const isReplaced = (note: ModelElement): boolean =>
    selection.getRanges().some((range) => range.containsPosition(ModelPosition.at(note)));
  const taken = new Set(present.filter((part) => isNote(part) && !isReplaced(part)).map(noteIdOf));
  const used = new Set([...present, ...parts].map(noteIdOf));
  const renamed = new Map<string, string>();
  for (const id of parts.filter(isNote).map(noteIdOf)) {
    if (!taken.has(id)) continue;
    const unused = unusedNoteId(used);
    used.add(unused);
    renamed.set(id, unused);
  }
  for (const part of parts) part.setAttribute('noteId', renamed.get(noteIdOf(part)) ?? noteIdOf(part));
  insert(own);
  if (!brought.isEmpty) insertContent(writer, brought, new ModelRange(ModelPosition.at(root, 'end')));
}
