// The user data that release 0.1.0 left behind, as record.ts recorded it. It keeps to that release's formats
// and imports nothing of the app, so that it stays right when the app changes.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { crc32 } from 'node:zlib';
import AdmZip from 'adm-zip';

export const FIXTURE = join(import.meta.dirname, '..', 'fixtures', 'release-0.1.0');
/** Where the release ran, and so what every path in the fixture starts with. */
export const RECORDED_IN = '/tmp/deckle-release-data';

export interface ReleasedCase {
  /** The document's name, as its tab shows it. */
  readonly name: string;
  /** Its folder in `user-data/journals`. */
  readonly id: string;
  readonly format: 'markdown' | 'html' | 'docx' | 'text';
  readonly isUntitled: boolean;
  /** Its name in `documents` and in `expected`. An untitled document is to be saved under this name. */
  readonly file: string;
}

const EXTENSIONS = { markdown: 'md', html: 'html', docx: 'docx', text: 'txt' };
const JSON_COLUMN = 9;

/** One for each journal. */
export function releasedCases(): ReleasedCase[] {
  const journals = join(FIXTURE, 'user-data', 'journals');
  return readdirSync(journals)
    .map((id) => {
      const start = readFileSync(join(journals, id, 'journal'), 'utf8').split('\n')[1]!;
      const { name, path, format } = JSON.parse(start.slice(JSON_COLUMN)) as Pick<
        ReleasedCase,
        'name' | 'format'
      > & { path: string | null };
      const isUntitled = path === null;
      return { name, id, format, isUntitled, file: isUntitled ? `${name}.${EXTENSIONS[format]}` : name };
    })
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** Puts `documents` and `user-data` into a folder, as if the release had run there. */
export function copyReleasedData(folder: string): void {
  for (const name of ['documents', 'user-data'])
    cpSync(join(FIXTURE, name), join(folder, name), { recursive: true });
  const inUserData = (...names: string[]): string => join(folder, 'user-data', ...names);
  const moved = (path: string): string => join(folder, posix.relative(RECORDED_IN, path));
  const withMovedPaths = (json: string): string =>
    JSON.stringify(JSON.parse(json), (_key, value: unknown) =>
      typeof value === 'string' && value.startsWith(`${RECORDED_IN}/`) ? moved(value) : value,
    );

  rewrite(inUserData('session.json'), withMovedPaths);
  for (const id of readdirSync(inUserData('journals'))) {
    rewrite(inUserData('journals', id, 'journal'), (text) => {
      const lines = text.split('\n');
      const start = withMovedPaths(lines[1]!.slice(JSON_COLUMN));
      return lines.with(1, `${crc32(start).toString(16).padStart(8, '0')} ${start}`).join('\n');
    });
  }
  const versionsOf = (path: string): string =>
    inUserData('versions', '1', createHash('sha256').update(path).digest('hex'));
  for (const name of readdirSync(join(folder, 'documents'))) {
    const path = posix.join(RECORDED_IN, 'documents', name);
    if (existsSync(versionsOf(path))) renameSync(versionsOf(path), versionsOf(moved(path)));
  }
}

/** What the release itself saved after it had recovered the document. */
export function expectedBytes({ file }: ReleasedCase): Buffer {
  return readFileSync(join(FIXTURE, 'expected', file));
}

/** A file with one character for each byte, which gives a readable diff. A Word file goes by its parts, as a ZIP has times. */
export function comparable({ format }: ReleasedCase, bytes: Uint8Array): string | Record<string, string> {
  if (format !== 'docx') return Buffer.from(bytes).toString('latin1');
  const entries = new AdmZip(Buffer.from(bytes)).getEntries();
  return Object.fromEntries(entries.map((entry) => [entry.entryName, entry.getData().toString('latin1')]));
}

function rewrite(path: string, change: (text: string) => string): void {
  writeFileSync(path, change(readFileSync(path, 'utf8')));
}
