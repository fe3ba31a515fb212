// What another program's version of a document's file makes of the document.
import { imagesIn } from '../../shared/features/image/sources.ts';
import { ModelElement, nodesMatch } from '../../shared/model/element.ts';
import type { Snapshot } from '../../shared/model/snapshot.ts';
import type { DecodedText } from '../files/encoding.ts';
import { sameBytes } from '../files/read-file.ts';
import { refuseMisreading } from '../formats/format-error.ts';
import { isTextSource, textFormatOf } from '../formats/index.ts';
import type { DiskContent } from './disk-content.ts';
import { mergeSnapshots } from './merge/blocks.ts';
import { mergeTexts } from './merge/text.ts';
import { contentOfText, encodingOf, textOf, type Reading } from './readings/reading.ts';
import type { Read, Readings, Replacement } from './readings/readings.ts';
import { withUnwritten } from './readings/unwritten.ts';

/** The document's side of the matter. */
export interface Mine {
  readonly readings: Readings;
  readonly title: string;
  readonly disk: DiskContent | null;
  readonly hasEdits: boolean;
}

export interface Adoption extends Replacement {
  readonly disk: DiskContent;
  /** Whether the document then has nothing that the file lacks. */
  readonly isAsOnDisk: boolean;
}

/** Their version in place of mine. */
export async function takeTheirs(
  mine: Mine,
  bytes: Uint8Array,
  read: Read,
  chosen?: string,
): Promise<Adoption> {
  const isText = isTextSource(mine.readings.current.source);
  const encoding = chosen ?? (isText ? decodeVersions(mine, bytes).theirs.encoding : undefined);
  const reading = await read({ bytes, encoding });
  return { reading, disk: { bytes, encoding, reading: reading.id }, isAsOnDisk: true };
}

/** Their changes together with mine, or null if only the user can choose. */
export function mergeTheirs(mine: Mine, bytes: Uint8Array, read: Read): Promise<Adoption | null> {
  return isTextSource(mine.readings.current.source)
    ? mergeAsText(mine, bytes, read)
    : mergeByBlocks(mine, bytes, read);
}

function decodeVersions(
  { readings, disk }: Mine,
  bytes: Uint8Array,
): { base?: DecodedText; theirs: DecodedText } {
  const format = textFormatOf(readings.current.source);
  if (!disk) return { theirs: format.decode(bytes) };
  const base = format.decode(disk.bytes, disk.encoding);
  return { base, theirs: format.decodeSuccessor(bytes, base) };
}

async function mergeAsText(mine: Mine, bytes: Uint8Array, read: Read): Promise<Adoption | null> {
  const { readings, title, hasEdits } = mine;
  const { model, current } = readings;
  const { base, theirs } = decodeVersions(mine, bytes);
  // A file that is empty all at once is more likely in the middle of being written than meant so.
  if (hasEdits && (!base || (theirs.text === '' && base.text !== ''))) return null;
  const myText =
    hasEdits || !base ? textOf(model, current, { title, onMisread: refuseMisreading }) : base.text;
  const texts = { base: base?.text ?? myText, mine: myText, theirs: theirs.text };
  const merged = mergeTexts(texts, textFormatOf(current.source).dialect);
  if (merged === null) return null;

  const myEncoding = encodingOf(current);
  const keepsMyEncoding =
    hasEdits && theirs.encoding === base?.encoding && myEncoding.encoding !== base.encoding;
  const isAsOnDisk = merged === theirs.text && !keepsMyEncoding;
  const reading = await read(
    isAsOnDisk
      ? { bytes, encoding: theirs.encoding }
      : contentOfText(merged, keepsMyEncoding ? myEncoding : theirs),
  );
  const content = await withUnwritten(mine, { before: myText, after: merged }, reading, read);
  return { reading, content, disk: { bytes, encoding: theirs.encoding, reading: reading.id }, isAsOnDisk };
}

async function mergeByBlocks(mine: Mine, bytes: Uint8Array, read: Read): Promise<Adoption | null> {
  const { readings, disk, hasEdits } = mine;
  if (!hasEdits) return takeTheirs(mine, bytes, read);
  // After Undo has gone back to another package, my version differs in parts that its blocks do not show.
  if (disk?.reading !== readings.current.id) return null;
  const theirs = await takeTheirs(mine, bytes, read);
  const { snapshot: base } = await read(disk);
  const sides = { base, mine: readings.model.toSnapshot(), theirs: theirs.reading.snapshot };
  const content = addsLostPicture(readings, base, theirs.reading) ? null : mergeSnapshots(sides);
  if (!content) return null;
  const isAsOnDisk =
    nodesMatch([ModelElement.fromJSON(content.root)], [sides.theirs.root]) &&
    JSON.stringify(content.markers) === JSON.stringify(sides.theirs.markers);
  return isAsOnDisk ? theirs : { ...theirs, content, isAsOnDisk };
}

/** Whether I have made a copy of a picture that their package no longer has under that name. */
function addsLostPicture({ model, current }: Readings, base: Snapshot, { source: theirs }: Reading): boolean {
  const lost = [...(current.source.embedded ?? [])].filter(
    ([src, { bytes }]) => !sameBytes(bytes, theirs.embedded?.get(src)?.bytes ?? null),
  );
  if (lost.length === 0) return false;
  const [before = [], now = []] = [ModelElement.fromJSON(base.root), model.root].map((root) =>
    imagesIn(root).map((image) => image.getAttribute('src')),
  );
  return lost.some(
    ([src]) => now.filter((each) => each === src).length > before.filter((each) => each === src).length,
  );
}
