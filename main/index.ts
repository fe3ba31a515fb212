import { join } from 'node:path';
import { app, BrowserWindow, session } from 'electron';

void app.whenReady().then(async () => {
  session.defaultSession.setSpellCheckerLanguages([]);
  session.defaultSession.setSpellCheckerEnabled(false);
  const window = new BrowserWindow({ webPreferences: { spellcheck: false } });
  await window.loadFile(join(import.meta.dirname, '../renderer/index.html'));
});
