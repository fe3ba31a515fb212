// Installs the peers, builds the app and runs the benchmark, with this script's arguments.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildAll } from '../bundles.ts';
import { ensureSystemPackages, withDisplay } from '../fallback/system.ts';
import { electronBinary } from '../runtime.ts';
import { projectRoot, run, runScript, tool } from '../script.ts';

await runScript(async () => {
  const folder = join(projectRoot, 'tests', 'bench');
  if (!existsSync(join(folder, 'node_modules'))) {
    await run(['npm ci --ignore-scripts --no-audit --no-fund --loglevel=error'], {
      cwd: folder,
      shell: true,
    });
  }
  const binary = await electronBinary();
  await ensureSystemPackages(binary, { needsXvfb: true });
  await buildAll();
  await run(withDisplay(tool('tsx', 'tsx', join(folder, 'measure.ts'), ...process.argv.slice(2))), {
    env: { ...process.env, DECKLE_ELECTRON: binary },
  });
});
