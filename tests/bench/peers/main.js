// The Electron app that hosts a peer: one window like Deckle's, on the page named by the last argument.
import { app, BrowserWindow } from 'electron';

void app.whenReady().then(() => {
  const window = new BrowserWindow({
    width: 1100,
    height: 820,
    webPreferences: { sandbox: true, spellcheck: false },
  });
  void window.loadFile(process.argv.at(-1));
});
