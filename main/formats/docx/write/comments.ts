import { isCommentMarker } from '../../../../shared/features/comment/names.ts';
import { isJsonArray, jsonEquals } from '../../../../shared/json.ts';
import type { MarkerJSON } from '../../../../shared/model/markers.ts';
import type { MarkerName } from '../../../../shared/names.ts';
import { fieldsOf, textOf } from '../../../../shared/values.ts';
import { isOff } from '../look/settings.ts';
import { spliced, tag, type Splice, type XmlElement } from '../package/xml.ts';
import { entryOf, paragraphIdOf, type CommentEntry } from '../read/comments.ts';
import { textXmlOf } from './inline.ts';
import type { Saving } from './saving.ts';

interface PlannedThread {
  readonly ids: readonly string[];
  readonly entries: readonly CommentEntry[];
  readonly isResolved: boolean;
}

/** Word wants paragraph ids below 0x80000000, and hands out its own at random. */
const FIRST_PARAGRAPH_ID = 0x7d_ec_00_00;

/** Gives every comment and reply its id, and brings the comment parts up to date. */
export class CommentWriter {
  /** The ids of the comments that were deleted. */
  readonly removed = new Set<string>();
  private readonly added = new Set<string>();
  private readonly threads = new Map<MarkerName, PlannedThread>();
  private readonly elements: ReadonlyMap<string, XmlElement>;
  private readonly states: ReadonlyMap<string | undefined, XmlElement>;
  private readonly commentSplices: Splice[] = [];
  private readonly stateSplices: Splice[] = [];
  private readonly paragraphIds: Set<string | undefined>;

  constructor(
    private readonly saving: Saving,
    markers: readonly MarkerJSON[],
  ) {
    const { document, source } = saving;
    const comments = document.companion('comments')?.all('w:comment') ?? [];
    this.elements = new Map(comments.map((comment) => [comment.attributes['w:id'] ?? '', comment]));
    this.states = new Map(
      document
        .companion('commentsExtended')
        ?.children.map((state) => [state.attributes['w15:paraId'], state]),
    );
    this.paragraphIds = new Set(comments.map(paragraphIdOf));
    let lastId = [...this.elements.keys()].reduce((highest, id) => Math.max(highest, Number(id) || 0), -1);
    for (const { ids } of source.threads.values()) for (const id of ids) this.removed.add(id);
    for (const { name, data } of markers.filter((marker) => isCommentMarker(marker.name))) {
      const { entries: stored, resolved } = fieldsOf(data);
      const entries = (isJsonArray(stored) ? stored : []).map((entry) => {
        const { author, date, text } = fieldsOf(entry);
        return { author: textOf(author) ?? '', date: textOf(date) ?? '', text: textOf(text) ?? '' };
      });
      const ids = entries.map((_, index) => source.threads.get(name)?.ids[index] ?? String(++lastId));
      for (const id of ids) if (!this.removed.delete(id)) this.added.add(id);
      this.threads.set(name, { ids, entries, isResolved: resolved === true });
    }
  }

  idsOf(marker: MarkerName): readonly string[] {
    return this.threads.get(marker)?.ids ?? [];
  }

  has(id: string): boolean {
    return this.added.has(id) || (this.elements.has(id) && !this.removed.has(id));
  }

  write(): void {
    for (const id of this.removed) {
      const comment = this.elements.get(id);
      replace(comment, '', this.commentSplices);
      replace(comment && this.states.get(paragraphIdOf(comment)), '', this.stateSplices);
    }
    for (const thread of this.threads.values()) this.writeThread(thread);
    const { editor, document } = this.saving;
    for (const [kind, splices] of [
      ['comments', this.commentSplices],
      ['commentsExtended', this.stateSplices],
    ] as const) {
      const part = document.parts.related(document.mainPart, kind);
      if (part === undefined || splices.length === 0) continue;
      for (const { text } of splices) editor.declared(part, text);
      editor.setText(part, spliced(editor.textOf(part), splices));
    }
  }

  private writeThread({ ids, entries, isResolved }: PlannedThread): void {
    const { editor } = this.saving;
    const first = this.elements.get(ids[0] ?? '');
    const wasResolved = !isOff(
      (first && this.states.get(paragraphIdOf(first)))?.attributes['w15:done'] ?? '0',
    );
    const needsStates = isResolved !== wasResolved || ids.slice(1).some((id) => !this.elements.has(id));
    let parent: string | undefined;
    entries.forEach((entry, index) => {
      const id = ids[index] ?? '';
      const comment = this.elements.get(id);
      const paragraphId =
        (comment && paragraphIdOf(comment)) ?? (needsStates ? this.newParagraphId() : undefined);
      const last = comment?.find('w:p').at(-1);
      if (!comment) {
        editor.append(editor.companion('comments', 'w:comments'), commentXmlOf(id, entry, paragraphId));
      } else if (!jsonEquals(entryOf(comment), entry) || (needsStates && !last)) {
        replace(comment, commentXmlOf(id, entry, paragraphId), this.commentSplices);
      } else if (last && paragraphId !== paragraphIdOf(comment)) {
        replace(
          last,
          last.xml.replace(/(?=[\s/>])/, ` w14:paraId="${paragraphId ?? ''}"`),
          this.commentSplices,
        );
      }
      if (needsStates) this.writeState(paragraphId, parent, isResolved);
      parent ??= paragraphId;
    });
  }

  private writeState(paragraphId: string | undefined, parent: string | undefined, isResolved: boolean): void {
    const { editor } = this.saving;
    const xml = tag('w15:commentEx', {
      'w15:paraId': paragraphId,
      'w15:paraIdParent': parent,
      'w15:done': Number(isResolved),
    });
    const state = this.states.get(paragraphId);
    if (state) replace(state, xml, this.stateSplices);
    else editor.append(editor.companion('commentsExtended', 'w15:commentsEx'), xml);
  }

  private newParagraphId(): string {
    for (let number = FIRST_PARAGRAPH_ID + this.paragraphIds.size; ; number++) {
      const id = number.toString(16).toUpperCase();
      if (this.paragraphIds.has(id)) continue;
      this.paragraphIds.add(id);
      return id;
    }
  }
}

function replace(element: XmlElement | undefined, text: string, splices: Splice[]): void {
  if (element) splices.push({ start: element.start, end: element.end, text });
}

function commentXmlOf(
  id: string,
  { author, date, text }: CommentEntry,
  paragraphId: string | undefined,
): string {
  const paragraphs = text.split('\n').map((line, index, lines) => {
    const mark = index === 0 ? '<w:r><w:annotationRef/></w:r>' : '';
    return tag(
      'w:p',
      { 'w14:paraId': index === lines.length - 1 ? paragraphId : undefined },
      mark + (line && `<w:r>${textXmlOf(line)}</w:r>`),
    );
  });
  const isDate = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-][\d:]+)?$/.test(date);
  return tag(
    'w:comment',
    { 'w:id': id, 'w:author': author, 'w:date': isDate ? date : undefined },
    paragraphs.join(''),
  );
}
