import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { decodeJournal, JOURNAL_HEADER } from '../../../main/documents/journal/format.ts';
import { recover } from '../../../main/documents/journal/recovery.ts';
import { append, onDisk, textOf } from './support.ts';

const PAGE = '<!doctype html>\n<title>T</title>\n<P>one</P>\n<p>two</p>\n';
const journalOf = (file: ReturnType<typeof onDisk>) => join(file.host.journalFolder, 'journal');

async function edited(...texts: string[]) {
  const file = onDisk('a.html', PAGE);
  const document = await file.open();
  for (const text of texts) append(document, 0, text);
  return { file, document };
}

afterEach(() => void vi.useRealTimers());

test('brings back unsaved edits with their undo history, and they still save narrowly', async () => {
  const { file, document } = await edited('a', 'b');
  file.crash(document);
  const recovered = await file.recover();
  expect([textOf(recovered), recovered?.isModified]).toEqual(['oneab|two', true]);
  recovered?.model.undo();
  await recovered?.save();
  expect(file.read()).toBe(PAGE.replace('one', 'onea'));
});

test('cut at any byte, it loses only the torn record', async () => {
  const { file, document } = await edited('é', '中', '😀');
  file.crash(document);
  const whole = fs.readFileSync(journalOf(file));
  const states = ['oneé', 'oneé中', 'oneé中😀'];
  for (let length = whole.indexOf('\n', JOURNAL_HEADER.length) + 1; length <= whole.length; length++) {
    const cut = whole.subarray(0, length);
    fs.mkdirSync(file.host.journalFolder, { recursive: true });
    fs.writeFileSync(journalOf(file), cut);
    const seed = await recover(file.host, (problem) => file.problems.push(problem));
    const batches = cut.toString().split('\n').length - 3;
    expect(seed?.readings.model.root.getChildElements()[0]?.getChild(0)?.toJSON()).toEqual({
      data: states[batches],
    });
  }
  expect(file.problems).toEqual([]);
});

test('cut inside its first record, it holds nothing', async () => {
  const { file } = await edited('a');
  const whole = fs.readFileSync(journalOf(file));
  for (let length = 0; length <= whole.indexOf('\n', JOURNAL_HEADER.length); length++) {
    expect(decodeJournal(whole.subarray(0, length)).lines).toEqual([]);
  }
});

test.each([
  ['of another version', (text: string) => text.replace('journal 2', 'journal 3'), undefined],
  ['damaged in the middle', (text: string) => text.replace('"data":"b"', '"data":"X"'), 'onea|two'],
])('one that is %s is set aside and reported', async (_name, damage, text) => {
  const { file, document } = await edited('a', 'b', 'c');
  file.crash(document);
  const damaged = damage(fs.readFileSync(journalOf(file), 'utf8'));
  fs.writeFileSync(journalOf(file), damaged);
  expect(textOf(await file.recover())).toBe(text);
  const aside = `${file.host.journalFolder}.damaged-1`;
  expect(file.problems).toEqual([expect.stringContaining(aside)]);
  expect(fs.readFileSync(join(aside, 'journal'), 'utf8')).toBe(damaged);
});

test('after a save there is nothing to recover', async () => {
  const { file, document } = await edited('a');
  await document.save();
  file.crash(document);
  expect([await file.recover(), fs.existsSync(file.host.journalFolder)]).toEqual([null, false]);
});

test.each(['before', 'after'])('a crash %s the rename of a save is no conflict', async (moment) => {
  const { file, document } = await edited('a');
  file.host.keepVersion = async () => {
    append(document, 0, 'b');
    file.crash(document);
    if (moment === 'before') throw new Error('killed');
  };
  await document.save().catch(() => undefined);
  expect(file.read()).toBe(moment === 'before' ? PAGE : PAGE.replace('one', 'onea'));
  const recovered = await file.recover();
  await recovered?.checkDisk();
  expect([textOf(recovered), recovered?.status.disk, recovered?.isModified]).toEqual([
    'oneab|two',
    'same',
    true,
  ]);
});

test.each([
  ['two', 'onea|theirs', 'same'],
  ['one', 'onea|two', 'conflict'],
])('keeps both versions when “%s” changed on disk meanwhile', async (word, text, disk) => {
  const { file, document } = await edited('a');
  file.crash(document);
  file.write(PAGE.replace(word, 'theirs'));
  const recovered = await file.recover();
  await recovered?.checkDisk();
  expect([textOf(recovered), recovered?.status.disk, file.read()]).toEqual([
    text,
    disk,
    PAGE.replace(word, 'theirs'),
  ]);
});

test('is flushed at least once a second during continuous typing', async () => {
  const { document } = await edited();
  vi.useFakeTimers();
  const flush = vi.spyOn(document.recorder.journal, 'flush');
  for (let key = 0; key < 60; key++) {
    append(document, 0, 'a');
    vi.advanceTimersByTime(50);
  }
  expect(flush.mock.calls.length).toBeGreaterThanOrEqual(3);
});

test('a long one is compacted, and goes on', async () => {
  const { file, document } = await edited();
  vi.useFakeTimers();
  append(document, 0, 'a');
  append(document, 1, 'x'.repeat(3_000_000));
  document.model.undo();
  vi.advanceTimersByTime(1000);
  vi.useRealTimers();
  expect(fs.statSync(journalOf(file)).size).toBeLessThan(2000);
  append(document, 0, 'b');
  file.crash(document);
  await (await file.recover())?.save();
  expect(file.read()).toBe(PAGE.replace('one', 'oneab'));
});

test('one that cannot be written says so once, and catches up when it can', async () => {
  const { file, document } = await edited();
  const failures: unknown[] = [];
  document.recorder.journal.onFailure((error) => failures.push(error));
  fs.writeFileSync(file.at('journals'), 'in the way');
  vi.useFakeTimers();
  append(document, 0, 'a');
  append(document, 0, 'b');
  expect([failures.length, await document.recorder.journal.flush()]).toEqual([1, false]);
  fs.rmSync(file.at('journals'));
  vi.advanceTimersByTime(10_000);
  vi.useRealTimers();
  file.crash(document);
  expect(textOf(await file.recover())).toBe('oneab|two');
});

test.skipIf(process.platform === 'win32')('is readable by the user alone', async () => {
  const { file } = await edited('a');
  const folder = file.host.journalFolder;
  const paths = [folder, ...fs.readdirSync(folder).map((name) => join(folder, name))];
  expect(paths.map((path) => fs.statSync(path).mode & 0o777)).toEqual([0o700, 0o600, 0o600, 0o600]);
});
