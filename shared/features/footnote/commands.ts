import { insertObject } from '../../commands/insert-object.ts';
import { canInsert } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { JsonValue } from '../../json.ts';
import type { Attributes } from '../../model/attributes.ts';
import { ModelElement } from '../../model/element.ts';
import type { ModelParent } from '../../model/parent.ts';
import { ModelPosition } from '../../model/position.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import { Region } from '../../selection/region.ts';
import { FOOTNOTE, FOOTNOTE_REFERENCE } from './names.ts';
import { findNoteParts, noteIdOf, unusedNoteId } from './parts.ts';

export function addFootnoteCommands(editor: Editor): void {
  const { model } = editor;
  const { root } = model;
  editor.addCommand('insertFootnote', {
    isEnabled: () => canInsert(model, FOOTNOTE_REFERENCE) && !model.selection.main.to.findAncestor(FOOTNOTE),
    execute() {
      const attributes: Attributes = {
        noteId: unusedNoteId(new Set([...findNoteParts(root)].map(noteIdOf))),
      };
      model.change((writer) => {
        // The reference goes after the selected text, not in its place.
        writer.setSelection(
          model.selection.regionSet.transform((region) => (region.gap ? region : new Region(region.to))),
        );
        insertObject(writer, () => new ModelElement(FOOTNOTE_REFERENCE, attributes));
        const paragraph = new ModelElement(PARAGRAPH);
        writer.append(new ModelElement(FOOTNOTE, attributes, paragraph), root);
        writer.setSelection(paragraph, 0);
      });
    },
  });

  editor.addRule('backspace', FOOTNOTE, (writer, { head }, note) => {
    if (note.childCount > 1 || !head.parent.isEmpty || head.parent.parent !== note) return undefined;
    const references = findReferences(root, note.getAttribute('noteId'));
    const caret = ModelPosition.before(references[0] ?? note);
    for (const element of [note, ...references].reverse()) writer.remove(element);
    return caret.isValid ? caret : 'follow';
  });
}

/** From a reference its note, and from a note its first reference. */
export function findCounterpart(element: ModelElement): ModelElement | undefined {
  const noteId = element.getAttribute('noteId');
  if (element.name === FOOTNOTE) return findReferences(element.root, noteId)[0];
  return element.root
    .getChildElements()
    .find((note) => note.name === FOOTNOTE && note.getAttribute('noteId') === noteId);
}

function findReferences(root: ModelParent, noteId: JsonValue | undefined): ModelElement[] {
  return [...findNoteParts(root)].filter(
    (part) => part.name === FOOTNOTE_REFERENCE && part.getAttribute('noteId') === noteId,
  );
}
