// Prints the tables of docs/performance.md. Arguments name the sections to run; without any, all are.
import { cpus, totalmem } from 'node:os';
import { measureActions, measureCarets, measureConversion, measureLaunch, measureLeaks } from './actions.ts';
import { Deckle } from './deckle.ts';
import { awkwardShapes, generate } from './documents.ts';
import { writeScratch } from './driver.ts';
import { buildPeer, measurePeer, PEERS, type Peer } from './peers.ts';

const SIZES = [200, 2000, 20_000];
const [LARGE, HUGE] = [20_000, 200_000];
const KEYS = 100;

const wanted = process.argv.slice(2);
const runs = (section: string) => !wanted.length || wanted.includes(section);
const number = (value: number) =>
  Number.isNaN(value)
    ? 'not run'
    : value.toLocaleString('en', { maximumFractionDigits: value < 1 ? 2 : value < 20 ? 1 : 0 });
const fileOf = (blocks: number, format: 'html' | 'md' = 'html') =>
  writeScratch(`${blocks}.${format}`, generate(blocks, format));

function printRow(...cells: (string | number)[]) {
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? number(cell) : cell)).join(' | ')} |`);
}

function printHead(...titles: string[]) {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}

const targets: [measure: string, value: number, limit: number, unit: string][] = [];

async function measureDeckle(file: string, keyCount = KEYS) {
  const deckle = await Deckle.start();
  return {
    deckle,
    ...(await deckle.open(file)),
    ...(await deckle.type(['start', 'middle', 'end'], keyCount)),
  };
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform}, Node ${process.version}`,
);

const peers = new Map<string, Awaited<ReturnType<typeof measurePeer>>>();
const peerFigure = (peer: Peer, blocks: number, figure: 'key' | 'load' | 'memory') =>
  peers.get(`${peer} ${blocks}`)?.[figure] ?? NaN;

if (runs('peers') || runs('typing') || runs('huge')) {
  printHead('Editor', 'Blocks', 'Key, median (ms)', 'Key, 99th percentile (ms)', 'Open (ms)', 'Memory (MB)');
}
for (const peer of Object.keys(PEERS) as Peer[]) {
  if (!runs('peers') && (peer !== 'floor' || !runs('typing'))) continue;
  await buildPeer(peer);
  for (const blocks of SIZES) {
    const result = await measurePeer(peer, fileOf(blocks), peer === 'floor' || blocks < LARGE ? KEYS : 20);
    peers.set(`${peer} ${blocks}`, result);
    printRow(PEERS[peer], blocks, result.key, result.slowKey, result.load, result.memory);
  }
}

const floor =
  [...peers].flatMap(([name, { key }]) => (name.startsWith('floor') ? [key] : [])).sort((a, b) => a - b)[1] ??
  NaN;
let large = { load: NaN, memory: NaN };
for (const blocks of [...(runs('typing') ? SIZES : []), ...(runs('huge') ? [HUGE] : [])]) {
  const { deckle, keys, slowKey, main, load, firstScreen, memory } = await measureDeckle(fileOf(blocks));
  printRow('Deckle', blocks, keys.map(number).join(' / '), slowKey, load, memory);
  const size = `${number(blocks)} blocks`;
  targets.push(
    [`Key, slowest place, ${size}`, Math.max(...keys), 1.5 * floor, 'ms'],
    [`Key, 99th percentile, ${size}`, slowKey, 16, 'ms'],
  );
  targets.push([`Main process per key, ${size}`, main, 1, 'ms']);
  if (blocks === LARGE) {
    large = { load, memory };
    const { save, write } = await deckle.measureSave();
    targets.push(
      ['Open HTML', load, 0.5 * peerFigure('prosemirror', LARGE, 'load'), 'ms'],
      ['First screen, HTML', firstScreen, 0.15 * peerFigure('prosemirror', LARGE, 'load'), 'ms'],
      ['Memory', memory, 0.75 * peerFigure('prosemirror', LARGE, 'memory'), 'MB'],
      ['Save HTML', save, 3 * write + 50, 'ms'],
    );
  }
  if (blocks === HUGE)
    targets.push(
      ['Open ten times the size', load, 12 * large.load, 'ms'],
      ['Memory at ten times the size', memory, 12 * large.memory, 'MB'],
    );
  await deckle.session.end();
}

if (runs('markdown')) {
  const deckle = await Deckle.start();
  const { load, firstScreen } = await deckle.open(fileOf(LARGE, 'md'));
  const { save, write } = await deckle.measureSave();
  targets.push(
    ['Open Markdown', load, 0.5 * peerFigure('prosemirror', LARGE, 'load'), 'ms'],
    ['First screen, Markdown', firstScreen, 0.15 * peerFigure('prosemirror', LARGE, 'load'), 'ms'],
    ['Save Markdown', save, 3 * write + 50, 'ms'],
  );
  await deckle.session.end();
}

if (runs('actions')) {
  const deckle = await Deckle.start();
  await deckle.open(fileOf(LARGE));
  const times = await measureActions(deckle);
  await deckle.session.end();
  targets.push(
    ['Select All', times.selectAll, 100, 'ms'],
    ['Ctrl+End', times.toEnd, 100, 'ms'],
    ['Scrollbar jump', times.jump, 100, 'ms'],
    ['Slowest key in Find', times.findKey, 100, 'ms'],
    ['Bold on everything', times.bold, 1000, 'ms'],
    ['Undoing that', times.undoBold, 1000, 'ms'],
    ['Replace All', times.replaceAll, 1000, 'ms'],
    ['Undoing that', times.undoReplace, 1000, 'ms'],
  );
}
if (runs('carets')) {
  const { toFrame, withMain } = await measureCarets();
  targets.push(
    ['A key at 10,000 carets, until shown', toFrame, 100, 'ms'],
    ['The same, until main has it too', withMain, 100, 'ms'],
  );
}
if (runs('launch')) {
  const { empty, deckle } = await measureLaunch();
  targets.push([`Launch (an empty window: ${number(empty)} ms)`, deckle, 1.3 * empty, 'ms']);
}
if (runs('convert')) {
  const { deckle, libreOffice, pandoc } = await measureConversion(fileOf(LARGE));
  const others = `LibreOffice: ${number(libreOffice)} ms, pandoc: ${number(pandoc)} ms`;
  targets.push([`DOCX to HTML (${others})`, deckle, Math.min(libreOffice, pandoc) / 5, 'ms']);
}

if (runs('shapes')) {
  printHead(
    'Shape',
    'Key, median (ms)',
    'Key, 99th percentile (ms)',
    'Main per key (ms)',
    'Open (ms)',
    'Ctrl+End (ms)',
    'Select All (ms)',
    'Save (ms)',
  );
  for (const [name, make] of Object.entries(awkwardShapes())) {
    const { deckle, keys, slowKey, main, load } = await measureDeckle(writeScratch(...make()), 30);
    const { save } = await deckle.measureSave();
    await deckle.session.press('ControlOrMeta+Home');
    const [toEnd, selectAll] = [
      await deckle.timeKey('ControlOrMeta+End'),
      await deckle.timeKey('ControlOrMeta+a'),
    ];
    printRow(name, keys.map(number).join(' / '), slowKey, main, load, toEnd, selectAll, save);
    await deckle.session.end();
  }
}

if (targets.length) printHead('Measure', 'Deckle', 'Target', 'Result');
for (const [measure, value, limit, unit] of targets) {
  printRow(
    measure,
    `${number(value)} ${unit}`,
    `${number(limit)} ${unit}`,
    Number.isNaN(limit) ? '' : value <= limit ? 'met' : '**missed**',
  );
}

if (runs('leaks')) {
  const { documents, edits } = await measureLeaks();
  printHead('After', 'Growth of both heaps (MB)');
  printRow('Opening and closing 100 documents', documents);
  printRow('15,000 keys', edits);
}
