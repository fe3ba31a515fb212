import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { EDITABLE, median, percentile, scratch, Session, textToType, timed } from './driver.ts';

export const PEERS = {
  floor: 'Floor',
  prosemirror: 'ProseMirror',
  lexical: 'Lexical',
  ckeditor: 'CKEditor 5',
};
export type Peer = keyof typeof PEERS;

export const PEER_HOST = fileURLToPath(new URL('peers', import.meta.url));

/** Each peer is run under both, and its better figures count. */
const SET_UPS = {
  plain: '',
  skipping: '#editor > * { content-visibility: auto; contain-intrinsic-size: auto 130px }',
};

const STYLE = `body { margin: 0 } .scroller { height: 100vh; overflow: auto; contain: strict }
  #editor { max-width: 720px; margin: 0 auto; outline: none; font: 17px/1.6 'Noto Serif', Georgia, serif }`;

export async function buildPeer(peer: Peer) {
  const outDir = join(scratch, peer);
  const entry = fileURLToPath(new URL(`peers/${peer}.js`, import.meta.url));
  await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { outDir, lib: { entry, formats: ['iife'], name: peer, fileName: 'peer', cssFileName: 'peer' } },
  });
  const sheet = readdirSync(outDir).includes('peer.css') ? '<link rel="stylesheet" href="peer.css">' : '';
  for (const [name, css] of Object.entries(SET_UPS)) {
    const body = '<div class="scroller"><div id="editor"></div></div><script src="peer.iife.js"></script>';
    writeFileSync(
      join(outDir, `${name}.html`),
      `<!doctype html><meta charset="utf-8">${sheet}<style>${STYLE} ${css}</style>${body}`,
    );
  }
}

export async function measurePeer(peer: Peer, file: string, keyCount: number) {
  const runs: Awaited<ReturnType<typeof measureSetUp>>[] = [];
  for (const setUp of peer === 'floor' ? ['plain'] : Object.keys(SET_UPS))
    runs.push(await measureSetUp(peer, setUp, file, keyCount));
  const best = (figure: keyof (typeof runs)[0]) => Math.min(...runs.map((run) => run[figure]));
  return { load: best('load'), memory: best('memory'), key: best('key'), slowKey: best('slowKey') };
}

async function measureSetUp(peer: Peer, setUp: string, file: string, keyCount: number) {
  const session = await Session.start(PEER_HOST, join(scratch, peer, `${setUp}.html`));
  const { page } = session;
  await session.settle();
  const load = await timed(async () => {
    await page.evaluate(`fetch(${JSON.stringify(`file://${file}`)}).then((response) => response.text())
      .then((html) => load(document.getElementById('editor'), html))
      .then((read) => { globalThis.readText = read; document.querySelector('${EDITABLE}').focus(); })`);
    await session.press('q');
  });
  await session.settle();
  const memory = await session.memory();
  await session.goTo('middle');
  const text = textToType(keyCount + 10);
  const times = (await session.typeAndTime(text)).slice(10);
  if (
    !(await page.evaluate(
      `readText().replace(/\\u00a0|&nbsp;/g, ' ').includes(${JSON.stringify(text.trim())})`,
    ))
  ) {
    throw new Error(`The typed text did not reach ${PEERS[peer]}.`);
  }
  await session.end();
  return { load, memory, key: median(times), slowKey: percentile(times, 0.99) };
}
