import { spawnSync, type StdioOptions } from 'node:child_process';
import { run, SetupError, type CommandLine } from '../script.ts';

/** The packages that bring in everything Electron links against, by the library that shows their absence. */
const LIBRARY_PACKAGES = {
  'libgtk-3.so': ['libgtk-3-0'],
  'libnss3.so': ['libnss3'],
  'libgbm.so': ['libgbm1'],
  'libasound.so': ['libasound2t64', 'libasound2'],
};

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);
}

export function withDisplay(commandLine: CommandLine): CommandLine {
  return hasDisplay() ? commandLine : ['xvfb-run', '-a', '-s', '-screen 0 1440x1000x24', ...commandLine];
}

/** Installs what Electron lacks when that is allowed, or says how to. */
export async function ensureSystemPackages(binary: string, { needsXvfb = false } = {}): Promise<void> {
  if (process.platform !== 'linux') return;
  const linked = spawnSync('ldd', [binary], { encoding: 'utf8' }).output.join('').split('\n');
  const missing = Object.entries(LIBRARY_PACKAGES)
    .filter(([library]) => linked.some((line) => line.includes(library) && line.includes('not found')))
    .map(([, names]) => names);
  if (needsXvfb && !hasCommand('xvfb-run')) missing.push(['xvfb']);
  if (needsXvfb && !hasCommand('xauth')) missing.push(['xauth']);
  if (missing.length === 0) return;

  const mayInstall = process.getuid?.() === 0 && hasCommand('apt-get');
  // Standard output may be where a converted document goes.
  const stdio: StdioOptions = ['ignore', 2, 2];
  if (mayInstall) await run(['apt-get', 'update', '-qq'], { stdio });
  const packages = missing.flatMap((names) => names.find(isKnownToApt) ?? names.slice(-1));
  if (!mayInstall) {
    throw new SetupError(
      `System packages are missing. Install them (or your system's equivalents) with:\n` +
        `  sudo apt-get install ${packages.join(' ')}`,
    );
  }
  await run(['apt-get', 'install', '-y', '-qq', ...packages], {
    stdio,
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

function hasCommand(name: string): boolean {
  return spawnSync('sh', ['-c', `command -v ${name}`]).status === 0;
}

function isKnownToApt(name: string): boolean {
  return spawnSync('apt-cache', ['show', name], { stdio: 'ignore' }).status === 0;
}
