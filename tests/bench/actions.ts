// Deckle's measures beside opening, typing and saving.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { projectRoot } from '../../build/script.ts';
import { Deckle } from './deckle.ts';
import { generate } from './documents.ts';
import { commandLine, median, medianOf, scratch, textToType, timed, writeScratch } from './driver.ts';
import { PEER_HOST } from './peers.ts';

const MOD = 'ControlOrMeta';

export async function measureActions(deckle: Deckle) {
  const { session } = deckle;
  const { page } = session;
  const after = (prepare: string, key: string) =>
    medianOf(3, async () => (await session.press(prepare), deckle.timeKey(key)));
  const selectAll = await after(`${MOD}+Home`, `${MOD}+a`);
  const toEnd = await after(`${MOD}+Home`, `${MOD}+End`);
  const parts = [0.3, 0.7, 0.5];
  const jump = await medianOf(3, () =>
    timed(async () => {
      await page.evaluate(
        `document.querySelector('.scroller').scrollTop = ${parts.pop()} * document.querySelector('.scroller').scrollHeight`,
      );
      await session.painted();
      await session.painted();
    }),
  );
  await session.press(`${MOD}+a`);
  const bold = await deckle.timeKey(`${MOD}+b`, { edits: true });
  const undoBold = await deckle.timeKey(`${MOD}+z`, { edits: true });

  await session.press(`${MOD}+Home`);
  await session.press(`${MOD}+h`);
  await page.getByRole('textbox', { name: 'Find', exact: true }).focus();
  const findKeys = [];
  for (const key of 'river') findKeys.push(await deckle.timeKey(key));
  await page.getByLabel('Replace with').fill('stream');
  await page.getByRole('button', { name: 'Replace All' }).focus();
  const replaceAll = await deckle.timeKey('Enter', { edits: true });
  await session.press('Escape');
  const undoReplace = await deckle.timeKey(`${MOD}+z`, { edits: true });
  return { selectAll, toEnd, jump, findKey: Math.max(...findKeys), bold, undoBold, replaceAll, undoReplace };
}

/** A key until the frame that shows it, by the page's clock; and from outside, which also waits for main. */
export async function measureCarets() {
  const deckle = await Deckle.start();
  const { session } = deckle;
  await deckle.open(writeScratch('carets.html', generate(10_000, 'html')));
  for (const key of [`${MOD}+a`, 'Alt+Shift+i']) await session.press(key);
  await session.page.getByText('10000 selections').waitFor();
  await session.page.evaluate(`globalThis.toFrame = [], addEventListener('keydown', ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => toFrame.push(performance.now() - timeStamp))))`);
  const times = [];
  for (const key of textToType(30)) times.push(await deckle.timeKey(key));
  const toFrame = median(await session.page.evaluate<number[]>('toFrame'));
  await session.end();
  return { toFrame, withMain: median(times) };
}

/** From starting the process until the frame in which the page marks itself ready. It is looked at only afterwards. */
async function timeLaunch(app: string, file: string) {
  const { executablePath, args } = await commandLine(app, '--remote-debugging-port=0', file);
  const start = Date.now();
  const child = spawn(executablePath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  let output = '';
  child.stderr.on('data', (data) => (output += data));
  await new Promise((resolve) => setTimeout(resolve, 3000));
  const browser = await chromium.connectOverCDP(/ws:\S+/.exec(output)![0]);
  const [page] = browser.contexts()[0].pages();
  const ready = await page.evaluate<number>(
    `performance.timeOrigin + performance.getEntriesByName('editable')[0].startTime`,
  );
  child.kill('SIGKILL');
  await once(child, 'exit');
  return ready - start;
}

export async function measureLaunch() {
  const blank = writeScratch(
    'blank.html',
    `<script>requestAnimationFrame(() => performance.mark('editable'))</script>`,
  );
  const small = writeScratch('launch.html', generate(20, 'html'));
  const [empty, deckle]: number[][] = [[], []];
  while (empty.length < 7) {
    empty.push(await timeLaunch(PEER_HOST, blank));
    deckle.push(await timeLaunch(projectRoot, small));
  }
  return { empty: median(empty), deckle: median(deckle) };
}

/** A converter that is not installed gets no figure. */
export async function measureConversion(html: string) {
  const [docx, out] = [join(scratch, 'convert.docx'), join(scratch, 'converted.html')];
  const deckle = (...args: string[]) =>
    execFileSync(process.execPath, [join(projectRoot, 'bin/deckle.js'), 'convert', ...args]);
  deckle(html, docx);
  const other = async (command: string, ...args: string[]) =>
    spawnSync(command, ['--version']).error
      ? NaN
      : timed(() => execFileSync(command, args, { stdio: 'ignore' }));
  return {
    deckle: await medianOf(3, () => timed(() => deckle(docx, out))),
    libreOffice: await other(
      'soffice',
      '--headless',
      `-env:UserInstallation=file://${scratch}/office`,
      '--convert-to',
      'html',
      '--outdir',
      scratch,
      docx,
    ),
    pandoc: await other('pandoc', docx, '-o', out),
  };
}

/** How much the JavaScript heaps of the page and of main grow, in MB, each after a round that warms them up. */
export async function measureLeaks() {
  const deckle = await Deckle.start();
  const { session } = deckle;
  const { page, app, cdp } = session;
  const heaps = async () => {
    await session.settle();
    await cdp.send('HeapProfiler.collectGarbage');
    const main =
      await session.askMain<number>(`process.getBuiltinModule('v8').setFlagsFromString('--expose-gc'),
      process.getBuiltinModule('vm').runInNewContext('gc')(), process.memoryUsage().heapUsed`);
    return ((await cdp.send('Runtime.getHeapUsage')).usedSize + main) / 2 ** 20;
  };
  const growth = async (warmUp: number, count: number, round: () => Promise<void>) => {
    for (let left = warmUp; left > 0; left--) await round();
    const before = await heaps();
    for (let left = count; left > 0; left--) await round();
    return (await heaps()) - before;
  };
  const file = writeScratch('leak.html', generate(200, 'html'));
  const documents = await growth(10, 100, async () => {
    await app.evaluate(({ app }, file) => app.emit('second-instance', {}, [], '', { files: [file] }), file);
    await session.until(`document.activeElement.querySelector('h2')`);
    await page.keyboard.press(`${MOD}+w`);
    await session.until(`document.activeElement.textContent === 'SMALL'`);
  });
  await deckle.open(file);
  // 15,000 keys, as in an hour of steady typing. They stay in the undo history.
  const edits = await growth(10, 300, async () => {
    await page.keyboard.type(textToType(49));
    await page.keyboard.press('Enter');
  });
  await session.end();
  return { documents, edits };
}
