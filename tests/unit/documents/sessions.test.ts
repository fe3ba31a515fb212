// Long random sessions of everything that can happen to a document, with a marked word for each thing written.
import { readFileSync, unwatchFile } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import type { OpenDocument } from '../../../main/documents/document.ts';
import { writtenContentOf } from '../../../main/documents/readings/reading.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { paragraph, partsOf, run, wordFile, zip } from '../formats/word-files.ts';
import { createRandom, type Random } from '../support/random.ts';
import { duringNextReading, onDisk } from './support.ts';
import { TestWindow } from './window.ts';

const SEEDS = Number(process.env.DECKLE_SEEDS ?? 12);
const STEPS = 40;
const LINES = Array.from({ length: 8 }, (_, index) => `Line ${index} stands.`);
const BODY = 'word/document.xml';

const FILES = {
  'a.md': LINES.map((line, index) => (index % 2 ? `${line}\n\n` : `__Bold__ ${line}\n`)).join(''),
  'a.html': `<html><body>\r\n${LINES.map((line) => `<P class=a>${line}</P>\r\n`).join('')}</body></html>`,
  'a.txt': LINES.join('\n'),
  'a.docx': wordFile(LINES.map((line) => paragraph(run(line))).join('')),
};
type Name = keyof typeof FILES;

const wordsIn = (text: string) => text.match(/mark\d+x/g) ?? [];

class Session {
  private readonly file;
  private document!: OpenDocument;
  private window!: TestWindow;
  /** The words that nobody has given up. */
  private readonly owed = new Set<string>();
  private wordCount = 0;
  /** What a save would write in each state of the history that has been seen. */
  private contents = new Map<number, string>();

  constructor(
    private readonly name: Name,
    private readonly random: Random,
    private readonly seen: Set<string>,
  ) {
    this.file = onDisk(name, FILES[name]);
    this.file.host.drain = async () => this.window.deliver();
    this.file.host.keepVersion = async (_path, bytes) => void this.file.keptVersions.push(this.textIn(bytes));
  }

  async run() {
    await this.start(await this.file.open());
    const quick = [this.typeOnPage, this.typeOnPage, this.typeInSource, this.writeOutside, this.deliver];
    const slow = [this.save, this.checkDisk, this.pause, this.travel, this.restart, this.check];
    for (let step = 0; step < STEPS; step++) {
      await this.random.pick([...quick, ...quick, ...slow]).call(this);
      if (this.random.integer(0, 4) > 0) continue;
      const interruption = this.random.pick(quick);
      duringNextReading(this.document, () => interruption.call(this));
    }
    await this.check();
    await this.save();
    await this.check();
    await this.document.save();
    expect(wordsIn(this.onDisk)).toEqual(expect.arrayContaining([...this.owed]));
    expect(this.file.problems).toEqual([]);
  }

  private get onDisk() {
    return this.textIn(readFileSync(this.file.path));
  }

  private get inDocument() {
    const { model, readings } = this.document;
    return this.textIn(writtenContentOf(model, readings.current).bytes);
  }

  private textIn(bytes: Uint8Array) {
    return this.name === 'a.docx' ? partsOf(bytes)[BODY]! : Buffer.from(bytes).toString();
  }

  private async start(document: OpenDocument) {
    // Only the test decides when the file is looked at.
    unwatchFile(this.file.path);
    this.document = document;
    this.window = new TestWindow(document);
    this.contents = new Map();
    await document.checkDisk();
  }

  private newWord() {
    const word = `mark${this.wordCount++}x`;
    this.owed.add(word);
    return word;
  }

  private placeIn(text: string) {
    return this.random.pick([...text.matchAll(/(?= stands)/g)]).index;
  }

  private typeOnPage() {
    const { editor } = this.window;
    const block = this.random.pick(editor.model.root.getChildElements());
    editor.model.change((writer) => writer.setSelection(ModelPosition.at(block, block.maxOffset)));
    if (this.random.integer(0, 3) === 0) editor.execute('enter');
    else editor.execute('input', ' ');
    editor.execute('input', this.newWord());
  }

  private typeInSource() {
    if (this.name === 'a.docx') return;
    const at = this.placeIn(this.window.sourceText);
    this.window.editSource(at, at, ` ${this.newWord()}`);
  }

  private writeOutside() {
    const { onDisk } = this;
    const at = this.placeIn(onDisk);
    const text = `${onDisk.slice(0, at)} ${this.newWord()}${onDisk.slice(at)}`;
    this.file.write(
      this.name === 'a.docx' ? zip({ ...partsOf(readFileSync(this.file.path)), [BODY]: text }) : text,
    );
  }

  private deliver() {
    this.window.deliver();
  }

  private checkDisk() {
    return this.document.checkDisk();
  }

  private async pause() {
    this.window.deliver();
    await vi.advanceTimersByTimeAsync(2000);
    await this.document.whenUpToDate();
  }

  private async save() {
    if (await this.document.save()) return;
    this.seen.add('conflict');
    await this.check();
    const [mine, theirs] = [this.inDocument, this.onDisk];
    if (this.random.integer(0, 1) === 0) {
      await this.document.save({ overridesConflict: true });
      expect(this.file.keptVersions.at(-1)).toBe(theirs);
      this.giveUp(theirs);
    } else {
      await this.document.useTheirs();
      this.document.model.undo();
      expect([this.inDocument, this.file.keptVersions.at(-1)]).toEqual([mine, mine]);
      this.document.model.redo();
      this.giveUp(mine);
    }
    await this.check();
  }

  private async travel() {
    await this.check();
    const before = this.inDocument;
    this.window.editor.execute(this.random.pick(['undo', 'undo', 'redo']));
    await this.window.settle();
    if (this.contents.has(this.document.model.history.stateId)) this.seen.add('return');
    this.giveUp(before);
    for (const word of wordsIn(this.inDocument)) this.owed.add(word);
    await this.check();
  }

  /** The user has chosen a version that lacks some words of this one. */
  private giveUp(text: string) {
    const present = wordsIn(this.inDocument);
    for (const word of wordsIn(text)) if (!present.includes(word)) this.owed.delete(word);
  }

  private async restart() {
    duringNextReading(this.document, undefined);
    this.window.deliver();
    if (this.random.integer(0, 1) === 0) this.file.crash(this.document);
    await this.document.close({ keepsJournal: true });
    const recovered = await this.file.recover();
    if (recovered) this.seen.add('recovery');
    await this.start(recovered ?? (await this.file.open()));
  }

  private async check() {
    const { document, window } = this;
    duringNextReading(document, undefined);
    await document.checkDisk();
    await window.settle();
    const content = this.inDocument;
    const words = wordsIn(content);
    const shown = [...words, ...(document.status.disk === 'conflict' ? wordsIn(this.onDisk) : [])];
    expect([...this.owed].filter((word) => !shown.includes(word))).toEqual([]);
    expect(words).toEqual([...new Set(words)]);
    expect(window.editor.model.toSnapshot()).toEqual(document.model.toSnapshot());
    if (this.name !== 'a.docx') expect(window.sourceText).toBe(content.replaceAll('\r\n', '\n'));
    if (!document.isModified) expect(words).toEqual(wordsIn(this.onDisk));

    const { stateId } = document.model.history;
    expect(content).toBe(this.contents.get(stateId) ?? content);
    this.contents.set(stateId, content);
  }
}

afterEach(() => void vi.useRealTimers());

test.each(Object.keys(FILES) as Name[])('no word that either side writes in %s is lost', async (name) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const seen = new Set<string>();
  for (let seed = 0; seed < SEEDS; seed++) {
    await new Session(name, createRandom(seed), seen).run().catch((error: Error) => {
      throw Object.assign(error, { message: `Seed ${seed}: ${error.message}` });
    });
    vi.clearAllTimers();
  }
  expect(seen).toEqual(new Set(['conflict', 'recovery', 'return']));
});
