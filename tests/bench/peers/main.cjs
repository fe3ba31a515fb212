// The Electron app that hosts a peer: one window like Deckle's, on the page named by the last argument.
/* global require, process */
// eslint-disable-next-line @typescript-eslint/no-require-imports -- Playwright cannot start an ES module here.
const { app, BrowserWindow } = require('electron');

void app.whenReady().then(() => {
  const window = new BrowserWindow({
    width: 1080,
    height: 820,
    webPreferences: { sandbox: true, spellcheck: false },
  });
  void window.loadFile(process.argv.at(-1));
});
