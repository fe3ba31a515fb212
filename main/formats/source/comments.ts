// Comments are kept in one HTML comment at the end of the file, where no other tool shows them. Each names its
// text by quoting it, so the body needs no marks and a comment finds its place after edits made elsewhere.
import * as v from 'valibot';
import { bisectItems } from '../../../shared/bisect.ts';
import { commentIdOf, commentMarkerOf, isCommentMarker } from '../../../shared/features/comment/names.ts';
import { isJsonObject } from '../../../shared/json.ts';
import { ModelElement, type ElementJSON } from '../../../shared/model/element.ts';
import type { MarkerJSON } from '../../../shared/model/markers.ts';
import type { ModelParent } from '../../../shared/model/parent.ts';
import { comparePaths, type Path } from '../../../shared/model/path.ts';
import type { Schema } from '../../../shared/schema/schema.ts';

const HEADER = '<!-- deckle:comments version=1';
const QUOTE_LENGTH = 80;
const CONTEXT_LENGTH = 16;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const StoredComment = v.object({
  id: v.string(),
  /** The start of the commented text, and what stands before it where that alone would be ambiguous. */
  quote: v.string(),
  after: v.optional(v.string(), ''),
  /** How many other places, since the previous comment's, read the same. */
  skip: v.optional(count, 0),
  length: v.optional(count),
  resolved: v.optional(v.boolean(), false),
  entries: v.array(
    v.object({ author: v.string(), date: v.union([v.string(), v.number()]), text: v.string() }),
  ),
});

export type StoredComment = v.InferOutput<typeof StoredComment>;

/** Cuts the comments off a file's text. A block that is not well formed stays in the body as it is. */
export function splitComments(text: string): { body: string; block: string; comments: StoredComment[] } {
  const at = text.trimEnd().endsWith('-->') ? text.lastIndexOf(HEADER) : -1;
  const lineEnd = at < 0 ? undefined : /(?:\r\n?|\n)$/.exec(text.slice(Math.max(at - 2, 0), at))?.[0];
  const none = { body: text, block: '', comments: [] };
  if (!lineEnd) return none;
  try {
    const lines = text
      .slice(at)
      .trimEnd()
      .split(/[\r\n]+/)
      .slice(1, -1);
    const comments = lines.map((line) => v.parse(StoredComment, JSON.parse(line)));
    return { body: text.slice(0, at - lineEnd.length), block: text.slice(at - lineEnd.length), comments };
  } catch {
    return none;
  }
}

/** A comment whose text is gone is put at the start, so that it is not lost. */
export function placeComments(
  comments: readonly StoredComment[],
  root: ElementJSON,
  schema: Schema,
): MarkerJSON[] {
  if (comments.length === 0) return [];
  const flat = new FlatText(ModelElement.fromJSON(root), schema);
  let cursor = 0;
  return comments.map(({ id, quote, after, skip, length = quote.length, resolved, entries }) => {
    const inContext = flat.find(after + quote, Math.max(cursor - after.length, 0), skip);
    const guess = (): number | undefined =>
      [flat.text.indexOf(quote, cursor), flat.text.indexOf(quote)].find((at) => at >= 0);
    const start = inContext >= 0 ? inContext + after.length : guess();
    cursor = start ?? cursor;
    const range = {
      start: flat.pathAt(start ?? 0),
      end: flat.pathAt(start === undefined ? 0 : start + length),
    };
    return { name: commentMarkerOf(id), ...range, data: { resolved, entries } };
  });
}

/** With `isAscii`, the block fits any encoding. */
export function writeComments(
  markers: readonly MarkerJSON[],
  root: ModelParent,
  schema: Schema,
  isAscii: boolean,
): string {
  const comments = markers.filter(({ name }) => isCommentMarker(name));
  if (comments.length === 0) return '';
  const flat = new FlatText(root, schema);
  let cursor = 0;
  comments.sort((a, b) => comparePaths(a.start, b.start) || (a.name < b.name ? -1 : 1));
  const lines = comments.map(({ name, data, ...range }) => {
    const start = flat.offsetOf(range.start);
    const length = Math.max(flat.offsetOf(range.end) - start, 0);
    const quote = flat.text.slice(start, start + Math.min(length, QUOTE_LENGTH));
    const isPlain = flat.text.indexOf(quote, cursor) === start;
    const after = isPlain ? '' : flat.text.slice(Math.max(start - CONTEXT_LENGTH, 0), start);
    const skip = flat.countBefore(after + quote, Math.max(cursor - after.length, 0), start - after.length);
    cursor = start;
    const anchor = {
      quote,
      after: after || undefined,
      skip: skip || undefined,
      length: length > quote.length ? length : undefined,
    };
    const { resolved, entries = [] } = isJsonObject(data) ? data : {};
    const json = JSON.stringify({
      id: commentIdOf(name),
      ...anchor,
      resolved: resolved === true || undefined,
      entries,
    });
    return json.replace(
      isAscii ? /[<>]|-(?=-)|[^ -~]/g : /[<>]|-(?=-)/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  });
  return `\n${HEADER}\n${lines.join('\n')}\n-->\n`;
}

/** The text of all blocks that have any, a line each. */
class FlatText {
  text = '';
  private readonly blocks: { readonly path: Path; readonly start: number; readonly length: number }[] = [];
  /** Where a comment goes in a document without text. */
  private emptyPlace: Path | undefined;

  constructor(
    root: ModelParent,
    private readonly schema: Schema,
  ) {
    this.add(root, []);
  }

  find(needle: string, from: number, skip: number): number {
    let at = this.text.indexOf(needle, from);
    for (let left = needle ? skip : 0; left > 0 && at >= 0; left--) at = this.text.indexOf(needle, at + 1);
    return at;
  }

  countBefore(needle: string, from: number, end: number): number {
    let found = 0;
    for (
      let at = this.text.indexOf(needle, from);
      at >= 0 && at < end;
      at = this.text.indexOf(needle, at + 1)
    )
      found++;
    return found;
  }

  offsetOf(path: Path): number {
    const block = this.blocks[bisectItems(this.blocks, (each) => comparePaths(each.path, path) >= 0) - 1];
    if (!block) return 0;
    const isInside = comparePaths(block.path, path.slice(0, -1)) === 0;
    return isInside ? block.start + Math.min(path.at(-1) ?? 0, block.length) : block.start + block.length;
  }

  pathAt(offset: number): Path {
    const block = this.blocks[bisectItems(this.blocks, ({ start }) => start > offset) - 1];
    return block ? [...block.path, Math.min(offset - block.start, block.length)] : (this.emptyPlace ?? [0]);
  }

  private add(parent: ModelParent, path: Path): void {
    if (!this.schema.holdsText(parent)) {
      parent.getChildElements().forEach((child, index) => this.add(child, [...path, index]));
      return;
    }
    // Spaces at a block's end, and the kind of a space, may not come back from a file.
    const line = parent.getFlatText().replaceAll('\u00A0', ' ').trimEnd();
    this.emptyPlace ??= [...path, 0];
    if (line === '') return;
    this.blocks.push({ path, start: this.text.length, length: line.length });
    this.text += `${line}\n`;
  }
}
