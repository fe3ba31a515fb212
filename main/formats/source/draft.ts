import { CODE_LINE } from '../../../shared/features/code-block/names.ts';
import { TABLE } from '../../../shared/features/table/names.ts';
import type { ModelElement, NodeJSON } from '../../../shared/model/element.ts';
import { keepRising } from './align.ts';
import { Distrust, type Doubts } from './doubts.ts';
import { endsLike, startsInside, writeLeaf, type WrittenLeaf } from './leaf.ts';
import type { Original } from './original.ts';
import type { Originals } from './originals.ts';
import { CLOSE, opening, outline } from './outline.ts';
import type { ContainerFrame, KeptFrame, Syntax } from './syntax.ts';

/** An unchanged container longer than this is opened, so that most of it can stay out of the sample. */
const LONG_TEXT = 4096;
/** How many unchanged siblings on each side of an edit are read back with it, and how far to look for a cut. */
const CONTEXT = 2;
const CUT_SEARCH = 30;

export interface DraftOptions {
  readonly syntax: Syntax;
  readonly tree: Originals | undefined;
  readonly lineEnding: string;
  readonly doubts: Doubts;
  /** Whether the sample may leave out unchanged text that is far from any edit. */
  readonly abridges: boolean;
  /** Whether the draft will be read back. If not, it works out nothing of what it should read as. */
  readonly isChecked: boolean;
}

/** The children of one container, and the originals of those that still stand in it in their old order. */
interface Siblings {
  readonly parent: ModelElement;
  readonly children: readonly ModelElement[];
  /** For each child, its original if that stood in this container and is still in order with the other anchors. */
  readonly anchors: readonly (Original | undefined)[];
  /** For each child, its original wherever that stood. */
  readonly found: readonly (Original | undefined)[];
  readonly hasMoved: boolean;
  readonly originals: readonly Original[];
  readonly margin: string;
  /** Takes text of the original container to the present margin. */
  readonly move: (text: string) => string;
}

/** One attempt at a document's text, with a sample of it and the outline that the sample should read as. */
export class Draft {
  readonly expected: string[] = [];
  /** The element that each expected line comes from. */
  readonly owners: ModelElement[] = [];
  /** What each element that was written in one piece gives when that piece is read. */
  readonly readings = new Map<ModelElement, readonly NodeJSON[]>();
  private readonly parts: string[] = [];
  private readonly sampleParts: string[] = [];
  private readonly syntax: Syntax;
  /** The original that was last written from. The second half of a split block takes it as its donor. */
  private lastLeaf: Original | undefined;

  constructor(
    root: ModelElement,
    private readonly options: DraftOptions,
  ) {
    this.syntax = options.syntax;
    this.writeElement(root, options.tree?.root, '');
  }

  get text(): string {
    return this.parts.join('');
  }

  get sample(): string {
    return this.sampleParts.join('');
  }

  private readonly newLines = (text: string): string => {
    const { lineEnding } = this.options;
    return lineEnding === '\n' ? text : text.replace(/(?<!\r)\n/g, lineEnding);
  };

  /** `joined` is the last of the originals removed right after this one, whose text the element may have taken in. */
  private writeElement(
    element: ModelElement,
    found: Original | undefined,
    margin: string,
    joined?: Original,
  ): void {
    const { syntax } = this;
    const original = this.options.doubts.levelOf(element) < Distrust.Spelling ? found : undefined;
    if (original && this.isIntact(element, original) && !this.isLong(original)) {
      this.lastLeaf = original;
      this.emit(syntax.moveToMargin(original.text, syntax.marginOf(original), margin));
      this.expect(element, [original.json]);
      return;
    }
    const kept = original && this.keptFrameOf(original, margin);
    const frame = syntax.frame(element, margin, kept);
    // A container whose original has text but no children's spans is written as a leaf, to keep its spelling.
    const isReadWhole = !kept && original?.json.name === element.name && this.hasText(original);
    if (frame && !isReadWhole) {
      const start = this.parts.length;
      this.writeContainer(element, frame, kept);
      if (element.name === TABLE) this.layOutFrom(start, element, margin, original);
      return;
    }
    const { text, reading } = this.leafOf(element, original, margin, joined);
    // A line with nothing on it needs no margin.
    if (text === '' && element.name === CODE_LINE) this.trimLine();
    this.emit(text);
    this.expect(element, reading);
    this.readings.set(element, reading);
  }

  /** A table's padding depends on all its rows. It cannot change the reading, so the sample stays as it is. */
  private layOutFrom(
    start: number,
    table: ModelElement,
    margin: string,
    original: Original | undefined,
  ): void {
    if (!this.syntax.layOut || original?.matches(table)) return;
    const text = this.parts.splice(start).join('');
    this.parts.push(this.syntax.layOut(text, table, margin, original?.text));
  }

  private leafOf(
    element: ModelElement,
    original: Original | undefined,
    margin: string,
    joined?: Original,
  ): WrittenLeaf {
    const { lastLeaf } = this;
    if (!this.options.isChecked)
      return { text: this.newLines(this.syntax.write(element, margin)), reading: [] };
    const donors = original ? [original] : [];
    if (original && joined && endsLike(element, joined) && !endsLike(element, original)) donors.push(joined);
    const isTrusted = this.options.doubts.levelOf(element) < Distrust.Spelling;
    if (!original && isTrusted && lastLeaf && startsInside(element, lastLeaf)) donors.push(lastLeaf);
    this.lastLeaf = donors.at(-1) ?? lastLeaf;
    const leaf = writeLeaf(this.syntax, element, margin, donors, this.newLines);
    const old = donors.length > 0 ? donors.map(({ text }) => text).join('\n') : undefined;
    const laidOut = this.syntax.layOut?.(leaf.text, element, margin, old) ?? leaf.text;
    if (laidOut === leaf.text) return leaf;
    const text = this.newLines(laidOut);
    const reading = this.syntax.readElement(text, element, margin);
    return outline(reading, false).join() === outline(leaf.reading, false).join() ? { text, reading } : leaf;
  }

  private writeContainer(parent: ModelElement, frame: ContainerFrame, kept: KeptFrame | undefined): void {
    const { syntax } = this;
    const children = parent.getChildElements().filter((child) => !syntax.omits(child));
    const originals = kept?.original.children ?? [];
    const found = children.map((child) => this.options.tree?.find(child));
    const indexes = keepRising(
      found.map((each) => (each && each.parent === kept?.original ? each.index : -1)),
    );
    const oldMargin = originals[0] ? syntax.marginOf(originals[0]) : frame.margin;
    const siblings: Siblings = {
      parent,
      children,
      found,
      hasMoved: found.some((each, index) => each && each.parent === kept?.original && indexes[index] === -1),
      originals,
      anchors: indexes.map((index) => (index < 0 ? undefined : originals[index])),
      margin: frame.margin,
      move: (text) => syntax.moveToMargin(text, oldMargin, frame.margin),
    };
    const isRoot = parent.parent === null;
    const open = frame.open === kept?.open ? frame.open : this.newLines(frame.open);
    this.emit(children.length > 0 || isRoot ? open : open.replace(/ +$/, ''));
    if (!isRoot) this.expectLine(parent, opening(parent));
    this.writeChildren(siblings);
    this.emit(frame.close === kept?.close ? frame.close : this.newLines(frame.close));
    if (!isRoot) this.expectLine(parent, CLOSE);
  }

  private writeChildren(siblings: Siblings): void {
    const { children, anchors, found, originals } = siblings;
    // For each child, the first anchor at or after it.
    const upcoming = [...anchors];
    for (let index = children.length - 2; index >= 0; index--) upcoming[index] ??= upcoming[index + 1];

    // The originals up to `passed` have been written or are gone, and so have the gaps before them.
    let passed = -1;
    let cut: [from: number, to: number] | undefined;
    for (let index = 0; index < children.length; index++) {
      const [child, anchor, next] = [children[index], anchors[index], upcoming[index]];
      if (!child) continue;
      const startsStretch = index === 0 || anchors[index - 1] !== undefined;
      const markup = startsStretch && next ? this.markupOf(siblings, passed + 1, next.index) : '';
      const gap = markup || (index > 0 ? this.gapBefore(siblings, index, passed) : '');
      this.emit(gap);
      const keepsGap = anchor !== undefined && gap === siblings.move(anchor.gapBefore ?? '');
      const margin = keepsGap ? movedMargin(this.syntax.marginOf(anchor), siblings.move) : siblings.margin;
      const lastRemoved = originals[(upcoming[index + 1]?.index ?? originals.length) - 1];
      this.writeElement(
        child,
        found[index],
        margin,
        anchor && lastRemoved !== anchor ? lastRemoved : undefined,
      );
      passed = anchor?.index ?? passed;

      // Abridging: the children inside a cut go into the text in one slice, and not into the sample. After it, a cut
      // from -1 keeps the rest of the unchanged run from being searched again.
      if (!cut || index > cut[1]) cut = this.findCut(siblings, index);
      if (cut[0] === index && cut[1] > index) {
        const last = anchors[cut[1]];
        if (anchor && last) this.parts.push(siblings.move(anchor.source.slice(anchor.end, last.end)));
        [index, passed] = [cut[1], last?.index ?? passed];
        cut = [-1, this.endOfRun(siblings, index)];
      }
    }
    this.emit(this.markupOf(siblings, passed + 1, originals.length - 1));
  }

  private gapBefore(
    { parent, children, anchors, found, hasMoved, originals, margin, move }: Siblings,
    index: number,
    passed: number,
  ): string {
    const [before, after, anchor] = [children[index - 1], children[index], anchors[index]];
    if (!before || !after) return '';
    const { doubts } = this.options;
    const isTrusted = doubts.levelOf(before) < Distrust.Gaps && doubts.levelOf(after) < Distrust.Gaps;
    const blank = (original: Original | undefined): string | undefined => {
      const gap = isTrusted ? original?.gapBefore : undefined;
      return gap !== undefined && this.syntax.isBlank(gap) ? move(gap) : undefined;
    };
    const own = blank(anchor);
    const wereNeighbours = anchor !== undefined && anchors[index - 1]?.index === anchor.index - 1;
    if (wereNeighbours && own !== undefined) return own;
    const next = found[index - 1]?.next;
    const following = hasMoved && next?.parent === originals[0]?.parent ? blank(next) : undefined;
    if (following !== undefined && next === found[index]) return following;
    const usual = blank(originals[passed + 1]) ?? blank(originals[passed]) ?? blank(originals[passed + 2]);
    return this.newLines(this.syntax.separator({ parent, before, after, margin, own, following, usual }));
  }

  /** The gaps before the originals `from` to `to` that hold markup, such as `</thead><tbody>`, which must be kept. */
  private markupOf({ originals, move }: Siblings, from: number, to: number): string {
    const gaps = originals.slice(from, to + 1).map(({ gapBefore = '' }) => gapBefore);
    return move(gaps.filter((gap) => !this.syntax.isBlank(gap)).join(''));
  }

  /** The last index up to which the children after `from` are unchanged and stand as they did. */
  private endOfRun({ children, anchors }: Siblings, from: number): number {
    let end = from;
    for (; ; end++) {
      const [child, anchor] = [children[end + 1], anchors[end + 1]];
      if (!child || !anchor || anchors[end]?.index !== anchor.index - 1 || !this.isIntact(child, anchor))
        return end;
    }
  }

  /**
   * In the unchanged run after `start`: the child after which the sample stops, and the last one it leaves out.
   * The two are alike, so the child after the cut follows the same kind of block and gap in the sample as in the file.
   * Where there is no such pair, `from` is -1 and `to` is the end of the run.
   */
  private findCut(siblings: Siblings, start: number): [from: number, to: number] {
    const end = this.options.abridges ? this.endOfRun(siblings, start) : Infinity;
    const { anchors } = siblings;
    const kindAt = (index: number): string => {
      const { name, attributes } = anchors[index]?.json ?? {};
      return JSON.stringify([
        name,
        attributes?.verbatim,
        attributes?.listType,
        anchors[index + 1]?.gapBefore,
      ]);
    };
    for (let to = end - CONTEXT; end < Infinity && to > end - CUT_SEARCH; to--) {
      for (let from = start + CONTEXT; from < Math.min(to, start + CUT_SEARCH); from++) {
        if (kindAt(from) === kindAt(to)) return [from, to];
      }
    }
    return [-1, end];
  }

  private isIntact(element: ModelElement, original: Original): boolean {
    return (
      !this.options.doubts.touches(element) &&
      original.matches(element) &&
      this.syntax.fits(element, original)
    );
  }

  /** Whether to go into an unchanged container rather than copy it whole, so that its middle can be abridged. */
  private isLong(original: Original): boolean {
    return original.children.length > 0 && (!original.parent || original.end - original.start > LONG_TEXT);
  }

  private hasText({ start, end }: Original): boolean {
    return end > start;
  }

  private keptFrameOf(original: Original, margin: string): KeptFrame | undefined {
    const { syntax } = this;
    const { source, start, end, children } = original;
    const [first, last] = [children[0], children.at(-1)];
    if (!first || !last) return undefined;
    const move = (text: string): string => syntax.moveToMargin(text, syntax.marginOf(original), margin);
    return {
      original,
      open: move(source.slice(start, first.start)),
      close: move(source.slice(last.end, end)),
      margin: movedMargin(syntax.marginOf(first), move),
    };
  }

  private emit(text: string): void {
    if (text === '') return;
    this.parts.push(text);
    this.sampleParts.push(text);
  }

  private trimLine(): void {
    for (const parts of [this.parts, this.sampleParts]) parts.push(parts.pop()?.replace(/ +$/, '') ?? '');
  }

  private expect(owner: ModelElement, nodes: readonly NodeJSON[]): void {
    for (const line of outline(nodes, true)) this.expectLine(owner, line);
  }

  private expectLine(owner: ModelElement, line: string): void {
    this.expected.push(line);
    this.owners.push(owner);
  }
}

/** `move` changes only the lines after the first, so the margin is given to it as a second line. */
function movedMargin(margin: string, move: (text: string) => string): string {
  return move(`\n${margin}`).slice(1);
}
