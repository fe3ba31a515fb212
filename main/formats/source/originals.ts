import { CODE_LINE } from '../../../shared/features/code-block/names.ts';
import type { ElementJSON, ModelElement, NodeJSON } from '../../../shared/model/element.ts';
import type { ModelChild } from '../../../shared/model/node.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import { textOf } from '../../../shared/values.ts';
import { childElementsOf, withAttributes } from '../nodes.ts';
import { OriginalTree, SpanRecorder, type Original } from './original.ts';

/** Two blocks that start with this much of the same text are taken for versions of one. */
const START_LENGTH = 24;
const MAX_CANDIDATES = 50;

const indexes = new WeakMap<OriginalTree, Map<string, Original[]>>();

/**
 * Finds the text that each element is to be spelled like, for one save. That is its own original, if it has one. A
 * block that was pasted has none, and borrows that of the block it was copied from, or of the source it came with.
 */
export class Originals {
  readonly root: Original;
  private readonly borrowed = new Map<ModelElement, Original | undefined>();

  constructor(
    private readonly tree: OriginalTree,
    private readonly parse: (text: string, recorder: SpanRecorder) => ElementJSON,
  ) {
    this.root = tree.root;
  }

  find(element: ModelElement): Original | undefined {
    const own = this.tree.find(element);
    if (own && (own.children.length > 0 || own.matches(element))) return own;
    // A detached element is the writer's own copy of an original.
    if (!element.parent) return own;
    if (!this.borrowed.has(element)) this.borrowed.set(element, this.borrow(element, own));
    return this.borrowed.get(element) ?? own;
  }

  private borrow(element: ModelElement, own: Original | undefined): Original | undefined {
    const spelling = textOf(element.getAttribute('spelling'));
    if (spelling !== undefined) return this.readSpelling(spelling);
    const start = startOf(element);
    // A paste can fill a block that was there, which then has nothing of its own original left.
    if (own && (start === undefined || start.text === startOf(own.json)?.text)) return undefined;
    const nearby = own ? undefined : (this.findInBorrowedParent(element) ?? this.findAfterPrevious(element));
    if (nearby || !start || element.name === CODE_LINE) return nearby;
    const candidates = this.index.get(`${element.name} ${start.text}`) ?? [];
    const twin = candidates.find((candidate) => candidate.matches(element));
    if (own) return start.isTelling ? twin : undefined;
    return twin ?? (start.isTelling ? candidates[0] : undefined);
  }

  private findInBorrowedParent(element: ModelElement): Original | undefined {
    const { parent } = element;
    if (!parent?.is('element') || !parent.parent || this.tree.find(parent)) return undefined;
    const siblings = this.find(parent)?.children ?? [];
    const inPlace = siblings[element.index ?? 0];
    if (siblings.length === parent.childCount)
      return inPlace?.json.name === element.name ? inPlace : undefined;
    const near = siblings.slice(
      Math.max((element.index ?? 0) - MAX_CANDIDATES, 0),
      (element.index ?? 0) + MAX_CANDIDATES,
    );
    return near.find((sibling) => sibling.matches(element));
  }

  /** Blocks are pasted in runs, and this tells which of several that are alike comes next. */
  private findAfterPrevious(element: ModelElement): Original | undefined {
    const { previousSibling } = element;
    const next = previousSibling?.is('element') ? this.borrowed.get(previousSibling)?.next : undefined;
    return next?.matches(element) ? next : undefined;
  }

  private readSpelling(spelling: string): Original | undefined {
    const recorder = new SpanRecorder(0);
    const text = spelling.replaceAll('\n', /\r\n?|\n/.exec(this.root.source)?.[0] ?? '\n');
    const root = this.parse(text, recorder);
    const children = childElementsOf(root).map((block) =>
      withAttributes(block, { ...block.attributes, spelling }),
    );
    return OriginalTree.of(recorder.toMap(text, { ...root, children })).root.children[0];
  }

  /** The file's blocks by their name and their start. It is made when a save first needs it. */
  private get index(): ReadonlyMap<string, readonly Original[]> {
    const known = indexes.get(this.tree);
    if (known) return known;
    const index = new Map<string, Original[]>();
    const add = (original: Original): void => {
      const start = original.end > original.start && startOf(original.json);
      const key = start && `${original.json.name} ${start.text}`;
      const alike = key ? (index.get(key) ?? []) : [];
      if (key && alike.length < MAX_CANDIDATES) index.set(key, [...alike, original]);
      original.children.forEach(add);
    };
    this.root.children.forEach(add);
    indexes.set(this.tree, index);
    return index;
  }
}

/** How an element's first line starts. Undefined for an empty paragraph, of which any is like any other. */
function startOf(element: ModelElement | ElementJSON): { text: string; isTelling: boolean } | undefined {
  const nodes: readonly (ModelChild | NodeJSON)[] =
    'getChildren' in element
      ? element.getChildren(0, START_LENGTH)
      : (element.children?.slice(0, START_LENGTH) ?? []);
  const text = nodes.map((node) => ('data' in node ? node.data.slice(0, START_LENGTH) : '')).join('');
  if (text !== '') return { text: text.slice(0, START_LENGTH), isTelling: text.length >= START_LENGTH };
  const [first] = nodes;
  if (first && !('data' in first)) return startOf(first);
  return element.name === PARAGRAPH
    ? undefined
    : { text: JSON.stringify(element.attributes ?? {}), isTelling: false };
}
