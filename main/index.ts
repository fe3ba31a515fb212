import { app } from 'electron';
import { parseArguments } from './app/arguments.ts';
import { startApp } from './app/start.ts';

const options = parseArguments(process.argv, { hasAppFolder: process.defaultApp, folder: process.cwd() });
if (options.userData !== undefined) app.setPath('userData', options.userData);

// A second launch hands its files to the first, which alone may touch the journals.
if (app.requestSingleInstanceLock({ files: options.files })) startApp(options);
else app.exit();
