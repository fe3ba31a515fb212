import type { Feature } from '../../editor.ts';
import { normalizeLabel } from '../../markdown/block-parser.ts';
import { RemoveOperation } from '../../model/operations/content.ts';
import { textOf } from '../../values.ts';
import { FOOTNOTE } from './names.ts';
import { findNoteParts, noteIdOf } from './parts.ts';

/** In Markdown a reference without its note is only text, so the references go when the note does. */
export const noteUpkeep: Feature = {
  name: 'noteUpkeep',
  editing({ model }) {
    const removed = new Set<string>();
    model.onOperation((operation) => {
      for (const node of operation instanceof RemoveOperation ? operation.nodes : []) {
        if ('name' in node && node.name === FOOTNOTE)
          removed.add(normalizeLabel(textOf(node.attributes?.noteId) ?? ''));
      }
    });
    // Undo and the batches of other windows come with their references seen to.
    model.onChange(() => removed.clear());
    model.registerPostFixer((writer) => {
      if (removed.size === 0) return;
      const parts = [...findNoteParts(model.root)];
      for (const part of parts) if (part.name === FOOTNOTE) removed.delete(normalizeLabel(noteIdOf(part)));
      const orphans = parts.filter((part) => removed.has(normalizeLabel(noteIdOf(part))));
      removed.clear();
      for (const reference of orphans) writer.remove(reference);
    });
  },
};
