import { FOOTNOTE } from '../../../../shared/features/footnote/names.ts';
import type { Content, WriteOptions } from '../../format.ts';
import type { DocxSource } from '../document.ts';
import { Baseline } from './baseline.ts';
import { BlockWriter } from './blocks.ts';
import { CommentWriter } from './comments.ts';
import { addCoreProperties } from './core-properties.ts';
import { placeEdges } from './edges.ts';
import { ListPlanner } from './lists.ts';
import { mend } from './mend.ts';
import { putNotesInOrder } from './note-order.ts';
import { NoteWriter } from './notes.ts';
import { readBack } from './read-back.ts';
import { PartSaving, Saving } from './saving.ts';

export function writeDocx(
  content: Content,
  source: DocxSource,
  { images, onMisread }: WriteOptions,
): Uint8Array {
  const baseline = Baseline.of(source);
  const { document } = baseline;
  const { mainPart } = document;
  const saving = new Saving(document, source, images);
  const { editor } = saving;
  const children = content.root.getChildElements();
  const notes = new NoteWriter(
    saving,
    children.filter(({ name }) => name === FOOTNOTE),
  );
  const comments = new CommentWriter(saving, content.markers);
  const edges = placeEdges(content, source.threads, (marker) => comments.idsOf(marker));
  const plan = { baseline, edges, lists: new ListPlanner(saving) };

  const body = new PartSaving(saving, mainPart);
  const blocks = children.filter(({ name }) => name !== FOOTNOTE);
  const writer = new BlockWriter(body, plan, 'body');
  const xml = writer.write(blocks);
  const text = editor.textOf(mainPart);
  editor.setText(mainPart, withBody(text, source.body, xml));
  body.declared('<w:p/>');

  const noteParts = notes.write(plan);
  const removed = {
    comments: comments.removed,
    notes: notes.removed,
    isComment: (id: string) => comments.has(id),
  };
  const mendPart = (part: string): void =>
    editor.setText(part, mend(editor.textOf(part), document.parts.decoded(part)?.text ?? '', removed));
  mendPart(mainPart);
  putNotesInOrder(saving);
  noteParts.forEach(mendPart);
  comments.write();
  plan.lists.finish();
  if (content.properties) addCoreProperties(editor, content.properties);
  const bytes = editor.toBytes();
  if (!onMisread) return bytes;

  const written = { xml, copies: writer.copies, start: source.body[0] };
  const passages = readBack(bytes, content, written, editor);
  if (passages.length > 0) onMisread(passages);
  return bytes;
}

function withBody(text: string, [start, end]: DocxSource['body'], blocks: string): string {
  if (start < end) return text.slice(0, start) + (blocks || '<w:p/>') + text.slice(end);
  // A body without blocks was given a paragraph to hold the caret.
  if (blocks === '<w:p></w:p>') return text;
  const head = text.slice(0, start);
  const emptyBody = /<([^<>\s]*body)\s*\/>$/.exec(head);
  return (
    (emptyBody ? `${head.slice(0, -'/>'.length)}>${blocks}</${emptyBody[1] ?? ''}>` : head + blocks) +
    text.slice(end)
  );
}
