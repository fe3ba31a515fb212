import { posix } from 'node:path';
import { encodeText } from '../../../files/encoding.ts';
import type { Resource } from '../../format.ts';
import { namespaceOf, relationshipType } from './namespaces.ts';
import { CONTENT_TYPES, openArchive, relationshipsPartOf, type Package } from './package.ts';
import { parseXml, tag, type Scope } from './xml.ts';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

/** The first start tag of a part. */
const ROOT_TAG = /<(?![?!])([^\s<>/]+)((?:"[^"]*"|'[^']*'|[^"'>])*?)(\/?)>/;

/** Collects the changes of one save. A part that nobody changes keeps its bytes. */
export class PackageEditor {
  private readonly texts = new Map<string, string>();
  private readonly additions = new Map<string, string[]>();
  private readonly files = new Map<string, Uint8Array>();
  private readonly relationshipIds = new Map<string, string>();
  private readonly created = new Map<string, string>();
  private readonly usedPrefixes = new Map<string, Set<string>>();

  constructor(
    private readonly original: Package,
    private readonly mainPart: string,
    private readonly isStrict: boolean,
  ) {}

  textOf(part: string): string {
    return this.texts.get(part) ?? this.original.decoded(part)?.text ?? '';
  }

  setText(part: string, text: string): void {
    if (text !== this.textOf(part)) this.texts.set(part, text);
  }

  /** Adds an element at the end of the part's root. */
  append(part: string, xml: string): void {
    this.additions
      .set(part, this.additions.get(part) ?? [])
      .get(part)
      ?.push(this.declared(part, xml));
  }

  /** All new XML goes through here, so that the part comes to declare the prefixes in it. */
  declared(part: string, xml: string): string {
    const used = this.usedPrefixes.get(part) ?? new Set();
    this.usedPrefixes.set(part, used);
    for (const prefix of ['w', 'r', 'm', 'a', 'wp', 'w14', 'w15', 'mc', 'v', 'o']) {
      const isUsed = xml.includes(`<${prefix}:`) || xml.includes(` ${prefix}:`);
      if (isUsed && !used.has(prefix) && !xml.includes(`xmlns:${prefix}=`) && prefixesIn(xml).has(prefix))
        used.add(prefix);
    }
    return xml;
  }

  /** Whether XML that a node brings along means the same in this part. It may come from another document. */
  canHold(part: string, xml: string): boolean {
    const text = this.original.decoded(part)?.text ?? '';
    const prefixes = [...prefixesIn(xml)].filter(
      (prefix) => !/^(?:xml|xmlns)$/.test(prefix) && !xml.includes(`xmlns:${prefix}=`),
    );
    const isPlain = prefixes.every((prefix) => /^(?:w|m|w14|w15)$/.test(prefix)) && /^<\w+:/.test(xml);
    if (isPlain) return true;
    const rootTag = ROOT_TAG.exec(text)?.[0] ?? '';
    const refers = /\s[\w.-]+:(?:id|embed|link|dm|pict)=["']\D/.test(xml);
    return (
      text.includes(xml) || (!refers && prefixes.every((prefix) => rootTag.includes(`xmlns:${prefix}=`)))
    );
  }

  scopeOf(part: string): Scope {
    const [, name = 'a', attributes = ''] = ROOT_TAG.exec(this.textOf(part)) ?? [];
    return parseXml(`<${name}${attributes}/>`)[0]?.scope ?? new Map();
  }

  /** The main part's companion of that kind, which is made, with `content` in its root, if there is none. */
  companion(kind: string, rootName: string, content = ''): string {
    const known = this.original.related(this.mainPart, kind) ?? this.created.get(kind);
    const part = known ?? this.freeName(kind, 'xml');
    if (!known) {
      this.created.set(kind, part);
      this.declareType(part, `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`);
      this.relate(this.mainPart, kind, part);
    }
    if (this.textOf(part).trim() === '')
      this.texts.set(part, XML_DECLARATION + this.declared(part, tag(rootName, {}, content)));
    return part;
  }

  /** A part that belongs to the package, and not to its main part. */
  addPackagePart(part: string, kind: string, type: string, xml: string): void {
    this.texts.set(part, XML_DECLARATION + xml);
    this.declareType(part, type);
    this.relate('', kind, part);
  }

  addImage({ bytes, mediaType }: Resource): string {
    const part = this.freeName('media/image', /\w+(?=\+|$)/.exec(mediaType)?.[0] ?? 'bin');
    this.files.set(part, bytes);
    this.declareType(part, mediaType);
    return part;
  }

  /** The id by which `part` refers to another part or, if `isExternal`, to an address. */
  relate(part: string, kind: string, target: string, isExternal = false): string {
    const existing = this.original.relationshipsOf(part);
    const key = [part, kind, target].join('\n');
    const known =
      this.relationshipIds.get(key) ??
      [...existing].find(([, each]) => each.kind === kind && each.target === target)?.[0];
    if (known !== undefined) return known;
    let id = `rId${existing.size + this.relationshipIds.size + 1}`;
    while (existing.has(id)) id += 'a';
    this.relationshipIds.set(key, id);
    const list = relationshipsPartOf(part);
    if (this.textOf(list) === '')
      this.texts.set(list, XML_DECLARATION + tag('Relationships', { xmlns: namespaceOf('rel', false) }));
    const Target = isExternal ? target : posix.relative(`/${posix.dirname(part)}`, `/${target}`);
    const attributes = {
      Id: id,
      Type: relationshipType(kind, this.isStrict),
      Target,
      TargetMode: isExternal ? 'External' : undefined,
    };
    this.appendLikeRoot(list, 'Relationship', attributes);
    return id;
  }

  /** The XML parts that were changed or made. */
  get changedParts(): ReadonlySet<string> {
    return new Set([...this.texts.keys(), ...this.additions.keys()]);
  }

  /** After this, `textOf` gives each part as it went into the archive. */
  toBytes(): Uint8Array {
    for (const part of this.changedParts) {
      const encoding = this.original.decoded(part) ?? { encoding: 'utf-8', hasBom: false };
      const text = this.finish(part);
      this.texts.set(part, text);
      this.additions.delete(part);
      this.files.set(
        part,
        encodeText(text, encoding, (character) => `&#${character.codePointAt(0) ?? 0};`),
      );
    }
    if (this.files.size === 0) return this.original.bytes;
    const archive = openArchive(this.original.bytes);
    for (const [part, bytes] of this.files) {
      const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
      const name = this.original.entryNameOf(part);
      if (name === undefined) archive.addFile(part, content);
      else archive.updateFile(name, content);
    }
    return archive.toBuffer();
  }

  private finish(part: string): string {
    const added = this.additions.get(part)?.join('') ?? '';
    const text = this.textOf(part).replace(
      ROOT_TAG,
      (whole, name: string, attributes: string, slash: string) => {
        const missing = [...(this.usedPrefixes.get(part) ?? [])].filter(
          (prefix) => !attributes.includes(`xmlns:${prefix}=`),
        );
        const declarations = missing
          .map((prefix) => ` xmlns:${prefix}="${namespaceOf(prefix, this.isStrict) ?? ''}"`)
          .join('');
        return declarations || slash
          ? `<${name}${attributes}${declarations}>${slash && `</${name}>`}`
          : whole;
      },
    );
    const end = text.lastIndexOf('</');
    return text.slice(0, end) + added + text.slice(end);
  }

  private declareType(part: string, type: string): void {
    const isDeclared = this.textOf(CONTENT_TYPES).toLowerCase().includes(`"/${part.toLowerCase()}"`);
    if (!isDeclared)
      this.appendLikeRoot(CONTENT_TYPES, 'Override', { PartName: `/${part}`, ContentType: type });
  }

  private appendLikeRoot(part: string, name: string, attributes: Parameters<typeof tag>[1]): void {
    const prefix = /^.*:/.exec(ROOT_TAG.exec(this.textOf(part))?.[1] ?? '')?.[0] ?? '';
    this.append(part, tag(prefix + name, attributes));
  }

  private freeName(stem: string, extension: string): string {
    for (let count = extension === 'xml' ? 0 : this.files.size + 1; ; count++) {
      const part = posix.join(posix.dirname(this.mainPart), `${stem}${count || ''}.${extension}`);
      if (this.original.entryNameOf(part) === undefined && !this.files.has(part)) return part;
    }
  }
}

function prefixesIn(xml: string): Set<string> {
  const tags = (xml.match(/<[^<>]*>/g) ?? []).join('').replace(/"[^"]*"|'[^']*'/g, '');
  return new Set(Array.from(tags.matchAll(/[<\s]([\w.-]+):/g), ([, prefix = '']) => prefix));
}
