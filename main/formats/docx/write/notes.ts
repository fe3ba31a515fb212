import { wordValue } from '../../../../shared/features/word/values.ts';
import type { ModelElement } from '../../../../shared/model/element.ts';
import { textOf } from '../../../../shared/values.ts';
import { parseXml, spliced, tag, type Splice, type XmlElement } from '../package/xml.ts';
import { NOTE_KINDS, notesIn } from '../read/index.ts';
import { RANGE_MARK } from '../read/inline.ts';
import { BlockWriter, type DocumentPlan } from './blocks.ts';
import { noteMarkOf } from './inline.ts';
import { PartSaving, type NoteTarget, type Saving } from './saving.ts';

const SEPARATORS = ['separator', 'continuationSeparator']
  .map((type, index) =>
    tag('w:footnote', { 'w:type': type, 'w:id': index - 1 }, `<w:p><w:r><w:${type}/></w:r></w:p>`),
  )
  .join('');

/** Gives every note its id, and brings the parts of footnotes and endnotes up to date. */
export class NoteWriter {
  /** The kind and id of each note that was deleted. */
  readonly removed = new Set<string>();
  private readonly originals = new Map<string, XmlElement>();
  private readonly notes = new Map<string, { note: ModelElement; target: NoteTarget }>();

  constructor(
    private readonly saving: Saving,
    notes: readonly ModelElement[],
  ) {
    const { document } = saving;
    for (const kind of NOTE_KINDS) {
      for (const note of notesIn(document.companion(`${kind}s`)))
        this.originals.set(keyOf({ kind, id: note.attributes['w:id'] ?? '' }), note);
    }
    const ids =
      document.companion('footnotes')?.children.map(({ attributes }) => Number(attributes['w:id']) || 0) ??
      [];
    let lastId = ids.reduce((highest, id) => Math.max(highest, id), 0);
    for (const note of notes) {
      const read = wordValue(note, 'wordNote');
      const isOwn = read && this.originals.has(keyOf(read)) && !this.notes.has(keyOf(read));
      const target = isOwn ? read : ({ kind: 'footnote', id: String(++lastId) } as const);
      this.notes.set(keyOf(target), { note, target });
      saving.notes.set(textOf(note.getAttribute('noteId')) ?? '', target);
    }
    for (const key of this.originals.keys()) if (!this.notes.has(key)) this.removed.add(key);
  }

  /** Gives the parts that it wrote. */
  write(plan: DocumentPlan): string[] {
    const { saving } = this;
    const { editor } = saving;
    return NOTE_KINDS.flatMap((kind) => {
      const keys = [...new Set([...this.originals.keys(), ...this.notes.keys()])].filter((key) =>
        key.startsWith(kind),
      );
      if (keys.length === 0) return [];
      const part = new PartSaving(saving, editor.companion(`${kind}s`, `w:${kind}s`, SEPARATORS));
      const writer = new BlockWriter(part, plan, 'note');
      const splices: Splice[] = [];
      const added: string[] = [];
      for (const key of keys) {
        const [original, { note, target } = {}] = [this.originals.get(key), this.notes.get(key)];
        const content = note ? numbered(writer.write(note.getChildElements()), kind, original, part) : '';
        if (!original) added.push(tag(`w:${kind}`, { 'w:id': target?.id }, content));
        else if (note) splices.push({ ...blocksSpanOf(original), text: content });
        else splices.push({ start: original.start, end: original.end, text: '' });
      }
      const text = spliced(editor.textOf(part.part), splices);
      editor.setText(
        part.part,
        added.length > 0 ? text.replace(/<\/[^<>]+>\s*$/, (end) => added.join('') + end) : text,
      );
      part.declared('<w:p/>');
      return [part.part];
    });
  }
}

function keyOf({ kind, id }: NoteTarget): string {
  return `${kind} ${id}`;
}

function blocksSpanOf(note: XmlElement): { start: number; end: number } {
  const blocks = note.children.filter(({ name }) => !RANGE_MARK.test(name) && name !== 'w:proofErr');
  const isPair = note.end > note.contentStart;
  return {
    start: blocks[0]?.start ?? (isPair ? note.contentEnd : note.end),
    end: blocks.at(-1)?.end ?? (isPair ? note.contentEnd : note.end),
  };
}

/** A note starts with its number, unless it has always had a mark of its own. */
function numbered(xml: string, kind: string, original: XmlElement | undefined, part: PartSaving): string {
  if (xml.includes(`:${kind}Ref`) || original?.find(`w:${kind}Ref`).length === 0) return xml;
  const mark = `${noteMarkOf(`<w:${kind}Ref/>`, part)}<w:r><w:t xml:space="preserve"> </w:t></w:r>`;
  const [first] = parseXml(xml, part.scope);
  if (first?.name !== 'w:p') return `<w:p>${mark}</w:p>${xml}`;
  const at = first.child('w:pPr')?.end ?? first.contentStart;
  return xml.slice(0, first.start) + first.headTo(at) + mark + first.tailFrom(at) + xml.slice(first.end);
}
