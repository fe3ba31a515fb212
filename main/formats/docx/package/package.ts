import { posix } from 'node:path';
import AdmZip from 'adm-zip';
import { decodeText, type DecodedText } from '../../../files/encoding.ts';
import { FormatError } from '../../format-error.ts';
import { parseXml, XmlError, type Taker, type XmlElement } from './xml.ts';

const MAX_UNPACKED_BYTES = 512 * 1024 * 1024;
const MAX_PART_BYTES = 200 * 1024 * 1024;
export const CONTENT_TYPES = '[Content_Types].xml';

export interface Relationship {
  /** The last word of its type, which strict and transitional files share. */
  readonly kind: string;
  /** A part's name, or an address outside the package. */
  readonly target: string;
  readonly isExternal: boolean;
}

export function relationshipsPartOf(part: string): string {
  return posix.join(posix.dirname(part), '_rels', `${posix.basename(part)}.rels`);
}

/** The parts of a Word file, each unpacked and parsed when it is first asked for. */
export class Package {
  private readonly entries = new Map<string, AdmZip.IZipEntry>();
  private readonly texts = new Map<string, DecodedText | undefined>();
  private readonly roots = new Map<string, XmlElement | undefined>();
  private readonly relationships = new Map<string, ReadonlyMap<string, Relationship>>();

  constructor(readonly bytes: Uint8Array) {
    let size = 0;
    for (const entry of entriesOf(bytes)) {
      this.entries.set(keyOf(entry.entryName), entry);
      if (entry.header.encrypted) throw passwordProtected();
      if ((size += entry.header.size) > MAX_UNPACKED_BYTES) throw tooLarge('It', MAX_UNPACKED_BYTES);
    }
  }

  /** The name under which the archive has the part. Letter case does not count. */
  entryNameOf(part: string): string | undefined {
    return this.entries.get(keyOf(part))?.entryName;
  }

  read(part: string): Uint8Array | undefined {
    const entry = this.entries.get(keyOf(part));
    if (entry && entry.header.size > MAX_PART_BYTES) throw tooLarge(`Its part ${part}`, MAX_PART_BYTES);
    try {
      return entry?.header.size === 0 ? new Uint8Array() : entry?.getData();
    } catch (error) {
      const isOversized = error instanceof RangeError;
      throw damaged(
        `Its part ${part} ${isOversized ? 'unpacks to more than the size that it states' : 'cannot be unpacked'}.`,
      );
    }
  }

  decoded(part: string): DecodedText | undefined {
    if (!this.texts.has(part)) {
      const bytes = this.read(part);
      const head = Buffer.from(bytes?.subarray(0, 100) ?? []).toString('latin1');
      const declared = /^<\?xml[^>]*encoding=["']((?!utf-16)[\w-]+)/i.exec(head)?.[1] ?? 'utf-8';
      this.texts.set(part, bytes && decodeText(bytes, { declared }));
    }
    return this.texts.get(part);
  }

  /** From now on the part reads as this text. The archive stays as it is. */
  substitute(part: string, text: string): void {
    this.texts.set(part, { text, encoding: 'utf-8', hasBom: false });
    this.roots.delete(part);
  }

  root(part: string | undefined): XmlElement | undefined {
    if (part === undefined) return undefined;
    if (!this.roots.has(part)) this.roots.set(part, this.parse(part));
    return this.roots.get(part);
  }

  /** By id. The package's own are those of the part ''. */
  relationshipsOf(part: string): ReadonlyMap<string, Relationship> {
    const known = this.relationships.get(part);
    if (known) return known;
    const found = new Map<string, Relationship>();
    for (const { attributes } of this.root(relationshipsPartOf(part))?.children ?? []) {
      const { Id: id = '', Type: type = '', Target: target = '', TargetMode: mode } = attributes;
      const isExternal = mode === 'External';
      const inside = posix.resolve('/', posix.dirname(part), target.replaceAll('\\', '/')).slice(1);
      found.set(id, { kind: posix.basename(type), target: isExternal ? target : inside, isExternal });
    }
    this.relationships.set(part, found);
    return found;
  }

  related(part: string, kind: string): string | undefined {
    const isWanted = (each: Relationship): boolean =>
      each.kind === kind && this.entryNameOf(each.target) !== undefined;
    return [...this.relationshipsOf(part).values()].find(isWanted)?.target;
  }

  /** Unlike `root`, it keeps nothing. */
  parse(part: string, takes?: Taker): XmlElement | undefined {
    const text = this.decoded(part)?.text;
    try {
      return text?.trim() ? parseXml(text, undefined, takes)[0] : undefined;
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      throw damaged(`Its part ${part} is not well-formed XML. ${error.message}`);
    }
  }
}

export function openArchive(bytes: Uint8Array): AdmZip {
  return new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), { noSort: true });
}

function keyOf(part: string): string {
  return part.replaceAll('\\', '/').replace(/^\//, '').replaceAll('%20', ' ').toLowerCase();
}

function entriesOf(bytes: Uint8Array): AdmZip.IZipEntry[] {
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const head = content.toString('latin1', 0, 8);
  if (head.startsWith('\xD0\xCF\x11\xE0')) {
    if (content.includes('EncryptedPackage', 0, 'utf16le')) throw passwordProtected();
    throw new FormatError(
      'old-format',
      'This is an old Word file (.doc). Save it as .docx in Word or LibreOffice first.',
    );
  }
  if (!head.startsWith('PK')) {
    const kind = head.startsWith('{\\rtf') ? 'RTF' : head.startsWith('%PDF') ? 'PDF' : 'no ZIP archive';
    throw new FormatError('damaged', `This is not a Word document: the file is ${kind}.`);
  }
  try {
    return openArchive(bytes).getEntries();
  } catch {
    throw damaged('Its ZIP archive is truncated or has no valid table of contents.');
  }
}

function damaged(cause: string): FormatError {
  return new FormatError('damaged', `The Word document is damaged. ${cause}`);
}

function passwordProtected(): FormatError {
  return new FormatError(
    'protected',
    'The document is password-protected. Remove the password in Word first.',
  );
}

function tooLarge(subject: string, limit: number): FormatError {
  return new FormatError(
    'too-large',
    `The document is too large. ${subject} unpacks past Deckle's limit of ${limit / 1024 / 1024} MB.`,
  );
}
