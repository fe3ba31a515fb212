import { parse as parsePath } from 'node:path';
import type { DocumentFormat } from '../../../shared/formats.ts';
import type { BatchJSON } from '../../../shared/model/batch.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { codeOf } from '../../files/file-error.ts';
import { readRegularFile } from '../../files/read-file.ts';
import { BareTree } from '../journal/bare-tree.ts';
import type { JournalRecord, StoredBytes } from '../journal/format.ts';
import type { StoredFiles } from '../journal/stored-files.ts';
import { fingerprintOf } from '../readings/pieces.ts';
import { tiedTo, type FileContent } from '../readings/reading.ts';
import { read, write, type ReleasedSource } from './release.js';

/** Whole files are named by their SHA-256. */
interface ReleasedStart {
  readonly type: 'start';
  readonly name: string;
  readonly path: string | null;
  readonly format: DocumentFormat;
  /** The bytes that the model was read from, and how. */
  readonly source: string;
  readonly encoding?: string;
  readonly firstOrigin?: number;
  readonly saveEncoding?: string;
  readonly disk: string | null;
  readonly version: number;
  readonly isModified: boolean;
  /** The model at `version`, unless reading `source` gives it. */
  readonly snapshot?: Snapshot;
}

/** Each line of a version 1 journal is one of these. */
type ReleasedRecord =
  | ReleasedStart
  | { readonly type: 'batch'; readonly batch: BatchJSON }
  | { readonly type: 'saving'; readonly disk: string }
  | { readonly type: 'saved' };

/** Gives the records that the current version would have written, had it had the formats of release 0.1.0. */
export async function upgrade(lines: readonly unknown[], files: StoredFiles): Promise<JournalRecord[]> {
  const [start, ...rest] = lines as ReleasedRecord[];
  if (start?.type !== 'start') return [];
  const { name, path, format, version, firstOrigin = 0, saveEncoding } = start;
  const file = path === null ? null : await readRegularFile(path).catch(() => null);
  if (file) files.add(file);
  const bytes = await files.find({ base: start.source });
  if (!bytes) throw new Error(`The copy of “${name}” that it builds on is missing.`);

  const parsed = read(bytes, format, { encoding: start.encoding, firstOrigin });
  const { encoding, nextOrigin: nextId } = parsed.source;
  const id = firstOrigin - 1;
  const onDisk = (base: string): { bytes: StoredBytes; encoding: string; reading: number } => ({
    bytes: { base },
    encoding: saveEncoding ?? encoding,
    reading: id,
  });
  const snapshot = tiedTo(id, start.snapshot ?? parsed.snapshot);
  const fingerprint = fingerprintOf(parsed);
  const records: JournalRecord[] = [
    { type: 'start', name, path, format, version, snapshot },
    { type: 'reading', id, nextId, fingerprint, bytes: { base: start.source }, encoding, saveEncoding },
  ];
  if (start.disk !== null) records.push({ type: 'disk', ...onDisk(start.disk) });
  if (!start.isModified) records.push({ type: 'clean' });

  let saving: string | undefined;
  for (const record of rest) {
    if (record.type === 'batch') records.push(record);
    else if (record.type === 'saving') records.push({ type: 'saving', ...onDisk((saving = record.disk)) });
    else if (record.type === 'saved' && saving) records.push({ type: 'disk', ...onDisk(saving) });
  }

  const tree = new BareTree(start.snapshot ?? parsed.snapshot);
  const isWhole = tree.apply(rest.flatMap((record) => (record.type === 'batch' ? [record.batch] : [])));
  const written = isWhole ? writeAsReleased(tree.toSnapshot(), parsed.source, start) : undefined;
  if (written) records.push({ type: 'written', ...written, bytes: files.add(written.bytes) });
  return records;
}

/** Undefined for what that release could not have saved either. */
function writeAsReleased(
  snapshot: Snapshot,
  source: ReleasedSource,
  { name, saveEncoding: encoding = source.encoding }: ReleasedStart,
): FileContent | undefined {
  const title = parsePath(name).name;
  try {
    return { bytes: write(snapshot, source, { encoding, title }), encoding };
  } catch (error) {
    if (codeOf(error) !== 'unencodable') return undefined;
    return {
      bytes: write(snapshot, source, { encoding: 'utf-8', title }),
      encoding: 'utf-8',
      saveEncoding: encoding,
    };
  }
}
