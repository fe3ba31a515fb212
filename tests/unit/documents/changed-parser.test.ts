// Recovery by a later release, whose readers give another tree for the same file.
import { readFileSync } from 'node:fs';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { markdownFormat } from '../../../main/formats/markdown/index.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { bodyOf, paragraph, run, wordFile } from '../formats/word-files.ts';
import { renumberOrigins } from './changed-parser.ts';
import { append, onDisk } from './support.ts';
import { TestWindow } from './window.ts';

const NOTES = '<!-- a -->\n\n<!-- b -->';
const TEXT = `one\n\n${NOTES}\n\ntwo\n\nthree\n\n* four\n`;
const [TWO, THREE] = [3, 4];

/** Makes the Markdown reader give one block fewer: it takes comments that follow each other for one. */
function joinComments() {
  const { dialect } = markdownFormat;
  const [parse, syntaxFor] = [dialect.parse.bind(dialect), dialect.syntaxFor.bind(dialect)];
  const joined = (text: string) => text.replaceAll('-->\n\n<!--', '-->  <!--');
  const spies = [
    vi.spyOn(dialect, 'parse').mockImplementation((text, recorder) => parse(joined(text), recorder)),
    vi.spyOn(dialect, 'syntaxFor').mockImplementation((...args) => {
      const syntax = syntaxFor(...args);
      const readDocument = syntax.readDocument.bind(syntax);
      syntax.readDocument = (text) => readDocument(joined(text));
      return syntax;
    }),
  ];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
}

afterEach(() => void vi.useRealTimers());

const ENDINGS = ['a kill', 'a kill after a pause', 'a kill after a save', 'a logout'] as const;

test.each(ENDINGS)('after %s, edits land in their own paragraphs', async (ending) => {
  const file = onDisk('a.md', TEXT);
  const document = await file.open();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  append(document, TWO, ' first ');
  if (ending === 'a kill after a pause') vi.advanceTimersByTime(2000);
  if (ending === 'a kill after a save') await document.save();
  append(document, TWO, 'second');
  document.model.change((writer) => writer.split(new ModelPosition(document.model.root, [THREE, 2])));
  if (ending === 'a logout') await document.close({ keepsJournal: true });
  else file.crash(document);

  joinComments();
  const recovered = (await file.recover())!;
  expect([recovered.model.root.childCount, recovered.isModified, file.problems]).toEqual([6, true, []]);
  await recovered.save();
  expect(file.read()).toBe(TEXT.replace('two', 'two first second').replace('three', 'th\n\nree'));
});

test('the recovered work is one step to undo, and survives the next crash', async () => {
  const file = onDisk('a.md', TEXT);
  const document = await file.open();
  append(document, THREE, '!');
  file.crash(document);
  joinComments();
  const recovered = (await file.recover())!;
  recovered.model.undo();
  expect(recovered.isModified).toBe(false);
  recovered.model.redo();
  file.crash(recovered);
  await (await file.recover())?.save();
  expect(file.read()).toBe(TEXT.replace('three', 'three!'));
});

test('source edits, unread typing and a change on disk meanwhile all come through', async () => {
  const file = onDisk('a.md', TEXT);
  const document = await file.open();
  const window = new TestWindow(document);
  window.typeInSource('* four', '+ four');
  await window.settle();
  append(document, TWO, '!');
  window.typeInSource('three', '_three_');
  window.deliver();
  file.crash(document);
  file.write(TEXT.replace('one', 'ONE'));
  joinComments();
  await (await file.recover())?.save();
  expect(file.read()).toBe(`ONE\n\n${NOTES}\n\ntwo!\n\n_three_\n\n+ four\n`);
});

test('a Word file is saved as narrowly as before', async () => {
  const [one, two] = [paragraph(run('one', '<w:b/><w:lang w:val="fr-FR"/>')), paragraph(run('two'))];
  const file = onDisk('a.docx', wordFile(one + two));
  const document = await file.open();
  append(document, 1, '!');
  file.crash(document);
  renumberOrigins('docx');
  await (await file.recover())?.save();
  const body = bodyOf(readFileSync(file.path));
  expect([body.startsWith(one), body.replace(/<.*?>/g, '')]).toEqual([true, 'onetwo!']);
});
