import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { FALLBACK_VERSION, fallbackBinary, installFallback } from './fallback/fallback-runtime.ts';
import { SetupError } from './script.ts';

const requireHere = createRequire(import.meta.url);
const RELEASES = 'https://github.com/electron/electron/releases';
const PROBE_TIMEOUT_MS = 5000;

/** The Electron binary to run. DECKLE_ELECTRON may be "fallback" or the path of a binary of one's own. */
export async function electronBinary(): Promise<string> {
  const choice = process.env.DECKLE_ELECTRON;
  if (choice && choice !== 'fallback') {
    if (!existsSync(choice)) throw new SetupError(`DECKLE_ELECTRON names ${choice}, which does not exist.`);
    return resolve(choice);
  }
  if (!choice) {
    const official =
      installedOfficial() ?? (existsSync(fallbackBinary) ? undefined : await downloadOfficial());
    if (official) return official;
  }
  console.error(`Using the fallback Electron ${FALLBACK_VERSION} (for development and tests only).`);
  await installFallback();
  return fallbackBinary;
}

/** Chromium refuses to start its sandbox as root. */
export function electronFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

function officialPackage(): string {
  return dirname(requireHere.resolve('electron/package.json'));
}

function installedOfficial(): string | undefined {
  const record = join(officialPackage(), 'path.txt');
  if (!existsSync(record)) return undefined;
  const binary = join(officialPackage(), 'dist', readFileSync(record, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

async function downloadOfficial(): Promise<string | undefined> {
  if (!(await mayReachDownloads())) return undefined;
  console.error('Downloading Electron...');
  spawnSync(process.execPath, [join(officialPackage(), 'install.js')], { stdio: 'ignore' });
  return installedOfficial();
}

/** Electron's installer can hang for minutes on a network that drops packets, so ask briefly first. */
export async function mayReachDownloads(): Promise<boolean> {
  // Only the installer knows how to go through a proxy.
  if (process.env.ELECTRON_GET_USE_PROXY) return true;
  const url = process.env.ELECTRON_MIRROR ?? process.env.npm_config_electron_mirror ?? RELEASES;
  return fetch(url, { method: 'HEAD', signal: AbortSignal.timeout(PROBE_TIMEOUT_MS) }).then(
    () => true,
    () => false,
  );
}
