// A tar.gz and a .deb from an unpacked app, for when electron-builder cannot download its own tools.
import { chmod, cp, mkdir, mkdtemp, readdir, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, parse } from 'node:path';
import type { Configuration } from 'electron-builder';
import { create } from 'tar';
import { projectRoot, run } from '../script.ts';

export interface LinuxApp {
  readonly folder: string;
  readonly version: string;
  /** Of the archives, without an extension. */
  readonly fileName: string;
  readonly description: string;
  readonly config: Configuration;
}

const INSTALLED = '/opt/Deckle';
const ICONS = join(projectRoot, 'build', 'icons');

export async function makeTarball({ folder, fileName }: LinuxApp): Promise<string> {
  const file = join(dirname(folder), `${fileName}.tar.gz`);
  await create({ file, cwd: folder, prefix: fileName, gzip: true, portable: true }, await readdir(folder));
  return file;
}

export async function makeDeb(app: LinuxApp): Promise<string> {
  const file = join(dirname(app.folder), `${app.fileName}.deb`);
  const root = await mkdtemp(join(tmpdir(), 'deckle-deb-'));
  const place = async (path: string): Promise<string> => {
    await mkdir(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  try {
    await cp(app.folder, await place(INSTALLED), { recursive: true });
    await symlink(`${INSTALLED}/deckle`, await place('usr/bin/deckle'));
    await writeFile(await place('usr/share/applications/deckle.desktop'), desktopEntry(app));
    await cp(join(projectRoot, 'LICENSE'), await place('usr/share/doc/deckle/copyright'));
    for (const icon of await readdir(ICONS)) {
      await cp(join(ICONS, icon), await place(`usr/share/icons/hicolor/${parse(icon).name}/apps/deckle.png`));
    }
    await writeFile(await place('DEBIAN/control'), controlFile(app));
    await run(['chmod', '-R', 'u=rwX,go=rX', root]);
    // Chromium's sandbox needs this helper where unprivileged user namespaces are off.
    await chmod(join(root, INSTALLED, 'chrome-sandbox'), 0o4755);
    await run(['dpkg-deb', '--root-owner-group', '-Zgzip', '--build', root, file], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  } finally {
    await rm(root, { recursive: true });
  }
  return file;
}

function controlFile({ version, description, config }: LinuxApp): string {
  return `Package: deckle
Version: ${version}
Architecture: ${process.arch === 'x64' ? 'amd64' : process.arch}
Maintainer: ${config.linux?.maintainer ?? ''}
Depends: ${config.deb?.depends?.join(', ') ?? ''}
Section: editors
Priority: optional
Description: ${description}
`;
}

function desktopEntry({ description, config }: LinuxApp): string {
  return `[Desktop Entry]
Type=Application
Name=Deckle
Comment=${description}
Exec=${INSTALLED}/deckle %U
Icon=deckle
StartupWMClass=Deckle
Categories=${config.linux?.category ?? ''};
MimeType=${config.linux?.mimeTypes?.join(';') ?? ''};
`;
}
