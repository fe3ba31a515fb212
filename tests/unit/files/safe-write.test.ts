import * as fs from 'node:fs';
import * as promises from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { causeOf } from '../../../main/files/file-error.ts';
import { safeWrite, type FileSystem } from '../../../main/files/safe-write.ts';
import { temporaryFolder } from '../support/folder.ts';

const NEW = Buffer.from('new and longer');
const read = (path: string) => fs.readFileSync(path, 'utf8');
const failure = (code: string) => Object.assign(new Error(code), { code });
const onPosix = test.skipIf(process.platform === 'win32');

/** The real file system, with a say before each call on it and on the files that it opens. */
function intercepted(before: (step: string, args: unknown[]) => void): FileSystem {
  const wrap = <Target extends object>(target: Target): Target =>
    new Proxy({} as Target, {
      get(_stub, name: string) {
        const method = (target as Record<string, unknown>)[name];
        if (typeof method !== 'function') return method;
        return async (...args: unknown[]) => {
          try {
            before(name, args);
          } catch (error) {
            // A write that fails has often written a part, and a close that fails has closed.
            if (name === 'write') await method.call(target, args[0], 0, 2, 0);
            if (name === 'writeFile') await method.call(target, 'ne');
            if (name === 'close') await method.call(target);
            throw error;
          }
          const result = await method.apply(target, args);
          return name === 'open' ? wrap(result) : result;
        };
      },
    });
  return wrap(promises);
}

function oldFile() {
  const at = temporaryFolder();
  fs.writeFileSync(at('a.md'), 'old');
  return at;
}

describe.each([
  ['replaced by rename', false],
  ['written in place', true],
])('a file that is %s', (_name, hasSecondName) => {
  test('is wholly old or wholly new, with no litter, whichever step fails', async () => {
    const outcomes = new Set<string>();
    for (let failing = 0, didFail = true; didFail; failing++) {
      const at = oldFile();
      if (hasSecondName) fs.linkSync(at('a.md'), at('h.md'));
      const steps: string[] = [];
      const fileSystem = intercepted((step) => {
        if (steps.push(step) === failing + 1) throw failure('ENOSPC');
      });
      const error = await safeWrite(at('a.md'), NEW, { fileSystem }).catch((caught: unknown) => caught);
      didFail = steps.length > failing;

      expect(error && causeOf(error)).toBe(didFail ? 'The disk is full.' : undefined);
      const isPastCommit =
        !didFail || (hasSecondName ? steps[failing] === 'close' : steps.slice(0, failing).includes('rename'));
      expect(read(at('a.md')), steps[failing]).toBe(isPastCommit ? NEW.toString() : 'old');
      expect(fs.readdirSync(at())).toEqual(hasSecondName ? ['a.md', 'h.md'] : ['a.md']);
      outcomes.add(read(at('a.md')));
    }
    expect(outcomes.size).toBe(2);
  });
});

onPosix('flushes the content before the rename, and the folder after it', async () => {
  const at = oldFile();
  const steps: string[] = [];
  await safeWrite(at('a.md'), NEW, { fileSystem: intercepted((step) => steps.push(step)) });
  expect(steps.filter((step) => /writeFile|sync|rename/.test(step))).toEqual([
    'writeFile',
    'sync',
    'rename',
    'sync',
  ]);
});

onPosix('keeps symbolic and hard links', async () => {
  const at = oldFile();
  fs.symlinkSync('a.md', at('s.md'));
  await safeWrite(at('s.md'), NEW);
  expect(read(at('a.md'))).toBe(NEW.toString());

  fs.linkSync(at('a.md'), at('h.md'));
  const names = ['a.md', 's.md', 'h.md'];
  for (const name of names) {
    await safeWrite(at(name), Buffer.from(name));
    expect(names.map((other) => read(at(other)))).toEqual([name, name, name]);
  }
  expect(fs.lstatSync(at('s.md')).isSymbolicLink()).toBe(true);
});

onPosix('creates the target of a link that leads nowhere yet', async () => {
  const at = temporaryFolder();
  fs.symlinkSync('a.md', at('s.md'));
  await safeWrite(at('s.md'), NEW);
  expect(read(at('a.md'))).toBe(NEW.toString());
});

onPosix.each([0o600, 0o664, 0o755])('keeps mode %d', async (mode) => {
  const at = oldFile();
  fs.chmodSync(at('a.md'), mode);
  await safeWrite(at('a.md'), NEW);
  expect(fs.statSync(at('a.md')).mode & 0o777).toBe(mode);
});

test('refuses a read-only file, also for an administrator', async () => {
  const at = oldFile();
  fs.chmodSync(at('a.md'), 0o444);
  await expect(safeWrite(at('a.md'), NEW)).rejects.toThrow('read-only');
  expect(read(at('a.md'))).toBe('old');
});

test('writes in place in a folder that forbids new files', async () => {
  const at = oldFile();
  const fileSystem = intercepted((step, [, flags]) => {
    if (step === 'open' && flags === 'wx') throw failure('EACCES');
  });
  await safeWrite(at('a.md'), Buffer.from('n'), { fileSystem });
  expect(read(at('a.md'))).toBe('n');
  await expect(safeWrite(at('b.md'), NEW, { fileSystem })).rejects.toThrow('EACCES');
});

test('waits out a brief lock on Windows', async () => {
  const at = oldFile();
  let renames = 0;
  const fileSystem = intercepted((step) => {
    if (step === 'rename' && ++renames < 3) throw failure('EBUSY');
  });
  await safeWrite(at('a.md'), NEW, { fileSystem, platform: 'win32' });
  expect([renames, read(at('a.md'))]).toEqual([3, NEW.toString()]);
});

test('says so when the folder has vanished', async () => {
  const error = await safeWrite(temporaryFolder()('gone', 'a.md'), NEW).catch(causeOf);
  expect(error).toBe('The file or its folder does not exist.');
});
