import { attributesEqual, NO_ATTRIBUTES } from '../../../shared/model/attributes.ts';
import { nodesMatch, type ElementJSON, type ModelElement } from '../../../shared/model/element.ts';

/** A file's text, the tree that was read from it, and where each block of the tree stands in the text. */
export interface SourceMap {
  readonly text: string;
  readonly root: ElementJSON;
  readonly firstOrigin: number;
  /** Start and end, for each origin in turn. */
  readonly spans: Int32Array;
}

/** Gives elements their origins while a file is read. */
export class SpanRecorder {
  private readonly spans: number[] = [];

  constructor(readonly firstOrigin: number) {}

  /** Recording an element again widens its span. */
  record(element: { origin?: number }, start: number, end: number): void {
    element.origin ??= this.firstOrigin + this.spans.length / 2;
    const at = (element.origin - this.firstOrigin) * 2;
    this.spans[at] = Math.min(this.spans[at] ?? start, start);
    this.spans[at + 1] = Math.max(this.spans[at + 1] ?? end, end);
  }

  spanOf({ origin }: ElementJSON): { start: number; end: number } | undefined {
    if (origin === undefined) return undefined;
    const at = (origin - this.firstOrigin) * 2;
    const [start, end] = [this.spans[at], this.spans[at + 1]];
    return start === undefined || end === undefined ? undefined : { start, end };
  }

  toMap(text: string, root: ElementJSON): SourceMap {
    return { text, root, firstOrigin: this.firstOrigin, spans: Int32Array.from(this.spans) };
  }
}

/** An element as it was read. Children lie inside their parent, in order, and do not overlap. */
export class Original {
  /** Empty for an element whose text can only be taken as a whole. */
  children: readonly Original[] = NO_CHILDREN;
  private comparison: { element: ModelElement; revision: number; isSame: boolean } | undefined;

  constructor(
    readonly source: string,
    readonly json: ElementJSON,
    readonly parent: Original | undefined,
    readonly index: number,
    public start: number,
    public end: number,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** What stands before it on its first line. */
  get lineStart(): string {
    let start = this.start;
    const limit = Math.max(start - MAX_MARGIN, 0);
    while (start > limit && !isLineEnd(this.source.charCodeAt(start - 1))) start--;
    return this.source.slice(start, this.start);
  }

  get next(): Original | undefined {
    return this.parent?.children[this.index + 1];
  }

  /** The text between it and the sibling before it. */
  get gapBefore(): string | undefined {
    const previous = this.parent?.children[this.index - 1];
    return previous && this.source.slice(previous.end, this.start);
  }

  /** Whether the element has the same name and attributes, whatever it holds. */
  hasShellOf(element: ModelElement): boolean {
    const { name, attributes = NO_ATTRIBUTES } = this.json;
    return element.name === name && attributesEqual(element.attributes, attributes);
  }

  /** Compares content, since an element can come back unchanged by undo, or changed by recovery. */
  matches(element: ModelElement): boolean {
    if (this.comparison?.element !== element || this.comparison.revision !== element.revision) {
      this.comparison = { element, revision: element.revision, isSame: this.compare(element) };
    }
    return this.comparison.isSame;
  }

  private compare(element: ModelElement): boolean {
    if (!this.hasShellOf(element)) return false;
    if (this.children.length === 0) return nodesMatch(element.getChildren(), this.json.children ?? []);
    return (
      element.childCount === this.children.length &&
      element
        .getChildren()
        .every((child, index) => child.is('element') && this.children[index]?.matches(child))
    );
  }
}

const NO_CHILDREN: readonly Original[] = [];

/** In a file that is one long line, looking further back would make a save quadratic. */
const MAX_MARGIN = 2000;

function isLineEnd(code: number): boolean {
  return code === 0x0a || code === 0x0d;
}

const trees = new WeakMap<SourceMap, OriginalTree>();

/** The originals of one file, found by an element's origin. */
export class OriginalTree {
  readonly root: Original;
  private readonly byOrigin: (Original | undefined)[];

  private constructor(private readonly map: SourceMap) {
    this.byOrigin = new Array<Original | undefined>(map.spans.length / 2);
    this.root = new Original(map.text, map.root, undefined, 0, 0, map.text.length);
    this.addChildren(this.root);
  }

  static of(map: SourceMap): OriginalTree {
    const tree = trees.get(map) ?? new OriginalTree(map);
    trees.set(map, tree);
    return tree;
  }

  find({ origin }: ModelElement): Original | undefined {
    return origin === undefined ? undefined : this.byOrigin[origin - this.map.firstOrigin];
  }

  private addChildren(parent: Original): void {
    const { text, spans, firstOrigin } = this.map;
    const nodes = parent.json.children ?? [];
    if (
      !nodes.every((node): node is ElementJSON => 'name' in node && node.origin !== undefined) ||
      !nodes.length
    )
      return;
    const children = nodes.map((json, index) => {
      const at = (json.origin ?? 0) - firstOrigin;
      const child = new Original(text, json, parent, index, spans[at * 2] ?? 0, spans[at * 2 + 1] ?? 0);
      this.byOrigin[at] = child;
      return child;
    });
    // An HTML parser moves misplaced content, as from inside a table to before it, so spans can overlap or be out of
    // order. Each is clipped to end where the next starts, which leaves such text to the element it was written in.
    let limit = parent.end;
    for (const child of children.toReversed()) {
      child.end = Math.max(Math.min(child.end, limit), parent.start);
      child.start = Math.max(Math.min(child.start, child.end), parent.start);
      limit = child.start;
      this.addChildren(child);
    }
    parent.children = children;
  }
}
