// Builds this system's installers into release/.
import { cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { build, type Configuration } from 'electron-builder';
import { parse } from 'yaml';
import { buildAll } from '../bundles.ts';
import { FALLBACK_VERSION, fallbackBinary } from '../fallback/fallback-runtime.ts';
import { electronBinary, mayReachDownloads } from '../runtime.ts';
import { projectRoot, runScript } from '../script.ts';
import { makeDeb, makeTarball, type LinuxApp } from './linux-archives.ts';

await runScript(async () => {
  const binary = await electronBinary();
  await buildAll();
  const isTestBuild = binary === fallbackBinary;
  if (process.platform !== 'linux' || (!isTestBuild && (await mayReachDownloads()))) {
    // electron-builder's .deb must name a home page, and the project has none of its own.
    const { homepage } = parseArgs({
      options: { homepage: { type: 'string', default: 'http://localhost' } },
    }).values;
    await build({ projectDir: projectRoot, publish: 'never', config: { extraMetadata: { homepage } } });
    return;
  }

  const app = await packOffline(binary, isTestBuild);
  console.log(`Built ${await makeTarball(app)}`);
  console.log(`Built ${await makeDeb(app)}`);
  console.log('Skipped the AppImage: electron-builder makes it with tools that it must download.');
  if (isTestBuild) console.log(`These are test builds on Electron ${FALLBACK_VERSION}. Do not release them.`);
});

/** Has electron-builder lay out the app on the Electron that is at hand, which needs no download. */
async function packOffline(binary: string, isTestBuild: boolean): Promise<LinuxApp> {
  const electronDist = await mkdtemp(join(tmpdir(), 'deckle-electron-'));
  try {
    const defaultApp = join(dirname(binary), 'resources', 'app');
    await cp(dirname(binary), electronDist, { recursive: true, filter: (path) => path !== defaultApp });
    const electronVersion = (await readFile(join(electronDist, 'version'), 'utf8')).trim();
    await build({
      projectDir: projectRoot,
      dir: true,
      publish: 'never',
      config: { electronDist, electronVersion },
    });
  } finally {
    await rm(electronDist, { recursive: true });
  }

  const text = (name: string): Promise<string> => readFile(join(projectRoot, name), 'utf8');
  const { version, description } = JSON.parse(await text('package.json')) as LinuxApp;
  return {
    folder: join(
      projectRoot,
      'release',
      process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
    ),
    version: isTestBuild ? `${version}~test` : version,
    fileName: `deckle-${version}${isTestBuild ? '-test-build' : ''}-linux-${process.arch}`,
    description,
    config: parse(await text('electron-builder.yml')) as Configuration,
  };
}
