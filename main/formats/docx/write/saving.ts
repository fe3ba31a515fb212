import type { WordRole } from '../../../../shared/features/word/values.ts';
import type { Resource } from '../../format.ts';
import type { DocxSource, WordDocument } from '../document.ts';
import { STYLE_NAMES } from '../look/styles.ts';
import { PackageEditor } from '../package/package-editor.ts';
import type { Scope } from '../package/xml.ts';
import { builtInStyles, DEFAULT_STYLES, styleXml } from './built-in-styles.ts';

export interface NoteTarget {
  readonly kind: 'footnote' | 'endnote';
  readonly id: string;
}

/** What all parts of one save share. */
export class Saving {
  readonly editor: PackageEditor;
  readonly isStrict: boolean;
  /** By the model's `noteId`. */
  readonly notes = new Map<string, NoteTarget>();
  /** The part that each image has been put in, by its `src`. */
  readonly imageParts = new Map<string, string>();
  private readonly addedStyles = new Map<string, string>();

  constructor(
    readonly document: WordDocument,
    readonly source: DocxSource,
    readonly images: ReadonlyMap<string, Resource> | undefined,
  ) {
    this.isStrict = document.isStrict;
    this.editor = new PackageEditor(document.parts, document.mainPart, this.isStrict);
  }

  /** Strict files say `start` and `end` where others say `left` and `right`. */
  side(name: string): string {
    return this.isStrict ? name.replace('left', 'start').replace('right', 'end') : name;
  }

  styleFor(role: WordRole): string | undefined {
    const name = STYLE_NAMES[role];
    return name === undefined ? undefined : this.styleNamed(name);
  }

  /** The id of a built-in style, which is added if the document lacks it. */
  styleNamed(name: string): string {
    const { styles } = this.document;
    const known = styles.named(name)?.id ?? this.addedStyles.get(name);
    const style = known === undefined ? builtInStyles(this.isStrict).get(name) : undefined;
    if (!style) return known ?? name;
    let { id } = style;
    while (styles.get(id)) id += '0';
    const part = this.editor.companion('styles', 'w:styles', DEFAULT_STYLES);
    this.editor.append(part, styleXml(name, { ...style, id }, styles.defaultParagraph?.id));
    this.addedStyles.set(name, id);
    return id;
  }
}

/** The writing of one part. */
export class PartSaving {
  readonly scope: Scope;
  private readonly usable = new Map<string, boolean>();

  constructor(
    readonly saving: Saving,
    readonly part: string,
  ) {
    this.scope = saving.editor.scopeOf(part);
  }

  /** XML that a node brings along, unless it came from another document or part and would mean nothing here. */
  kept(xml: string | undefined): string | undefined {
    if (!xml) return xml;
    const isUsable = this.usable.get(xml) ?? this.saving.editor.canHold(this.part, xml);
    if (isUsable && !this.usable.has(xml)) this.declared(xml);
    this.usable.set(xml, isUsable);
    return isUsable ? xml : undefined;
  }

  /** Whether a style came with a paste from another document, and means nothing in this one. */
  isForeignStyle(id: string | undefined): boolean {
    const { styles, parts } = this.saving.document;
    return id !== undefined && !styles.get(id) && !parts.decoded(this.part)?.text.includes(`"${id}"`);
  }

  declared(xml: string): string {
    return this.saving.editor.declared(this.part, xml);
  }
}
