import type { WordDocument } from '../document.ts';
import { isOff } from '../look/settings.ts';
import type { XmlElement } from '../package/xml.ts';
import { visibleTextOf } from './objects.ts';

export type CommentEntry = Readonly<{ author: string; date: string; text: string }>;

export interface CommentThread {
  readonly ids: string[];
  readonly data: Readonly<{ resolved: boolean; entries: CommentEntry[] }>;
}

/** Replies and the resolved state are kept in another part, which names a comment by its last paragraph. */
export function paragraphIdOf(comment: XmlElement): string | undefined {
  return comment.find('w:p').at(-1)?.attributes['w14:paraId'];
}

export function entryOf(comment: XmlElement): CommentEntry {
  const { 'w:author': author = '', 'w:date': date = '' } = comment.attributes;
  return { author, date, text: visibleTextOf(comment) };
}

/** By the id of the comment that starts each. */
export function readThreads(document: WordDocument): Map<string, CommentThread> {
  const states = new Map(
    document
      .companion('commentsExtended')
      ?.children.map(({ attributes }) => [attributes['w15:paraId'], attributes]),
  );
  const threads = new Map<string, CommentThread>();
  const byParagraph = new Map<string | undefined, CommentThread>();
  for (const comment of document.companion('comments')?.all('w:comment') ?? []) {
    const id = comment.attributes['w:id'] ?? '';
    const paragraphId = paragraphIdOf(comment);
    const state = states.get(paragraphId);
    const parent = byParagraph.get(state?.['w15:paraIdParent'] ?? '');
    const thread = parent ?? { ids: [], data: { resolved: !isOff(state?.['w15:done'] ?? '0'), entries: [] } };
    thread.ids.push(id);
    thread.data.entries.push(entryOf(comment));
    byParagraph.set(paragraphId, thread);
    if (!parent) threads.set(id, thread);
  }
  return threads;
}
