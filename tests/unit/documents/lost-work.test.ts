// The ways in which a document that is read again under its history could lose work.
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { markdownFormat } from '../../../main/formats/markdown/index.ts';
import { paragraph, partsOf, run, wordFile, zip } from '../formats/word-files.ts';
import { append, duringNextReading, onDisk, textOf } from './support.ts';
import { TestWindow } from './window.ts';

describe('typing in the source view', () => {
  test.each(['theirs', 'mine'])(
    'and a line that another program appends both stay, while %s is read',
    async (slow) => {
      const file = onDisk('a.md', 'one\n\ntwo\n');
      const document = await file.open();
      const window = new TestWindow(document);
      window.typeInSource('one', 'one a');
      window.deliver();
      if (slow === 'theirs') await window.settle();
      duringNextReading(document, () => {
        if (slow === 'mine') file.write('one\n\ntwo\nappended\n');
        window.typeInSource('one a', 'one ab');
        window.deliver();
      });
      if (slow === 'theirs') file.write('one\n\ntwo\nappended\n');
      await (slow === 'theirs' ? document.checkDisk() : window.settle());
      window.typeInSource('one ab', 'one abc');
      window.deliver();
      expect(await document.save()).toBe(true);
      window.deliver();
      expect([file.read(), window.sourceText]).toEqual(Array(2).fill('one abc\n\ntwo\nappended\n'));
    },
  );

  test('what the model does not hold survives a merge', async () => {
    const text = '```js title="a"\nx\n```\n\nend\n';
    const file = onDisk('a.md', text);
    const document = await file.open();
    const window = new TestWindow(document);
    window.typeInSource('"a"', '"b"');
    await window.settle();
    file.write(text.replace('end', 'END'));
    await document.checkDisk();
    expect(document.status).toMatchObject({ isModified: true, disk: 'same' });
    await document.save();
    expect(file.read()).toBe('```js title="b"\nx\n```\n\nEND\n');
  });

  test('does not pin the encoding, so a file that is then converted reads rightly', async () => {
    const file = onDisk('a.md', Buffer.from('café crème\n', 'latin1'));
    const document = await file.open();
    const window = new TestWindow(document);
    window.typeInSource('crème', 'noir');
    window.deliver();
    await document.save();
    expect(readFileSync(file.path, 'latin1')).toBe('café noir\n');
    file.write('café noir\n');
    await document.checkDisk();
    expect([textOf(document), document.status.encoding]).toEqual(['café noir', 'utf-8']);
  });

  test.each(['\n', '\r\n'])('is in the journal before the model has it, with line end %j', async (end) => {
    const file = onDisk('a.md', `one${end}${end}two${end}`);
    const document = await file.open();
    const window = new TestWindow(document);
    for (const [old, insert] of [
      ['two', 'two\n\n+ x'],
      ['one', '_one_'],
      ['+ x', '+ xy'],
    ] as const) {
      window.typeInSource(old, insert);
      window.deliver();
    }
    expect([document.model.version, document.isModified]).toEqual([0, true]);
    file.crash(document);
    await (await file.recover())?.save();
    expect(file.read()).toBe('_one_\n\ntwo\n\n+ xy\n'.replaceAll('\n', end));
  });

  test('that cannot be read counts as unsaved, stops a save, and outlives a restart', async () => {
    const file = onDisk('a.html', '<p>one</p>');
    const document = await file.open();
    const window = new TestWindow(document);
    const typed = `${'<blockquote>'.repeat(5000)}<p>mine`;
    window.typeInSource('<p>', typed);
    await window.settle();
    expect(document.status).toMatchObject({
      isModified: true,
      sourceProblem: expect.stringContaining('nested'),
    });
    await expect(document.save()).rejects.toMatchObject({ code: 'source-refused' });
    await document.close({ keepsJournal: true });

    const recovered = (await file.recover())!;
    await recovered.saveSourceCopy(file.at('copy.txt'));
    expect([file.read(), readFileSync(file.at('copy.txt'), 'utf8')]).toEqual([
      '<p>one</p>',
      `${typed}one</p>`,
    ]);
    recovered.sourceEditing.receive('tab', { type: 'revert' }, () => undefined);
    await recovered.whenUpToDate();
    expect(recovered.status).toMatchObject({ isModified: false, sourceProblem: null });
  });

  test('leaves the space and the empty paragraph that were just typed on the page', async () => {
    const document = await onDisk('a.md', 'one\n\ntwo\n').open();
    append(document, 0, ' and ');
    document.model.change((writer) => writer.insertElement('paragraph', undefined, document.model.root, 1));
    const window = new TestWindow(document);
    window.typeInSource('two', 'TWO');
    await window.settle();
    expect(textOf(document)).toBe('one and ||TWO');
  });

  test('a changed charset declaration changes the encoding', async () => {
    const file = onDisk('a.html', Buffer.from('<meta charset="windows-1252"><p>café</p>', 'latin1'));
    const document = await file.open();
    const window = new TestWindow(document);
    window.typeInSource('windows-1252', 'utf-8');
    window.deliver();
    await document.save();
    expect(file.read()).toBe('<meta charset="utf-8"><p>café</p>');
  });
});

describe('undo across a reload gives back the very bytes', () => {
  const PICTURE = 'word/media/image1.png';
  const withPicture = zip({ ...partsOf(wordFile(paragraph(run('mine')))), [PICTURE]: 'pixels' });

  test.each([
    ['a.md', 'Title\n=====\n\n* __a__\n\n~~~js title="x"\ncode\n~~~\n', '# Other\n'],
    ['a.html', '<html><body>\n<P CLASS=a>one\n</body></html>\n', '<p>other</p>'],
    ['a.txt', Buffer.from('caf\xE9 tr\xE8s\r\nb', 'latin1'), 'other é\n'],
    ['a.docx', withPicture, wordFile(paragraph(run('other')))],
  ])('of %s', async (name, mine, theirs) => {
    const file = onDisk(name, mine);
    const document = await file.open();
    const content = (bytes: Uint8Array | string) =>
      name === 'a.docx' ? partsOf(Buffer.from(bytes)) : Buffer.from(bytes).toString('latin1');
    file.write(theirs);
    await document.checkDisk();
    for (const [travel, expected] of [
      ['undo', mine],
      ['redo', theirs],
      ['undo', mine],
    ] as const) {
      document.model[travel]();
      await document.save();
      expect(content(readFileSync(file.path))).toEqual(content(expected));
    }
  });

  test('also after several reloads and a crash', async () => {
    const texts = ['* a\n', '+ a\n', '- a\n- b\n', '1) c\n'];
    const file = onDisk('a.md', texts[0]!);
    const document = await file.open();
    for (const text of texts.slice(1)) {
      file.write(text);
      await document.checkDisk();
    }
    for (let step = 0; step < 3; step++) document.model.undo();
    file.crash(document);
    await (await file.recover())?.save();
    expect(file.read()).toBe(texts[0]);
  });

  test('and across reopening with another encoding, which refuses to drop edits', async () => {
    const file = onDisk('a.txt', Buffer.from('caf\xE9 tr\xE8s bon', 'latin1'));
    const document = await file.open();
    duringNextReading(document, () => append(document, 0, '!'));
    await expect(document.reopenWithEncoding('windows-1251')).rejects.toThrow('Save or undo');
    document.model.undo();
    await document.reopenWithEncoding('windows-1251');
    expect(textOf(document)).toBe('cafй trиs bon');
    document.model.undo();
    expect([textOf(document), document.status.encoding]).toEqual(['café très bon', 'windows-1252']);
  });
});

describe('a merge', () => {
  test('takes edits to different lines of one paragraph', async () => {
    const file = onDisk('a.md', 'first line\nsecond line\n');
    const document = await file.open();
    append(document, 0, ' mine');
    file.write('FIRST line\nsecond line\n');
    await document.save();
    expect(file.read()).toBe('FIRST line\nsecond line mine\n');
  });

  test.each([
    ['a.md', 'one\n\ntwo\n'],
    ['a.html', '<p>one</p>\n<p>two</p>\n'],
  ])('in %s keeps the space and the empty paragraph that were just typed', async (name, text) => {
    const file = onDisk(name, text);
    const document = await file.open();
    append(document, 0, ' and ');
    document.model.change((writer) => writer.insertElement('paragraph', undefined, document.model.root, 1));
    file.write(text.replace('two', 'TWO'));
    await document.checkDisk();
    expect(textOf(document)).toBe('one and ||TWO');
  });

  test('is made again when typing overtakes it', async () => {
    const file = onDisk('a.md', 'one\n\ntwo\n');
    const document = await file.open();
    file.write('one\n\nTWO\n');
    duringNextReading(document, () => append(document, 0, '!'));
    await document.checkDisk();
    expect([textOf(document), document.isModified]).toEqual(['one!|TWO', true]);
  });

  test('takes in what is written while a save is under way', async () => {
    const file = onDisk('a.md', 'one\n\ntwo\n');
    const document = await file.open();
    append(document, 0, '!');
    vi.spyOn(file.host, 'keepVersion').mockImplementationOnce(async () => file.write('one\n\nTWO\n'));
    expect(await document.save()).toBe(true);
    expect(file.read()).toBe('one!\n\nTWO\n');
  });

  test('leaves my edits alone while the file is empty in mid-write', async () => {
    const file = onDisk('a.txt', 'one\ntwo\n');
    const document = await file.open();
    append(document, 0, '!');
    for (const text of ['', 'one\nTWO\n']) {
      writeFileSync(file.path, text);
      await document.checkDisk();
    }
    await document.save();
    expect(file.read()).toBe('one!\nTWO\n');
  });
});

describe('a drain that fails', () => {
  test('fails the save, until the user does without it', async () => {
    const file = onDisk('a.txt', 'one');
    const document = await file.open();
    append(document, 0, '!');
    file.host.drain = () => Promise.reject(new Error('not answering'));
    await expect(document.save()).rejects.toThrow('not answering');
    expect([file.read(), document.isModified]).toEqual(['one', true]);
    await document.save({ skipsDrain: true });
    expect(file.read()).toBe('one!');
  });

  test('puts off a reload', async () => {
    const file = onDisk('a.txt', 'one');
    const document = await file.open();
    vi.spyOn(file.host, 'drain').mockRejectedValueOnce(new Error('not answering'));
    file.write('theirs');
    await document.checkDisk();
    expect(textOf(document)).toBe('one');
    await document.checkDisk();
    expect(textOf(document)).toBe('theirs');
  });
});

test('a rewrite that does not read back is saved only once the user has accepted it', async () => {
  const { dialect } = markdownFormat;
  const syntaxFor = dialect.syntaxFor.bind(dialect);
  const spy = vi.spyOn(dialect, 'syntaxFor').mockImplementation((...args) => {
    const syntax = syntaxFor(...args);
    const write = syntax.write.bind(syntax);
    syntax.write = (...leaf) => write(...leaf).replace('%', '');
    return syntax;
  });
  onTestFinished(() => spy.mockRestore());
  const file = onDisk('a.md', 'one\n\ntwo\n');
  const document = await file.open();
  append(document, 0, ' 5%');
  await expect(document.save()).rejects.toMatchObject({
    code: 'misread',
    message: expect.stringContaining('one 5%'),
  });
  expect([file.read(), document.isModified]).toEqual(['one\n\ntwo\n', true]);

  await document.save({ acceptsMisreading: true });
  append(document, 1, '!');
  await document.save();
  expect(file.read()).toBe('one 5\n\ntwo!\n');
});
