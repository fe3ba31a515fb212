// What `npm pack` and an install from git need: the app, and the engine as a library with its types.
import { buildAll, buildEngine } from './bundles.ts';
import { run, runScript, tool } from './script.ts';

await runScript(async () => {
  await Promise.all([buildAll(), buildEngine()]);
  await run(tool('typescript', 'tsc', '--project', 'shared/tsconfig.types.json'));
});
