import { expect, test } from 'vitest';
import { Versions } from '../../../main/documents/versions.ts';
import { temporaryFolder } from '../support/folder.ts';

const GENEROUS = { ageMs: 1000, countPerFile: 10, totalBytes: 100 };

test.each([
  [{}, [40, 20, 10], [30]],
  [{ ageMs: 25 }, [40], [30]],
  [{ countPerFile: 2 }, [40, 20], [30]],
  [{ totalBytes: 9 }, [40], [30]],
])('with limits %o the oldest versions go', async (limits, ofA, ofB) => {
  const versions = new Versions(temporaryFolder()(), { ...GENEROUS, ...limits });
  for (const [path, time] of [
    ['a', 10],
    ['a', 20],
    ['b', 30],
    ['a', 40],
  ] as const) {
    await versions.keep(path, Buffer.from(`${path} ${time}`), { now: time });
  }
  await versions.prune(50);
  const times = async (path: string) => (await versions.list(path)).map(({ time }) => time);
  expect([await times('a'), await times('b')]).toEqual([ofA, ofB]);
  expect(String(await versions.read('a', 40))).toBe('a 40');
});

test('two saves in one millisecond both keep their version', async () => {
  const versions = new Versions(temporaryFolder()());
  for (const text of ['one', 'two']) await versions.keep('a', Buffer.from(text), { now: 5 });
  expect(await versions.list('a')).toHaveLength(2);
});
