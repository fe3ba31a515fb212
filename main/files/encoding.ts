import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { guessEncoding } from './encoding-guess.ts';

/** The encodings offered by name. Any other that a file declares is honoured as well. */
export const ENCODINGS: readonly { readonly id: string; readonly label: string }[] = [
  { id: 'utf-8', label: 'UTF-8' },
  { id: 'utf-16le', label: 'UTF-16 LE' },
  { id: 'utf-16be', label: 'UTF-16 BE' },
  { id: 'windows-1252', label: 'Western (Windows 1252)' },
  { id: 'macintosh', label: 'Western (Mac Roman)' },
  { id: 'iso-8859-15', label: 'Western (ISO 8859-15)' },
  { id: 'windows-1250', label: 'Central European (Windows 1250)' },
  { id: 'iso-8859-2', label: 'Central European (ISO 8859-2)' },
  { id: 'windows-1251', label: 'Cyrillic (Windows 1251)' },
  { id: 'koi8-r', label: 'Cyrillic (KOI8-R)' },
  { id: 'windows-1253', label: 'Greek (Windows 1253)' },
  { id: 'windows-1254', label: 'Turkish (Windows 1254)' },
  { id: 'windows-1255', label: 'Hebrew (Windows 1255)' },
  { id: 'windows-1256', label: 'Arabic (Windows 1256)' },
  { id: 'windows-1257', label: 'Baltic (Windows 1257)' },
  { id: 'windows-1258', label: 'Vietnamese (Windows 1258)' },
  { id: 'windows-874', label: 'Thai (Windows 874)' },
  { id: 'shift_jis', label: 'Japanese (Shift JIS)' },
  { id: 'euc-jp', label: 'Japanese (EUC-JP)' },
  { id: 'gbk', label: 'Simplified Chinese (GBK)' },
  { id: 'gb18030', label: 'Simplified Chinese (GB 18030)' },
  { id: 'big5', label: 'Traditional Chinese (Big5)' },
  { id: 'euc-kr', label: 'Korean (EUC-KR)' },
];

/** Longer marks first, as the UTF-32 LE mark starts with the UTF-16 LE one. */
const BYTE_ORDER_MARKS = new Map([
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]);

/** Labels that browsers read as a wider encoding, and other spellings of the ids above. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:utf-?8|unicode-1-1-utf-8)$/, 'utf-8'],
  [/^(?:utf-?16(?:le)?|unicode|ucs-?2)$/, 'utf-16le'],
  [/^(?:iso[-_]?8859-1|latin-?1|(?:us-)?ascii|cp1252)$/, 'windows-1252'],
  [/^iso-8859-9$/, 'windows-1254'],
  [/^iso-8859-8(?:-i)?$/, 'windows-1255'],
  [/^(?:x-)?mac(?:-?roman)?$/, 'macintosh'],
  [/^(?:shift-jis|(?:x-)?sjis|windows-31j|cp932)$/, 'shift_jis'],
  [/^(?:gb_?2312(?:-80)?|x-gbk|cp936)$/, 'gbk'],
  [/^ks_c_5601-1987$/, 'euc-kr'],
];

/** All that it takes to turn text back into the bytes it came from. */
export interface TextEncoding {
  readonly encoding: string;
  readonly hasBom: boolean;
  /** The file's bytes, kept only when encoding its text would give others: some are invalid or ambiguous. */
  readonly irregularBytes?: Uint8Array;
}

export interface DecodedText extends TextEncoding {
  readonly text: string;
}

/** The id of the encoding that a label stands for, if there is one. */
export function encodingNamed(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  const id = ALIASES.find(([pattern]) => pattern.test(name))?.[1] ?? name;
  return !/^(?:base64|hex|binary|utf-?7.*)$/.test(id) && iconv.encodingExists(id) ? id : undefined;
}

export function isUnicode(encoding: string): boolean {
  return encoding.startsWith('utf-');
}

/** The encoding that the bytes show beyond doubt: by their byte-order mark, the `declared` one, or strict UTF-8. */
export function evidentEncoding(bytes: Uint8Array, declared: string | undefined): string | undefined {
  const shown = markOf(bytes)?.[0] ?? wideEncodingOf(bytes) ?? declared;
  return shown ?? (!isAscii(bytes) && isUtf8(bytes) ? 'utf-8' : undefined);
}

/** Unless an encoding is `chosen`, it is the evident one or else a guess. */
export function decodeText(
  bytes: Uint8Array,
  { chosen, declared }: { chosen?: string; declared?: string } = {},
): DecodedText {
  const marked = markOf(bytes);
  const encoding =
    chosen ?? evidentEncoding(bytes, declared) ?? (isAscii(bytes) ? 'utf-8' : guessEncoding(bytes));
  const hasBom = marked?.[0] === encoding;
  const content = bufferOf(bytes).subarray(hasBom ? marked[1].length : 0);
  const id = encodingNamed(encoding) ?? 'windows-1252';
  const text = decode(content, id);
  const isRegular = id === 'utf-8' ? isUtf8(content) : encode(text, id).equals(content);
  return { text, encoding: id, hasBom, ...(!isRegular && { irregularBytes: new Uint8Array(content) }) };
}

/** `spell` is asked for a stand-in for each character that the encoding lacks. */
export function encodeText(
  text: string,
  target: TextEncoding,
  spell: (character: string) => string,
): Uint8Array {
  const { encoding, hasBom, irregularBytes } = target;
  const encodeAll = (part: string): Buffer => encode(replaceMissing(part, encoding, spell), encoding);
  const content = irregularBytes
    ? encodeAround(text, bufferOf(irregularBytes), encoding, encodeAll)
    : encodeAll(text);
  return hasBom ? Buffer.concat([Buffer.from(BYTE_ORDER_MARKS.get(encoding) ?? []), content]) : content;
}

function markOf(bytes: Uint8Array): [encoding: string, mark: number[]] | undefined {
  return [...BYTE_ORDER_MARKS].find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
}

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function decode(bytes: Buffer, encoding: string): string {
  return encoding === 'utf-8' ? bytes.toString() : iconv.decode(bytes, encoding, { stripBOM: false });
}

function encode(text: string, encoding: string): Buffer {
  return encoding === 'utf-8' ? Buffer.from(text) : iconv.encode(text, encoding, { addBOM: false });
}

/** UTF-16 without a mark shows by its spaces and line ends, each of which has a zero byte on the same side. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const sample = bufferOf(bytes).subarray(0, 4096);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  const zerosAt = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const encoding = zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be';
  const isText = !/[^\P{Cc}\t\n\r\f]|\p{Co}|\p{Cn}/u.test(decode(sample, encoding));
  return isText && Math.max(zerosAt(0), zerosAt(1)) * 40 > sample.length ? encoding : undefined;
}

function replaceMissing(text: string, encoding: string, spell: (character: string) => string): string {
  if (isUnicode(encoding)) return text;
  const spellings = new Map<string, string>();
  return text.replace(/\P{ASCII}/gu, (character) => {
    let spelling = spellings.get(character);
    if (spelling === undefined) {
      spelling = decode(encode(character, encoding), encoding) === character ? character : spell(character);
      spellings.set(character, spelling);
    }
    return spelling;
  });
}

/**
 * Writes each word that had irregular bytes with those bytes again. Words are cut at ASCII characters that no
 * encoding uses inside a character, and words that read alike get their bytes in the order they had.
 */
function encodeAround(
  text: string,
  original: Buffer,
  encoding: string,
  encodeAll: (text: string) => Buffer,
): Buffer {
  if (/^utf-(?:16|32)/.test(encoding))
    return text === decode(original, encoding) ? original : encodeAll(text);
  const isMultiByte = /^(?:shift_jis|gb|big5|euc-kr)/.test(encoding);
  const words = isMultiByte ? /[^\0-/:-?]+|[\0-/:-?]+/gu : /\P{ASCII}+|\p{ASCII}+/gu;
  const spellings = new Map<string, { readonly all: Buffer[]; next: number }>();
  for (const [word] of original.toString('latin1').matchAll(words)) {
    if (!/\P{ASCII}/u.test(word)) continue;
    const bytes = Buffer.from(word, 'latin1');
    const key = decode(bytes, encoding);
    const known = spellings.get(key);
    if (known) known.all.push(bytes);
    else spellings.set(key, { all: [bytes], next: 0 });
  }
  const parts = Array.from(text.matchAll(words), ([word]) => {
    const known = spellings.get(word);
    return known?.all[known.next++] ?? known?.all[0] ?? encodeAll(word);
  });
  return Buffer.concat(parts);
}
