import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import type { MarkerName } from '../../../shared/names.ts';
import { FormatError } from '../format-error.ts';
import type { DocumentSource, Resource } from '../format.ts';
import { listDefinitionsOf, type ListDefinition } from './look/numbering.ts';
import { Styles } from './look/styles.ts';
import { isStrictNamespace } from './package/namespaces.ts';
import { Package } from './package/package.ts';
import type { XmlElement } from './package/xml.ts';

/** One end of something that spans text without being part of it. `order` and `depth` say where it stood. */
export type Edge = Readonly<{ xml: string; order: number; depth: number }>;

/** The data of a `word:` marker: a field, a bookmark, or any other mark that is kept in its place. */
export type MarkData = Readonly<{
  open?: Edge;
  close?: Edge;
  bookmark?: string;
  href?: string;
  needsContent?: boolean;
}>;

/** A comment and its replies. */
export interface Thread extends Pick<MarkData, 'open' | 'close'> {
  readonly ids: readonly string[];
}

/** Where an element stands. `lead` is where the text before it starts that belongs to no other element. */
export type XmlSpan = readonly [part: string, lead: number, start: number, end: number];

export interface DocxSource extends DocumentSource {
  readonly bytes: Uint8Array;
  readonly snapshot: Snapshot;
  readonly firstOrigin: number;
  /** By origin. */
  readonly spans: readonly XmlSpan[];
  /** Where the body's blocks start and end in the main part. */
  readonly body: readonly [start: number, end: number];
  readonly threads: ReadonlyMap<MarkerName, Thread>;
}

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  jpg: 'jpeg',
  svg: 'svg+xml',
  tif: 'tiff',
  emf: 'x-emf',
  wmf: 'x-wmf',
};

/** A package, and the definitions in it that reading and writing its text both need. */
export class WordDocument {
  readonly parts: Package;
  readonly mainPart: string;
  readonly styles: Styles;
  readonly lists: ReadonlyMap<string, ListDefinition>;
  /** The images met so far, by the `src` that the model names them with. */
  readonly images = new Map<string, Resource>();
  private readonly imageSources = new Map<string, string>();

  constructor(bytes: Uint8Array) {
    this.parts = new Package(bytes);
    const mainPart = this.parts.related('', 'officeDocument');
    if (mainPart === undefined)
      throw new FormatError('damaged', 'This ZIP archive is not a Word document: it has no main part.');
    this.mainPart = mainPart;
    this.styles = new Styles(this.companion('styles'), this.companion('theme'));
    this.lists = listDefinitionsOf(this.companion('numbering'), this.styles);
  }

  get isStrict(): boolean {
    const type = /Type=["']([^"']*\/officeDocument)["']/.exec(
      this.parts.decoded('_rels/.rels')?.text ?? '',
    )?.[1];
    return isStrictNamespace(type ?? '');
  }

  companion(kind: string): XmlElement | undefined {
    return this.parts.root(this.parts.related(this.mainPart, kind));
  }

  /** Named by content, so that an image pasted from another document is never taken for one of this. */
  srcOf(part: string): string {
    const known = this.imageSources.get(part);
    if (known !== undefined) return known;
    const bytes = this.parts.read(part);
    const extension = extname(part).slice(1).toLowerCase();
    const src = `embedded-${createHash('sha256')
      .update(bytes ?? part)
      .digest('hex')
      .slice(0, 16)}.${extension}`;
    if (bytes) this.images.set(src, { bytes, mediaType: `image/${MEDIA_TYPES[extension] ?? extension}` });
    this.imageSources.set(part, src);
    return src;
  }

  partOf(src: string): string | undefined {
    const related = [
      this.mainPart,
      ...['footnotes', 'endnotes'].flatMap((kind) => this.parts.related(this.mainPart, kind) ?? []),
    ];
    return related
      .flatMap((part) => [...this.parts.relationshipsOf(part).values()])
      .find(({ kind, target, isExternal }) => kind === 'image' && !isExternal && this.srcOf(target) === src)
      ?.target;
  }
}
