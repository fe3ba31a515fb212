import { buildAll } from './bundles.ts';
import { prepareLaunch, userFolder } from './launch.ts';
import { run, runScript } from './script.ts';

await runScript(async () => {
  const commandLine = await prepareLaunch();
  await buildAll();
  await run(commandLine, { cwd: userFolder });
});
