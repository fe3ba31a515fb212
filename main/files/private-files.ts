import { existsSync, mkdirSync, renameSync } from 'node:fs';

export const PRIVATE_FILE = 0o600;

export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 });
}

/** Moves something unreadable out of the way, under a name that replaces nothing, and gives that name. */
export function setAside(path: string): string {
  for (let attempt = 1; ; attempt++) {
    const aside = `${path}.damaged-${attempt}`;
    if (existsSync(aside)) continue;
    renameSync(path, aside);
    return aside;
  }
}
