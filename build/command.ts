// The `deckle` command of the npm package. It converts in Node, and starts Electron for a window or a PDF.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { HEADLESS_FLAGS, HELP } from '../main/app/arguments.ts';
import manifest from '../package.json' with { type: 'json' };
import { runScript, type CommandLine } from './script.ts';

void runScript(async () => {
  const [first, ...rest] = process.argv.slice(2);
  if (first === '--help' || first === '-h') console.log(HELP);
  else if (first === '--version' || first === '-v') console.log(manifest.version);
  else if (first === 'convert') process.exitCode = await convert(rest);
  else process.exitCode = await runApp(await (await import('./launch.ts')).prepareLaunch());
});

async function convert(args: readonly string[]): Promise<number> {
  const { makesPdf, runConvert } = await import('../main/cli/convert.ts');
  if (!makesPdf(args)) return runConvert(args, () => Promise.reject(new Error('A PDF needs Electron.')));
  const { appCommandLine } = await import('./launch.ts');
  return runApp(await appCommandLine(process.platform === 'linux' ? HEADLESS_FLAGS : []));
}

async function runApp([command, ...args]: CommandLine): Promise<number> {
  // Terminals inside other Electron programs set this, and Electron would then be plain Node.
  const app = spawn(command, args, {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal));
  const [code] = (await once(app, 'exit')) as [number | null];
  return code ?? 1;
}
