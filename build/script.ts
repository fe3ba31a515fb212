import { spawn, type SpawnOptions } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));
/** This file runs from build/, and as part of the `deckle` command from dist/cli/. */
export const projectRoot = resolve(here, basename(here) === 'build' ? '..' : '../..');

/** A failure whose message tells the user what to do; it is printed without a stack. */
export class SetupError extends Error {}

export type CommandLine = readonly [command: string, ...args: string[]];

export async function run([command, ...args]: CommandLine, options: SpawnOptions = {}): Promise<void> {
  const exitCode = await new Promise<number | null>((resolve, reject) => {
    spawn(command, args, { cwd: projectRoot, stdio: 'inherit', ...options })
      .once('error', (error) => reject(new SetupError(`Could not start ${command}: ${error.message}`)))
      .once('exit', resolve);
  });
  if (exitCode !== 0) throw new SetupError(`Failed: ${[command, ...args].join(' ')}`);
}

/** Names a package's command by its script, because the shims in node_modules/.bin need a shell on Windows. */
export function tool(packageName: string, bin: string, ...args: string[]): CommandLine {
  const folder = join(projectRoot, 'node_modules', packageName);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  const script = typeof manifest.bin === 'string' ? manifest.bin : (manifest.bin[bin] ?? bin);
  return [process.execPath, join(folder, script), ...args];
}

export async function runScript(script: () => Promise<void>): Promise<void> {
  try {
    await script();
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error);
    process.exitCode = 1;
  }
}
