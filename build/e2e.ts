// Builds the app and runs Playwright on it, with this script's arguments.
import { buildAll } from './bundles.ts';
import { ensureSystemPackages, hasDisplay, withDisplay } from './fallback/system.ts';
import { electronBinary } from './runtime.ts';
import { run, runScript, tool } from './script.ts';

await runScript(async () => {
  const binary = await electronBinary();
  await ensureSystemPackages(binary, { needsXvfb: !hasDisplay() });
  await buildAll();
  await run(withDisplay(tool('@playwright/test', 'playwright', 'test', ...process.argv.slice(2))), {
    env: { ...process.env, DECKLE_ELECTRON: binary },
  });
});
