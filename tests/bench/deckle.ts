import {
  closeSync,
  copyFileSync,
  fsyncSync,
  mkdtempSync,
  openSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { projectRoot } from '../../build/script.ts';
import { CHANNELS } from '../../shared/protocol/bridge.ts';
import {
  EDITABLE,
  median,
  medianOf,
  percentile,
  scratch,
  Session,
  textToType,
  timed,
  writeScratch,
  type Place,
} from './driver.ts';

interface Probe {
  /** How long main took over each message with edits, in ms. */
  edits: number[];
}

/** The built product, with default settings, already running on a small document. */
export class Deckle {
  private file = '';
  private editCount = 0;

  private constructor(readonly session: Session) {}

  static async start() {
    const session = await Session.start(projectRoot, writeScratch('small.txt', 'SMALL\n'));
    await session.page.getByText('SMALL', { exact: true }).waitFor();
    await session.app.evaluate(({ ipcMain }, channel) => {
      type Handler = (event: unknown, json: string) => unknown;
      const handlers = (ipcMain as unknown as { _invokeHandlers: Map<string, Handler> })._invokeHandlers;
      const [handle, edits] = [
        handlers.get(channel)!,
        ((globalThis as unknown as Probe).edits = [] as number[]),
      ];
      handlers.set(channel, async (event, json) => {
        const start = performance.now();
        const reply = await handle(event, json);
        if (json.slice(0, 200).includes('"batches"')) edits.push(performance.now() - start);
        return reply;
      });
    }, CHANNELS.request);
    await session.settle();
    return new Deckle(session);
  }

  /** Opens a copy, as a second launch would ask it to. */
  async open(original: string) {
    const { session } = this;
    const { app } = session;
    this.file = join(mkdtempSync(join(scratch, 'open-')), basename(original));
    copyFileSync(original, this.file);
    const isOurs = `document.querySelector('[role=tab][aria-selected=true]')?.textContent.includes('${basename(original)}')`;
    const start = performance.now();
    await app.evaluate(
      ({ app }, file) => app.emit('second-instance', {}, [], '', { files: [file] }),
      this.file,
    );
    await session.until(`${isOurs} && document.querySelector('.document')?.textContent.length > 20`);
    await session.painted();
    const firstScreen = performance.now() - start;
    await session.until(`document.activeElement.matches('${EDITABLE}')`);
    await session.press('Q');
    const load = performance.now() - start;
    await session.until(`document.querySelector('${EDITABLE}').textContent.includes('Q')`);
    await session.settle();
    return { firstScreen, load, memory: await session.memory() };
  }

  /** Checks afterwards, by saving, that the text reached main's model. */
  async type(places: readonly Place[], keyCount: number) {
    const { session } = this;
    const text = textToType(keyCount + 10);
    const runs: number[][] = [];
    await this.takeEditTimes();
    for (const place of places) {
      await session.goTo(place);
      await session.settle();
      runs.push((await session.typeAndTime(text)).slice(10));
    }
    const main = median(await this.takeEditTimes());
    await this.save();
    if (readFileSync(this.file, 'utf8').split(text.trim()).length <= places.length)
      throw new Error('The typed text did not reach main.');
    return { keys: runs.map(median), slowKey: percentile(runs.flat(), 0.99), main };
  }

  async measureSave() {
    const save = await medianOf(5, async () => {
      await this.session.page.keyboard.type('word ');
      await this.session.settle();
      return timed(() => this.save());
    });
    const bytes = readFileSync(this.file);
    const write = await medianOf(5, () =>
      timed(() => {
        const file = openSync(join(scratch, 'written'), 'w');
        writeFileSync(file, bytes);
        fsyncSync(file);
        closeSync(file);
      }),
    );
    return { save, write };
  }

  /** From the key until the frame that shows its effect, or until main has the edit too if that is later. */
  async timeKey(key: string, { edits = false } = {}) {
    await this.session.settle();
    await this.takeEditTimes();
    return timed(async () => {
      await this.session.press(key);
      while (edits && !(await this.takeEditTimes()).length);
    });
  }

  async takeEditTimes() {
    const times = await this.session.askMain<number[]>(`edits.slice(${this.editCount})`);
    this.editCount += times.length;
    return times;
  }

  private async save() {
    await this.session.page.keyboard.press('ControlOrMeta+s');
    await this.session.until(`document.querySelector('[role=tab][aria-selected=true][data-modified=false]')`);
  }
}
