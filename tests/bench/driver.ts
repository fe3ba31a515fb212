// Starting Electron and timing what happens in it, alike for Deckle and the peers.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, type CDPSession, type ElectronApplication, type Page } from '@playwright/test';
import { electronBinary, electronFlags } from '../../build/runtime.ts';

export const scratch = mkdtempSync(join(tmpdir(), 'deckle-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

export function writeScratch(name: string, content: string) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

export async function commandLine(app: string, ...args: string[]) {
  const userData = mkdtempSync(join(scratch, 'user-'));
  return {
    executablePath: await electronBinary(),
    args: [...electronFlags(), app, `--user-data-dir=${userData}`, ...args],
  };
}

export const percentile = (values: readonly number[], part: number) =>
  values.toSorted((a, b) => a - b)[Math.min(Math.floor(values.length * part), values.length - 1)];
export const median = (values: readonly number[]) => percentile(values, 0.5);

export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function medianOf(count: number, measure: () => Promise<number>) {
  const values = [];
  while (values.length < count) values.push(await measure());
  return median(values);
}

export const EDITABLE = '[contenteditable=true]';
export type Place = 'start' | 'middle' | 'end';

export class Session {
  private constructor(
    readonly app: ElectronApplication,
    readonly page: Page,
    readonly cdp: CDPSession,
  ) {}

  static async start(folder: string, ...args: string[]) {
    const app = await _electron.launch({ ...(await commandLine(folder, ...args)), timeout: 120_000 });
    const page = await app.firstWindow();
    page.setDefaultTimeout(300_000);
    await page.waitForLoadState();
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new Session(app, page, cdp);
  }

  /** Resolves once the next frame has been drawn. */
  painted() {
    return this.page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
  }

  /** Resolves in the first frame in which the expression is true in the page. */
  until(condition: string) {
    return this.page.evaluate(`new Promise(function check(resolve) {
      if (${condition}) resolve(); else requestAnimationFrame(() => check(resolve));
    })`);
  }

  /** Asks again when Playwright loses the answer, as it can while main is busy. */
  async askMain<Value>(expression: string): Promise<Value> {
    return this.app.evaluate<Value>(expression).catch((error) => {
      if (!/garbage collected/.test(error.message)) throw error;
      return this.askMain<Value>(expression);
    });
  }

  async press(key: string) {
    await this.page.keyboard.press(key);
    await this.painted();
  }

  /** Resolves once neither the page nor main has work left from what went before. */
  async settle() {
    for (let busy = Infinity, round = 0; busy > 25 && round < 200; round++) {
      const cpu = async () =>
        (await this.threadTime()) + (await this.askMain<number>('process.cpuUsage().user / 1000'));
      const before = await cpu();
      await new Promise((resolve) => setTimeout(resolve, 300));
      busy = (await cpu()) - before;
    }
  }

  /** Scrolls there, and clicks the text in the middle of the window. */
  async goTo(place: Place) {
    const part = { start: 0, middle: 0.5, end: 1 }[place];
    await this.page
      .locator('.scroller')
      .evaluate((scroller, part) => (scroller.scrollTop = scroller.scrollHeight * part), part);
    await this.painted();
    await this.painted();
    const point = await this.page.evaluate((selector) => {
      const rects = [...document.querySelectorAll(`${selector} :is(p, li:not(:has(p)), pre > div)`)].map(
        (block) => block.getBoundingClientRect(),
      );
      const { left, top } = rects.find(({ bottom, height }) => bottom > 190 && height < 2e6) ?? rects.at(-1)!;
      return { x: left + 3, y: Math.max(top + 10, 185) };
    }, EDITABLE);
    await this.page.mouse.click(point.x, point.y);
    await this.painted();
  }

  /** The CPU time of the page's main thread for each key, from the key event through the frame that shows it. */
  async typeAndTime(text: string) {
    const times = [];
    for (const character of text) {
      const before = await this.threadTime();
      await this.press(character);
      times.push((await this.threadTime()) - before);
    }
    return times;
  }

  /** The resident memory of all processes, in MB. */
  async memory() {
    return this.app.evaluate(
      ({ app }) => app.getAppMetrics().reduce((sum, { memory }) => sum + memory.workingSetSize, 0) / 1024,
    );
  }

  async end() {
    const child = this.app.process();
    const exited = once(child, 'exit');
    child.kill('SIGKILL');
    await exited;
  }

  private async threadTime() {
    const { metrics } = await this.cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime')!.value * 1000;
  }
}

/** Words of a sentence, none of which the generated documents have. */
export const textToType = (length: number) =>
  'jumpy zebras vex quick dogs '.repeat(Math.ceil(length / 28)).slice(0, length);
