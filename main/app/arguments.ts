import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface LaunchOptions {
  readonly files: readonly string[];
  readonly userData: string | undefined;
  readonly vim: boolean;
}

const USER_DATA = '--user-data-dir=';

/** Options that are not ours belong to Chromium. `hasAppFolder` is for `electron FOLDER FILE...`. */
export function parseArguments(
  argv: readonly string[],
  { hasAppFolder = false, folder }: { hasAppFolder?: boolean; folder: string },
): LaunchOptions {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const leading = argv.slice(1, end);
  const names = [...leading.filter((argument) => !argument.startsWith('-')), ...argv.slice(end + 1)];
  const userData = leading.findLast((argument) => argument.startsWith(USER_DATA))?.slice(USER_DATA.length);
  return {
    // File managers may pass URLs.
    files: names
      .slice(hasAppFolder ? 1 : 0)
      .map((name) => (name.startsWith('file:///') ? fileURLToPath(name) : resolve(folder, name))),
    userData: userData ? resolve(folder, userData) : undefined,
    vim: leading.includes('--vim'),
  };
}
