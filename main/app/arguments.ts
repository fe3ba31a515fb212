import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface LaunchOptions {
  readonly files: readonly string[];
  readonly userData: string | undefined;
  readonly vim: boolean;
  readonly asks?: 'help' | 'version';
  /** The arguments of `deckle convert`. */
  readonly convert?: readonly string[];
}

export const HELP = `Usage: deckle [options] [FILE...]
       deckle convert [options] IN OUT

Opens Markdown, HTML, Word and text files. See deckle convert --help for converting them.

  --vim                 use Vim keys in this run
  --user-data-dir=DIR   keep settings and unsaved work in DIR
  -h, --help
  -v, --version`;

/** With these, Electron on Linux needs no display and keeps quiet. They work only on its command line. */
export const HEADLESS_FLAGS = ['--ozone-platform=headless', '--disable-gpu', '--log-level=3'];

const QUESTIONS: Readonly<Record<string, LaunchOptions['asks']>> = {
  '--help': 'help',
  '-h': 'help',
  '--version': 'version',
  '-v': 'version',
};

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
  const firstName = leading.filter((argument) => !argument.startsWith('-'))[hasAppFolder ? 1 : 0];
  return {
    asks: leading.map((argument) => QUESTIONS[argument]).find((question) => typeof question === 'string'),
    convert: firstName === 'convert' ? argv.slice(argv.indexOf('convert', 1) + 1) : undefined,
    // File managers may pass URLs.
    files: names
      .slice(hasAppFolder ? 1 : 0)
      .map((name) => (name.startsWith('file:///') ? fileURLToPath(name) : resolve(folder, name))),
    userData: userData ? resolve(folder, userData) : undefined,
    vim: leading.includes('--vim'),
  };
}
