// Checks each process with its own libraries, and Electron's side against the oldest version we run on too.
import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FALLBACK_VERSION } from '../fallback/fallback-runtime.ts';
import { cachePath, ensureCached, type PinnedFile } from '../fallback/registry.ts';
import { projectRoot, run, runScript, tool } from '../script.ts';

// Not a dependency, because that version's install script downloads its binary.
const OLD_TYPINGS: PinnedFile = {
  spec: `electron@${FALLBACK_VERSION}`,
  integrity:
    'sha512-SG/nmSsK9Qg1p6wAW+ZfqU+AV8cmXMTIklUL18NnOKfZLlum4ZsDoVdmmmlL39ZmeCaq27dr7CgslRPahfoVJg==',
  path: 'package/electron.d.ts',
};
const PROJECTS = ['shared', 'main', 'main/tsconfig.electron-33.json', 'preload', 'renderer', 'build'];

await runScript(async () => {
  const cached = cachePath(`electron-typings-${FALLBACK_VERSION}`);
  await ensureCached(cached, OLD_TYPINGS, (bytes, folder) => writeFile(join(folder, 'electron.d.ts'), bytes));
  await cp(cached, join(projectRoot, 'node_modules', '.cache', 'electron-33'), { recursive: true });
  for (const project of PROJECTS) await run(tool('typescript', 'tsc', '--project', project));
});
