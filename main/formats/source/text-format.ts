import { FORMAT_TRAITS, type DocumentFormat } from '../../../shared/formats.ts';
import { ModelElement, type ElementJSON } from '../../../shared/model/element.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import {
  decodeText,
  encodeText,
  encodingNamed,
  evidentEncoding,
  isUnicode,
  type DecodedText,
  type TextEncoding,
} from '../../files/encoding.ts';
import { FormatError } from '../format-error.ts';
import type {
  Content,
  DocumentSource,
  Format,
  LineEnding,
  Publishing,
  ReadOptions,
  ReadResult,
  WriteOptions,
} from '../format.ts';
import { toolsFor } from '../tools.ts';
import { placeComments, splitComments, writeComments } from './comments.ts';
import { OriginalTree, SpanRecorder, type SourceMap } from './original.ts';
import { Originals } from './originals.ts';
import type { Syntax } from './syntax.ts';
import { writeNarrowly } from './write.ts';

export interface TextSource extends DocumentSource, TextEncoding {
  readonly map: SourceMap;
  /** The stored comments as the file has them, and as they would be written now. */
  readonly comments: { readonly inFile: string; readonly asWritten: string };
}

/** What sets one text format apart from the others. */
export interface Dialect extends Pick<Format, 'target'> {
  readonly name: DocumentFormat;
  /** Cuts a line that holds several blocks into them, so that a merge can tell them apart. */
  splitLine?(line: string): string[];
  /** Records a span for each block, and gives an empty document its paragraph. */
  parse(text: string, recorder: SpanRecorder): { root: ElementJSON; styleSheets?: readonly string[] };
  syntaxFor(root: ModelElement, tree: Originals | undefined, options: WriteOptions): Syntax;
  /** For a format that can hide things. `textOf` gives the text that a save would write. */
  publish?(snapshot: Snapshot, publishing: Publishing, textOf: () => string): Snapshot;
  /** The label of the encoding that the start of a file, read as ASCII, declares. */
  declaredEncoding?(head: string): string | undefined;
  /** Makes the text declare another encoding. */
  declareEncoding?(text: string, encoding: string): string;
  /** How to write a character that the encoding lacks. */
  spell?(character: string): string;
}

const DECLARATION_BYTES = 8192;
const BLOCKS_PER_STEP = 500;
const LARGE_WEIGHT = 100_000;

/** A format whose files are text: encodings, line ends, comments and narrow saves are the same for all. */
export class TextFormat implements Format<TextSource> {
  readonly target: Format['target'];

  constructor(readonly dialect: Dialect) {
    this.target = dialect.target;
  }

  read(bytes: Uint8Array, options: ReadOptions): ReadResult<TextSource> {
    return this.readText(this.decode(bytes, options.encoding), options);
  }

  decode(bytes: Uint8Array, encoding?: string): DecodedText {
    const head = headOf(bytes);
    const decoded = decodeText(bytes, { chosen: knownEncoding(encoding), declared: this.declaredIn(head) });
    if (encoding === undefined) assertText(decoded.text, head);
    return decoded;
  }

  /**
   * Decodes a later version of a file. Its encoding may have been chosen by the user, who would not want to choose
   * again, but the other program may also have converted it. Whichever keeps more of the earlier words is right.
   */
  decodeSuccessor(bytes: Uint8Array, earlier: DecodedText): DecodedText {
    const detected = this.decode(bytes);
    if (detected.encoding === earlier.encoding) return detected;
    const continued = this.decode(bytes, earlier.encoding);
    const known = new Set(wordsOf(earlier.text));
    const countKnown = ({ text }: DecodedText): number =>
      wordsOf(text).filter((word) => known.has(word)).length;
    const lead = countKnown(continued) - countKnown(detected);
    if (lead !== 0) return lead > 0 ? continued : detected;
    const isEvident = evidentEncoding(bytes, this.declaredIn(headOf(bytes))) !== undefined;
    return isEvident || isUnicode(earlier.encoding) ? detected : continued;
  }

  /** The encoding that the start of a text declares. */
  declaredIn(text: string): string | undefined {
    const named = encodingNamed(this.dialect.declaredEncoding?.(text.slice(0, DECLARATION_BYTES)) ?? '');
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    return named && /^utf-(?:16|32)/.test(named) ? undefined : named;
  }

  private readText(
    { text, ...encoding }: DecodedText,
    { firstOrigin = 0 }: ReadOptions,
  ): ReadResult<TextSource> {
    const { dialect } = this;
    const { schema } = toolsFor(dialect.name);
    const { body, block, comments } = FORMAT_TRAITS[dialect.name].holdsComments
      ? splitComments(text)
      : { body: text, block: '', comments: [] };
    const recorder = new SpanRecorder(firstOrigin);
    const { root, styleSheets = [] } = dialect.parse(body, recorder);
    const markers = placeComments(comments, root, schema);
    const isAscii = !isUnicode(encoding.encoding);
    const asWritten =
      markers.length > 0 ? writeComments(markers, ModelElement.fromJSON(root), schema, isAscii) : '';
    const map = recorder.toMap(body, root);
    const source: TextSource = {
      ...encoding,
      format: dialect.name,
      lineEnding: lineEndingOf(text),
      styleSheets,
      nextOrigin: firstOrigin + map.spans.length / 2,
      map,
      comments: { inFile: block, asWritten },
    };
    return { snapshot: { root, markers }, source };
  }

  write(content: Content, source: TextSource | undefined, options: WriteOptions): Uint8Array {
    const encoding = knownEncoding(options.encoding) ?? source?.encoding ?? 'utf-8';
    const target =
      encoding === source?.encoding ? source : { encoding, hasBom: /^utf-(?:16|32)/.test(encoding) };
    return encodeText(this.writeText(content, source, { ...options, encoding }), target, (character) => {
      if (this.dialect.spell) return this.dialect.spell(character);
      throw new FormatError(
        'unencodable',
        `The file's encoding, ${encoding}, has no “${character}”. Save it as UTF-8 to keep that character.`,
      );
    });
  }

  publish(snapshot: Snapshot, source: TextSource, publishing: Publishing): Snapshot {
    const { root, markers } = snapshot;
    const textOf = (): string =>
      root === source.map.root
        ? source.map.text + source.comments.inFile
        : this.writeText({ root: ModelElement.fromJSON(root), markers }, source, {});
    return this.dialect.publish?.(snapshot, publishing, textOf) ?? snapshot;
  }

  /** Compares every block with its original in small steps. The answers are cached, so the first save need not wait. */
  *prepare(root: ModelElement, source: TextSource): Generator<void> {
    const tree = OriginalTree.of(source.map);
    const compare = function* (parent: ModelElement): Generator<void> {
      for (const [index, child] of parent.getChildElements().entries()) {
        if (index % BLOCKS_PER_STEP === 0) yield;
        if (child.weight > LARGE_WEIGHT) yield* compare(child);
        tree.find(child)?.matches(child);
      }
    };
    yield* compare(root);
  }

  writeText({ root, markers }: Content, source: TextSource | undefined, options: WriteOptions): string {
    const { dialect } = this;
    const { encoding = source?.encoding ?? 'utf-8' } = options;
    const lineEnding = source?.lineEnding ?? '\n';
    const tree =
      source &&
      new Originals(OriginalTree.of(source.map), (text, recorder) => dialect.parse(text, recorder).root);
    let body = writeNarrowly(
      root,
      dialect.syntaxFor(root, tree, options),
      tree,
      lineEnding,
      options.onMisread,
    );
    if (encoding !== (source?.encoding ?? 'utf-8') || !source)
      body = dialect.declareEncoding?.(body, encoding) ?? body;
    if (!FORMAT_TRAITS[dialect.name].holdsComments) return body;
    const block = writeComments(markers, root, toolsFor(dialect.name).schema, !isUnicode(encoding));
    return (
      body +
      (block === source?.comments.asWritten ? source.comments.inFile : block.replaceAll('\n', lineEnding))
    );
  }
}

function headOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, DECLARATION_BYTES)).toString('latin1');
}

/** Splits at ASCII spaces, controls and punctuation, which most encodings share. */
function wordsOf(text: string): string[] {
  return text.split(/[\t-/:-@]+/);
}

function knownEncoding(label: string | undefined): string | undefined {
  const encoding = label === undefined ? undefined : encodingNamed(label);
  if (label !== undefined && !encoding)
    throw new FormatError('unknown-encoding', `There is no encoding called “${label}”.`);
  return encoding;
}

/** The escape character is no sign of a binary file: logs colour their text with it. */
const ESCAPE = '\u001B';

const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-\d/, 'a PDF file'],
  [/^PK\cC\cD/, 'a ZIP archive, such as a Word document'],
  [/^\xD0\xCF\cQ\xE0/, 'an old Word or Office file'],
  [/^(?:\x89PNG\r\n|\xFF\xD8\xFF|GIF8[79]a.{0,9}\0)/s, 'an image'],
];

/** A stray control character does not make a file binary, but one in every fifty does, and so does a signature. */
function assertText(text: string, head: string): void {
  const kind = SIGNATURES.find(([pattern]) => pattern.test(head))?.[1];
  const sample = text.slice(0, DECLARATION_BYTES);
  const controls = sample.replaceAll(ESCAPE, '').match(/[^\P{Cc}\t\n\v\f\r\cZ\u007F-\u009F]/gu)?.length ?? 0;
  if (kind || (controls > 1 && controls * 50 > sample.length)) {
    throw new FormatError('binary', `This is ${kind ?? 'a binary file'}, not text.`);
  }
}

/** The commonest line ending at the start of the text. */
export function lineEndingOf(text: string): LineEnding {
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  const start = Math.max(text.search(/[\r\n]/), 0);
  for (const [ending] of text.slice(start, start + 65_536).matchAll(/\r\n?|\n/g))
    counts[ending as LineEnding]++;
  return (['\r\n', '\r'] as const).reduce<LineEnding>(
    (best, each) => (counts[each] > counts[best] ? each : best),
    '\n',
  );
}
