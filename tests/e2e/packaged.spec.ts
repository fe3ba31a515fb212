import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { electronFlags } from '../../build/runtime.ts';
import { editorOf, expect, test } from './support/deckle.ts';

const executable = process.env.DECKLE_PACKAGED;

test('the packaged app opens, edits and saves a file', async ({ deckle }) => {
  test.skip(!executable, 'Set DECKLE_PACKAGED to the executable that `npm run package` made.');
  // Large enough to be read in a worker, which then has to start from inside the archive.
  const content = '<p>A paragraph of the packaged test.</p>\n'.repeat(6000);
  // Its fuses shut out the Node inspector that Playwright's Electron driver needs.
  const flags = [...electronFlags(), '--remote-debugging-port=0', `--user-data-dir=${deckle.userData}`];
  const app = spawn(executable!, [...flags, deckle.write('a.html', content)]);
  const exited = once(app, 'exit');
  try {
    let endpoint: string | undefined;
    for await (const line of createInterface(app.stderr)) if ((endpoint = /ws:\S+/.exec(line)?.[0])) break;
    const [context] = (await chromium.connectOverCDP(endpoint!)).contexts();
    deckle.page = context!.pages()[0] ?? (await context!.waitForEvent('page'));
    await expect(editorOf(deckle.page)).toBeFocused();
    await deckle.type('New. ');
    await deckle.save();
    expect(deckle.read('a.html')).toBe(content.replace('A paragraph', 'New. A paragraph'));
  } finally {
    app.kill();
    await exited;
  }
});
