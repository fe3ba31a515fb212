import { answer, type SearchQuestion } from '../../../shared/features/find/search.ts';

let known: readonly string[] = [];

/** The texts are left out when they are those of the question before. */
export type FindMessage = SearchQuestion & { readonly texts?: readonly string[] };

onmessage = ({ data: { texts = known, ...question } }: MessageEvent<FindMessage>) => {
  const result = answer((known = texts), question);
  postMessage(result, { transfer: Array.isArray(result) ? [] : [result.buffer] });
};
