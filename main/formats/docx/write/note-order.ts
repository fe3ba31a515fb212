import { parseXml, spliced } from '../package/xml.ts';
import { NOTE_KINDS, notesIn } from '../read/index.ts';
import type { Saving } from './saving.ts';

const ID = /(?<=:id=["'])[^"']*/;

/**
 * Word numbers notes in the order of their references, one to a reference, and LibreOffice relies on that: it
 * would show each note's text at another's reference. So once references have changed, the same is done here.
 */
export function putNotesInOrder({ editor, document }: Saving): void {
  const { mainPart } = document;
  for (const kind of NOTE_KINDS) {
    const pattern = new RegExp(`<[\\w.-]+:${kind}Reference\\s[^<>]*>`, 'g');
    const referencesIn = (text = ''): string[] =>
      text.match(pattern)?.map((xml) => ID.exec(xml)?.[0] ?? '') ?? [];
    const references = referencesIn(editor.textOf(mainPart));
    if (
      references.length === 0 ||
      references.join() === referencesIn(document.parts.decoded(mainPart)?.text).join()
    )
      continue;

    const part = editor.companion(`${kind}s`, `w:${kind}s`);
    const text = editor.textOf(part);
    const notes = notesIn(parseXml(text)[0]);
    const byId = new Map(notes.map((note) => [note.attributes['w:id'] ?? '', note]));
    if (!references.every((id) => byId.has(id))) continue;
    const referenced = new Set(references);
    const order = [...references, ...[...byId.keys()].filter((id) => !referenced.has(id))];
    const ids = [...byId.keys()].map(Number).sort((a, b) => a - b);
    const idAt = (index: number): string => String(ids[index] ?? (ids.at(-1) ?? 0) + 1 + index - ids.length);
    const written = order.map((id, index) => byId.get(id)?.xml.replace(ID, idAt(index)) ?? '');
    const splices = notes.map(({ start, end }, index) => ({
      start,
      end,
      text: written.slice(index, index < notes.length - 1 ? index + 1 : undefined).join(''),
    }));
    editor.setText(part, spliced(text, splices));
    let count = 0;
    editor.setText(
      mainPart,
      editor.textOf(mainPart).replace(pattern, (xml) => xml.replace(ID, idAt(count++))),
    );
  }
}
