import { replacementsFor, search, type Query } from '../../../shared/features/find/search.ts';

export interface FindQuestion {
  /** Left out when they are those of the question before. */
  readonly texts?: readonly string[];
  readonly query: Query;
  /** Asks what the matches become, instead of where they are. */
  readonly template?: string;
}

let known: readonly string[] = [];

onmessage = ({ data: { texts = known, query, template } }: MessageEvent<FindQuestion>) => {
  known = texts;
  if (template !== undefined) {
    postMessage(replacementsFor(texts, query, template));
    return;
  }
  const table = search(texts, query);
  postMessage(table, { transfer: [table.buffer] });
};
