import { app, Menu } from 'electron';
import { HELP, parseArguments } from './app/arguments.ts';
import { convertAndExit } from './app/convert-command.ts';
import { startApp } from './app/start.ts';
import { registerScheme } from './ipc/origin.ts';
import { confineContents } from './ipc/security.ts';

const options = parseArguments(process.argv, { hasAppFolder: process.defaultApp, folder: process.cwd() });
if (options.userData !== undefined) app.setPath('userData', options.userData);
registerScheme();
confineContents();
// Spares Electron from building its default menu.
Menu.setApplicationMenu(null);

if (options.convert) {
  void convertAndExit(options.convert);
} else if (options.asks) {
  console.log(options.asks === 'help' ? HELP : app.getVersion());
  app.exit();
} else if (app.requestSingleInstanceLock({ files: options.files })) {
  startApp(options);
} else {
  // A second launch has handed its files to the first, which alone may touch the journals.
  app.exit();
}
