import { parentPort } from 'node:worker_threads';
import { causeOf } from '../files/file-error.ts';
import { Checker } from './checker.ts';
import type { SpellingAnswer, SpellingQuestion } from './spelling.ts';

const checker = new Checker();

parentPort?.on('message', ({ id, task, stems, words }: SpellingQuestion) => {
  const answer = (message: SpellingAnswer): void => parentPort?.postMessage(message);
  checker[task](stems, words).then(
    (result) => answer({ id, result }),
    (error: unknown) =>
      answer({ id, result: new Error(`A dictionary could not be read. ${causeOf(error)}`) }),
  );
});
