// Rebuilds on every change and restarts the app, which comes back with its tabs and unsaved edits.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { build } from 'vite';
import { bundles } from './bundles.ts';
import { prepareLaunch, userFolder } from './launch.ts';
import { runScript } from './script.ts';

await runScript(async () => {
  const [command, ...args] = await prepareLaunch();
  const unfinished = new Set(bundles);
  let app: ChildProcess | undefined;
  let restarts = Promise.resolve();

  async function restart(): Promise<void> {
    if (app) {
      const exited = once(app.removeAllListeners('exit'), 'exit');
      app.kill('SIGKILL');
      await exited;
    }
    app = spawn(command, args, { cwd: userFolder, stdio: 'inherit' }).once('exit', (code) =>
      process.exit(code),
    );
  }

  for (const config of bundles) {
    const watcher = await build({ ...config, build: { ...config.build, watch: {} } });
    if (!('on' in watcher)) continue;
    watcher.on('event', (event) => {
      if (event.code === 'BUNDLE_START') unfinished.add(config);
      if (event.code !== 'BUNDLE_END') return;
      unfinished.delete(config);
      if (unfinished.size === 0) restarts = restarts.then(restart);
    });
  }
});
