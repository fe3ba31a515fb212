import { extname } from 'node:path';
import { EngineError } from '../../shared/errors.ts';
import type { DocumentFormat } from '../../shared/features/index.ts';
import { MAX_NESTING } from '../../shared/html/parser.ts';
import type { Model } from '../../shared/model/model.ts';
import { FormatError } from './format-error.ts';
import type { DocumentSource, Format, ReadOptions, ReadResult, WriteOptions } from './format.ts';
import { htmlFormat } from './html/index.ts';
import { TextFormat, type TextSource } from './source/text-format.ts';
import { textFormat } from './text/index.ts';

export { FormatError } from './format-error.ts';
export type { DocumentSource, ReadOptions, ReadResult, WriteOptions } from './format.ts';

export const MAX_FILE_BYTES = 128 * 1024 * 1024;

export const FORMATS: ReadonlyMap<DocumentFormat, Format> = new Map<DocumentFormat, Format>([
  ['html', htmlFormat],
  ['text', textFormat],
]);

/** By the extension, in any letter case. Any other file is taken for text. */
export function formatOfPath(path: string): DocumentFormat {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === 'docx') return 'docx';
  return [...FORMATS].find(([, format]) => format.extensions.includes(extension))?.[0] ?? 'text';
}

/** Ask before reading a file into memory. */
export function assertReadableSize(byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  const megabytes = (bytes: number): number => Math.ceil(bytes / 1024 / 1024);
  throw new FormatError('too-large', `The file has ${megabytes(byteCount)} MB. Deckle opens files of up to ${megabytes(MAX_FILE_BYTES)} MB.`);
}

export function readDocument(bytes: Uint8Array, format: DocumentFormat, options: ReadOptions = {}): ReadResult {
  assertReadableSize(bytes.length);
  return withinLimits(() => formatNamed(format).read(bytes, options));
}

/** With the source that the model was read from, and in the same format, only what was edited is rewritten. */
export function writeDocument(model: Model, format: DocumentFormat, source: DocumentSource | undefined, options: WriteOptions = {}): Uint8Array {
  return withinLimits(() => formatNamed(format).write(model, source?.format === format ? source : undefined, options));
}

/** The text that a save would write, for the source view. */
export function documentText(model: Model, format: DocumentFormat, source: DocumentSource | undefined, options: WriteOptions = {}): string {
  return withinLimits(() => textFormatNamed(format).writeText(model, isTextSource(source, format) ? source : undefined, options));
}

/** Reads edited source text. The new source keeps the encoding of the `previous` one, and follows its origins. */
export function readText(text: string, format: DocumentFormat, previous?: DocumentSource): ReadResult {
  const { encoding = 'utf-8', hasBom = false, nextOrigin: firstOrigin } = previous ?? {};
  const irregularBytes = isTextSource(previous, format) ? previous.irregularBytes : undefined;
  return withinLimits(() => textFormatNamed(format).readText({ text, encoding, hasBom, irregularBytes }, { firstOrigin }));
}

function isTextSource(source: DocumentSource | undefined, format: DocumentFormat): source is TextSource {
  return source?.format === format && 'map' in source;
}

function formatNamed(name: DocumentFormat): Format {
  const format = FORMATS.get(name);
  if (!format) throw new FormatError('unknown-format', `Deckle cannot read or write ${name.toUpperCase()} files.`);
  return format;
}

function textFormatNamed(name: DocumentFormat): TextFormat {
  const format = formatNamed(name);
  if (!(format instanceof TextFormat)) throw new FormatError('unknown-format', `${format.label} files have no source text.`);
  return format;
}

function withinLimits<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof EngineError) || error.code !== 'nesting-too-deep') throw error;
    throw new FormatError('too-deep', `The document is nested more than ${MAX_NESTING} levels deep, which is Deckle's limit.`);
  }
}
