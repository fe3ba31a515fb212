import { expect, it } from 'vitest';
import { readRecordings, replay } from '../../vim/replay.ts';

/** By seed. docs/keys.md gives the reasons. */
const DIFFERENCES = {
  522: 'sentences at an empty row',
  572: 'shifting does not convert spaces to tabs',
  988: '{ in a document of one row',
  1251: 'sentences at an empty row',
};

it('agrees with the real vim on text and cursor, but for the listed differences', () => {
  const recordings = readRecordings();
  const differing = recordings.filter(
    ({ after, cursor, ...sequence }) =>
      JSON.stringify(replay(sequence)) !== JSON.stringify({ after, cursor }),
  );
  expect(recordings.length).toBeGreaterThan(1000);
  expect(differing.map(({ seed }) => String(seed))).toEqual(Object.keys(DIFFERENCES));
});
