import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { projectRoot } from '../../../build/script.ts';
import { editorOf, expect, test as base } from '../support/deckle.ts';
import { isNavigationStopped, recordEscapes } from '../support/electron.ts';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
const TRAP = `<img src=x onerror="document.title='ran'">`;

/** `web` is a server on loopback that notes every request. */
const test = base.extend<{ web: { url: string; requests: string[] } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  web: async ({}, use) => {
    const requests: string[] = [];
    const server = createServer((request, response) => {
      requests.push(request.url ?? '');
      response.end(PIXEL);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    await use({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests });
    server.close().closeAllConnections();
  },
});

const ask = (page: Page, message: unknown) =>
  page.evaluate<string>(`deckle.request(${JSON.stringify(JSON.stringify(message))})`).then(JSON.parse);

const canLoad = (page: Page, src: string) =>
  page.evaluate(
    (address) =>
      Object.assign(new Image(), { src: address })
        .decode()
        .then(
          () => true,
          () => false,
        ),
    src,
  );

async function tabsOf(page: Page): Promise<{ id: string; document: string }[]> {
  return page.evaluate(`new Promise((resolve) => {
    deckle.onEvent((json) => {
      const { workspace, window } = JSON.parse(json);
      if (workspace) resolve(workspace.windows[window].tabs);
    });
    deckle.request('{"type":"start"}');
  })`);
}

test('a document runs nothing, opens nothing and fetches nothing until images are allowed', async ({
  deckle,
  web,
}) => {
  const html = `<!doctype html><title>Trap</title><link rel=stylesheet href="${web.url}/link"><style>@import "${web.url}/import"; p { background: url(${web.url}/sheet) }</style>
<p>start</p>
<h1>${TRAP}</h1><script>document.title='ran'</script><iframe src="${web.url}/frame"></iframe>
<svg onload="document.title='ran'"><image href="${web.url}/svg"/></svg>
<p style="background: url(${web.url}/style)"><img src="${web.url}/image" alt="remote"></p>
<p><a href="javascript:document.title='ran'">script</a> <a href="./tool.sh">tool</a> <a href="${web.url}/page">web</a></p>
`;
  const markdown = `start\n\n# ${TRAP}\n\n\`\`\`${TRAP}\ncode\n\`\`\`\n\n$$\n${TRAP}\n$$\n\n![](${web.url}/markdown)\n`;
  await deckle.open('a.md', markdown);
  const seen = await recordEscapes(deckle.app, 'ran');
  await expect(deckle.page).toHaveTitle(/a\.md/);
  await deckle.type('x');
  await deckle.save();
  expect(deckle.read('a.md')).toBe(`x${markdown}`);

  deckle.write('a.html', html);
  await deckle.answerFileDialogs('a.html');
  await deckle.press('Mod+o');
  await expect(deckle.editor).toContainText('tool');
  await deckle.type('x');
  await deckle.save();
  expect(deckle.read('a.html')).toBe(html.replace('start', 'xstart'));
  await deckle.editor.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, `<p>pasted ${TRAP}<a href="${web.url}/pasted">link</a></p>`);
  await expect(deckle.editor).toContainText('pasted');

  for (const name of ['script', 'tool', 'web']) {
    await deckle.editor
      .getByText(name, { exact: true })
      .last()
      .click({ modifiers: ['ControlOrMeta'] });
  }
  await expect.poll(seen).toEqual([`${web.url}/page`]);
  expect(await canLoad(deckle.page, `${web.url}/direct`)).toBe(false);
  expect(await deckle.page.evaluate((url) => open(url), `${web.url}/pop-up`)).toBeNull();
  expect(await deckle.page.evaluate(() => Notification.requestPermission())).toBe('denied');
  await deckle.press('Mod+Shift+o');
  await deckle.editor.getByText('pasted').click();
  await deckle.press('Home', 'Shift+End', 'Mod+Alt+m');
  await deckle.page.keyboard.insertText(TRAP);
  await deckle.press('Enter');
  await expect(deckle.page.getByRole('article')).toContainText(TRAP);
  await deckle.answerFileDialogs('a.pdf');
  await deckle.command('export as pdf');
  await deckle.press('Enter');
  await expect(deckle.page.getByRole('dialog')).toBeHidden();
  expect(deckle.read('a.pdf')).toContain('/Title (a)');
  expect([await seen(), web.requests]).toEqual([[`${web.url}/page`], []]);

  await deckle.page.getByRole('button', { name: 'Load Images' }).click();
  await expect(deckle.editor.getByAltText('remote')).toHaveJSProperty('naturalWidth', 1);
  await deckle.page.getByRole('tab', { name: 'a.md' }).click();
  await expect(deckle.page.getByRole('button', { name: 'Load Images' })).toBeVisible();

  const isStopped = await isNavigationStopped(deckle.app, `${web.url}/navigate`);
  expect([isStopped, [...new Set(web.requests)]]).toEqual([true, ['/image']]);
});

test('a Word document’s linked image is not fetched, on opening or for a PDF', async ({ deckle, web }) => {
  deckle.write('a.md', `text ![linked](${web.url}/linked)\n`);
  const env = { ...process.env, XDG_CONFIG_HOME: deckle.userData };
  const convert = (...files: string[]) =>
    promisify(execFile)(process.execPath, [join(projectRoot, 'bin/deckle.js'), 'convert', ...files], {
      cwd: deckle.folder,
      env,
    });
  await convert('a.md', 'a.docx');
  await convert('a.docx', 'a.pdf');
  await deckle.launch('a.docx');
  await expect(deckle.page.getByRole('button', { name: 'Load Images' })).toBeVisible();
  expect(web.requests).toEqual([]);
});

test('a window gets only its own documents and their images, and bad messages change nothing', async ({
  deckle,
}) => {
  deckle.write('images/p 1.png', PIXEL);
  deckle.write('private.png', PIXEL);
  deckle.write('notes.png', 'not an image');
  const html = '<p>text</p><p><img alt=local src="images/p%201.png"><img src="notes.png"></p>';
  await deckle.open('a.html', html);
  await expect(deckle.editor.getByAltText('local')).toHaveJSProperty('naturalWidth', 1);
  const [{ id: tab, document }] = (await tabsOf(deckle.page)) as [{ id: string; document: string }];
  const image = (src: string) => `/image?document=${document}&src=${encodeURIComponent(src)}`;
  expect(await canLoad(deckle.page, image('private.png'))).toBe(false);
  expect(await deckle.page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);

  const selection = { regions: [{ anchor: [0, 0], head: [0, 0] }], main: 0 };
  const edit = (operation: object) => ({
    type: 'edit',
    tab,
    message: {
      type: 'batches',
      batches: [
        {
          baseVersion: 0,
          kind: 'edit',
          joinsPrevious: false,
          operations: [operation],
          selectionBefore: selection,
          selection,
        },
      ],
    },
  });
  const insertion = edit({ type: 'insert', path: [0, 0], nodes: [{ data: 'x' }] });
  for (const message of [
    null,
    { type: 'unknown' },
    { type: 'action', action: 'save', path: deckle.path('elsewhere.html') },
    edit({ type: 'insert', path: [0, -1], nodes: [{ data: 'x' }] }),
    edit({ type: 'insert', path: [0, 0], nodes: [5] }),
    { ...insertion, tab: randomUUID() },
  ]) {
    expect(await ask(deckle.page, message)).toEqual({ error: expect.stringContaining('Refused') });
  }

  await deckle.press('Mod+n');
  await expect(deckle.activeTab).toHaveText('Untitled');
  const second = await deckle.newWindow(() => deckle.menu('moveTabToWindow'));
  await expect(editorOf(second)).toHaveText('');
  expect(await ask(second, insertion)).toEqual({ error: expect.stringContaining('not in this window') });
  expect(await canLoad(second, `${image('images/p%201.png')}&uncached`)).toBe(false);
  expect(await canLoad(deckle.page, `${image('images/p%201.png')}&uncached`)).toBe(true);

  await ask(deckle.page, edit({ type: 'remove', path: [0, 0], nodes: [{ data: 'other' }] }));
  await expect(deckle.page.getByRole('alert')).toContainText('could not be applied');
  await expect(deckle.editor.locator('p').first()).toHaveText('text');
  await deckle.expectModified(false);
});
