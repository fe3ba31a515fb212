import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { append, onDisk, textOf } from './support.ts';
import { TestWindow } from './window.ts';

const PAGE = '<p>one</p>\n<p>two</p>\n<p>three</p>\n';

test('is modified exactly while it differs from what was saved', async () => {
  const file = onDisk('a.html', PAGE);
  const document = await file.open();
  expect(document.isModified).toBe(false);
  append(document, 0, '!');
  expect(document.isModified).toBe(true);
  await document.save();
  expect([file.read(), document.isModified, file.keptVersions]).toEqual([
    PAGE.replace('one', 'one!'),
    false,
    [PAGE],
  ]);
  document.model.undo();
  expect(document.isModified).toBe(true);
  document.model.redo();
  expect(document.isModified).toBe(false);
});

test('what is typed during a save is not marked saved', async () => {
  const file = onDisk('a.html', PAGE);
  const document = await file.open();
  append(document, 0, '!');
  file.host.keepVersion = async () => append(document, 0, '?');
  await document.save();
  expect([file.read(), document.isModified]).toEqual([PAGE.replace('one', 'one!'), true]);
});

test('a serialiser that throws leaves the file whole and the document modified', async () => {
  const file = onDisk('a.html', PAGE);
  const document = await file.open();
  append(document, 0, '!');
  const broken = vi.spyOn(document, 'source', 'get').mockImplementation(() => {
    throw new Error('broken');
  });
  await expect(document.save()).rejects.toThrow('broken');
  broken.mockRestore();
  expect([file.read(), document.isModified]).toEqual([PAGE, true]);
  expect(readdirSync(file.at())).toEqual(['a.html', 'journals']);
});

test('a file rewritten with the same content does not disturb fresh typing', async () => {
  const file = onDisk('a.txt', '');
  const document = await file.open();
  append(document, 0, 'a');
  await document.save();
  append(document, 0, 'b');
  const { version } = document.model;
  file.write(file.read());
  await document.checkDisk();
  expect([textOf(document), document.model.version, document.status.disk]).toEqual(['ab', version, 'same']);
});

test('an unmodified document follows a file replaced by rename, as a change that can be undone', async () => {
  const file = onDisk('a.html', PAGE);
  const document = await file.open();
  const theirs = `<!-- new -->\n<P class=x>zero</P>\n${PAGE.replace('two', 'TWO')}`;
  writeFileSync(file.at('next'), theirs);
  renameSync(file.at('next'), file.path);
  await document.checkDisk();
  expect(textOf(document)).toContain('zero|one|TWO|three');
  expect(document.isModified).toBe(false);

  append(document, document.model.root.childCount - 1, '!');
  await document.save();
  expect(file.read()).toBe(theirs.replace('three', 'three!'));

  document.model.undo();
  document.model.undo();
  expect([textOf(document), document.isModified]).toEqual(['one|two|three', true]);
  await document.save();
  expect(file.read()).toBe(PAGE);
});

test('changes to other blocks are merged, at the latest when saving', async () => {
  const file = onDisk('a.html', PAGE);
  const document = await file.open();
  append(document, 1, ' mine');
  const theirs = PAGE.replace('<p>one</p>', '<P>zero</P>\n<p>one theirs</p>');
  file.write(theirs);
  expect(await document.save()).toBe(true);
  expect(file.read()).toBe(theirs.replace('two', 'two mine'));
});

test('a conflict overwrites nothing; theirs can be loaded, and undo brings mine back', async () => {
  const file = onDisk('a.txt', 'base');
  const document = await file.open();
  append(document, 0, ' mine');
  file.write('theirs');
  expect(await document.save()).toBe(false);
  expect([file.read(), textOf(document), document.status.disk]).toEqual(['theirs', 'base mine', 'conflict']);
  await document.useTheirs();
  expect([textOf(document), document.isModified, document.status.disk]).toEqual(['theirs', false, 'same']);
  expect(file.keptVersions).toEqual(['base mine']);
  document.model.undo();
  expect(textOf(document)).toBe('base mine');
});

test('keeping mine in a conflict keeps theirs as an earlier version', async () => {
  const file = onDisk('a.txt', 'base');
  const document = await file.open();
  append(document, 0, ' mine');
  file.write('theirs');
  await document.save({ overridesConflict: true });
  expect([file.read(), file.keptVersions]).toEqual(['base mine', ['theirs']]);
});

test('a deleted file stays open, counts as unsaved and is journalled', async () => {
  const file = onDisk('a.html', PAGE);
  const document = await file.open();
  rmSync(file.path);
  await document.checkDisk();
  expect(document.status).toMatchObject({ disk: 'deleted', isModified: true });
  file.crash(document);
  await (await file.recover())?.save();
  expect(file.read()).toBe(PAGE);
});

test('Save As leaves the old file alone and goes on with the new one', async () => {
  const file = onDisk('a.html', PAGE);
  const document = await file.open();
  append(document, 0, '!');
  await document.save({ path: file.at('b.html') });
  expect([file.read(), document.name, existsSync(file.host.journalFolder)]).toEqual([PAGE, 'b.html', false]);
  append(document, 0, '?');
  file.crash(document);
  await (await file.recover())?.save();
  expect(readFileSync(file.at('b.html'), 'utf8')).toBe(PAGE.replace('one', 'one!?'));
});

test('source edits are saved as spelled, and undo brings back the spelling before each', async () => {
  const texts = ['*a*\n\nb\n', '_a_\n\nb\n', '_a_\n\nb **\n', '_a_\n\nb **c**\n\n+ d\n'];
  const file = onDisk('a.md', texts[0]!);
  const document = await file.open();
  const window = new TestWindow(document);
  for (const text of texts.slice(1)) {
    window.typeInSource(window.sourceText, text);
    await window.settle();
  }
  append(document, 0, '!');
  await window.settle();
  expect(window.sourceText).toBe('_a_!\n\nb **c**\n\n+ d\n');
  for (const text of texts.toReversed()) {
    document.model.undo();
    await window.settle();
    expect(window.sourceText).toBe(text);
  }
  expect(document.isModified).toBe(false);
  document.model.redo();
  await document.save();
  expect(file.read()).toBe(texts[1]);
});

test('a source edit keeps the encoding, and one that it cannot hold is not lost', async () => {
  const file = onDisk('a.md', '');
  writeFileSync(file.path, Buffer.from('café crème brûlée\n', 'latin1'));
  const document = await file.open();
  const window = new TestWindow(document);
  window.typeInSource('café crème brûlée', 'thé');
  window.deliver();
  await document.save();
  expect(readFileSync(file.path, 'latin1')).toBe('thé\n');
  window.typeInSource('thé', 'thé 茶');
  window.deliver();
  await expect(document.save()).rejects.toMatchObject({ code: 'unencodable' });
  await document.save({ encoding: 'utf-8' });
  expect(file.read()).toBe('thé 茶\n');
});
