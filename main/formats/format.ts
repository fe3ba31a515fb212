import type { DocumentFormat } from '../../shared/formats.ts';
import type { ModelElement } from '../../shared/model/element.ts';
import type { MarkerJSON } from '../../shared/model/markers.ts';
import type { Snapshot } from '../../shared/model/snapshot.ts';
import type { Loss } from './convert/losses.ts';
import type { ConversionTarget } from './convert/target.ts';

export type LineEnding = '\n' | '\r\n' | '\r';

/**
 * What a format remembers of a file so that a save can keep what was not edited. It is plain data, so it can
 * come from a worker, and it is never changed: it stays valid across any number of saves.
 */
export interface DocumentSource {
  readonly format: DocumentFormat;
  readonly encoding: string;
  readonly hasBom: boolean;
  readonly lineEnding: LineEnding;
  /** The document's own CSS. */
  readonly styleSheets: readonly string[];
  /** What the user should be told on opening it. */
  readonly notices?: readonly string[];
  /** The first origin that this read did not use. */
  readonly nextOrigin: number;
  /** Files inside the document, such as a package's images, by the `src` that the model names them with. */
  readonly embedded?: ReadonlyMap<string, Resource>;
}

export interface Resource {
  readonly mediaType: string;
  readonly bytes: Uint8Array;
}

export interface ReadOptions {
  /** Overrides whatever the file says or suggests. */
  readonly encoding?: string;
  /** Where to start numbering origins, so that those of two reads cannot be mistaken for each other. */
  readonly firstOrigin?: number;
}

export interface ReadResult<Source extends DocumentSource = DocumentSource> {
  readonly snapshot: Snapshot;
  readonly source: Source;
}

export interface WriteOptions {
  /** Instead of the source's own. */
  readonly encoding?: string;
  /** For a format that has a title and a document that has none. */
  readonly title?: string;
  /** The images that a format which holds its own is to take in, by their `src`. */
  readonly images?: ReadonlyMap<string, Resource>;
  /** Finds a place for an image that the source held, and gives its address. By default that is a data URL. */
  readonly storeImage?: (image: Resource) => string;
  /** Hears how each rewritten passage starts that would not read back as the document has it. */
  readonly onMisread?: (passages: readonly string[]) => void;
}

/** What a document says about itself. */
export interface DocumentProperties {
  readonly title?: string;
  readonly subtitle?: string;
  readonly authors: readonly string[];
  readonly date?: string;
  readonly subject?: string;
  readonly description?: string;
  readonly keywords: readonly string[];
}

export interface Publishing {
  /** Takes what was left out. */
  readonly lost: Set<Loss>;
  /** Whether the result is drawn with the document's own style sheets, and not converted. */
  readonly keepsLook: boolean;
}

/** What there is to write. It obeys the format's schema. */
export interface Content {
  readonly root: ModelElement;
  readonly markers: readonly MarkerJSON[];
  /** Only for a new file. */
  readonly properties?: DocumentProperties;
}

/** One kind of file. `write` gets a source only if this format read it. */
export interface Format<Source extends DocumentSource = DocumentSource> {
  readonly target: ConversionTarget;
  /** An older kind of file that it cannot read, and what to tell whoever asks for that. */
  readonly predecessor?: { readonly extension: string; readonly refusal: string };
  read(bytes: Uint8Array, options: ReadOptions): ReadResult<Source>;
  /** Does ahead, in short steps, work that the first save would have to do. */
  prepare?(root: ModelElement, source: Source): Iterable<void>;
  /** The document as its readers get it, without what its author hid. Every export starts from that. */
  publish(snapshot: Snapshot, source: Source, publishing: Publishing): Snapshot;
  write(content: Content, source: Source | undefined, options: WriteOptions): Uint8Array;
}
