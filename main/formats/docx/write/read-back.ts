// Reads a saved package as opening it would, as far as it was rewritten, and compares that with the document.
import { isCommentMarker } from '../../../../shared/features/comment/names.ts';
import { isJsonArray, type JsonValue } from '../../../../shared/json.ts';
import { ModelElement } from '../../../../shared/model/element.ts';
import { fieldsOf, textOf } from '../../../../shared/values.ts';
import { misreadPassages, startOf } from '../../appearance.ts';
import { FormatError } from '../../format-error.ts';
import type { Content } from '../../format.ts';
import { WordDocument } from '../document.ts';
import type { PackageEditor } from '../package/package-editor.ts';
import { readThreads } from '../read/comments.ts';
import { NOTE_KINDS, readWordDocument } from '../read/index.ts';
import { abridge, type Abridged, type WrittenBody } from './abridge.ts';
import { WordAppearance } from './word-appearance.ts';

const COMMENT_MARK = /:comment(?:RangeStart|RangeEnd|Reference)\s[^<>]*?id=["']([^"']*)/g;

/** Gives the passages that do not read back. A package that would not open at all is `unwritable`. */
export function readBack(
  bytes: Uint8Array,
  content: Content,
  body: WrittenBody,
  editor: PackageEditor,
): string[] {
  try {
    return [...new Set(misreadIn(new WordDocument(bytes), content, body, editor))];
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new FormatError(
      'unwritable',
      `The file would not open again as it would be written. Save the document in another format. (${error.message})`,
    );
  }
}

function misreadIn(
  saved: WordDocument,
  content: Content,
  body: WrittenBody,
  editor: PackageEditor,
): string[] {
  const { parts, mainPart } = saved;
  const { changedParts } = editor;
  // Unpacking the main part again would cost as much as the document is long.
  const text = editor.textOf(mainPart);
  parts.substitute(mainPart, text);
  // Parsing refuses what is not well-formed. The main part is parsed when it is read.
  for (const part of changedParts) if (part !== mainPart) parts.root(part);

  const partsOf = (kinds: readonly string[]): string[] =>
    kinds.flatMap((kind) => parts.related(mainPart, kind) ?? []);
  const noteParts = partsOf(NOTE_KINDS.map((kind) => `${kind}s`));
  const commentParts = partsOf(['comments', 'commentsExtended']);
  const hasNewNotes = noteParts.some((part) => changedParts.has(part));
  const hasNewComments = commentParts.some((part) => changedParts.has(part));
  const inComments = hasNewComments ? misreadComments(saved, content, [mainPart, ...noteParts]) : [];
  for (const part of [...commentParts, ...(hasNewNotes ? [] : noteParts)]) parts.substitute(part, '');

  const misreadWith = ({ text: sample, omitted }: Abridged): string[] => {
    parts.substitute(mainPart, sample);
    const read = ModelElement.fromJSON(readWordDocument(saved, 0).snapshot.root);
    const wanted = new WordAppearance(content.root, omitted, { showsNotes: hasNewNotes, hasAllNotes: true });
    const found = new WordAppearance(read, omitted, { showsNotes: hasNewNotes, hasAllNotes: hasNewNotes });
    return [...wanted.notesMissingIn(found), ...misreadPassages(wanted.bodyLines(), found.bodyLines())];
  };
  const abridged = abridge(text, body);
  const inText = misreadWith(abridged);
  // Of two paragraphs with the same XML the wrong one may have been left out, so the whole text has the last word.
  const needsWhole = inText.length > 0 && abridged.omitted.size > 0;
  return [...(needsWhole ? misreadWith({ text, omitted: new Set() }) : inText), ...inComments];
}

/** A comment comes back only if one of the `textParts` has a mark for it. */
function misreadComments(saved: WordDocument, { markers }: Content, textParts: readonly string[]): string[] {
  const marks = textParts.flatMap((part) => [
    ...(saved.parts.decoded(part)?.text ?? '').matchAll(COMMENT_MARK),
  ]);
  const anchored = new Set(marks.map(([, id]) => id));
  const threads = [...readThreads(saved)].filter(([id]) => anchored.has(id));
  const found = new Set(threads.map(([, { data }]) => threadKeyOf(data)));
  return markers
    .filter(({ name, data }) => isCommentMarker(name) && !found.has(threadKeyOf(data)))
    .map(({ data }) => startOf(entriesOf(data)[0]?.text ?? '') || 'a comment');
}

function threadKeyOf(thread: JsonValue | undefined): string {
  return JSON.stringify([fieldsOf(thread).resolved === true, entriesOf(thread)]);
}

function entriesOf(thread: JsonValue | undefined): { author: string; text: string }[] {
  const { entries } = fieldsOf(thread);
  return (isJsonArray(entries) ? entries : []).map(fieldsOf).map(({ author, text }) => ({
    author: textOf(author) ?? '',
    text: (textOf(text) ?? '').replace(/\s/g, ' ').trimEnd(),
  }));
}
