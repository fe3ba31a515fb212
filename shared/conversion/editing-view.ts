import { isRightToLeft } from '../editing/direction.ts';
import { hasAttributes } from '../model/attributes.ts';
import type { ModelElement } from '../model/element.ts';
import type { Model } from '../model/model.ts';
import type { ModelParent } from '../model/parent.ts';
import { comparePaths } from '../model/path.ts';
import type { ModelRange } from '../model/range.ts';
import { ModelText } from '../model/text.ts';
import { ViewDocument } from '../view/document.ts';
import type { ViewElement } from '../view/element.ts';
import type { ViewParent } from '../view/node.ts';
import { ViewRange } from '../view/range.ts';
import type { ViewWriter } from '../view/writer.ts';
import type { Downcast } from './downcast.ts';
import { fillInlineContent } from './inline-content.ts';
import { Mapper } from './mapper.ts';

/** A container heavier than this, about 70 paragraphs, is filled only where a window lies. */
const CHUNKED_WEIGHT = 24_000;

const SPACER_TAGS: Readonly<Record<string, string>> = { ul: 'li', ol: 'li', tbody: 'tr' };

interface ConvertedElement {
  readonly view: ViewElement;
  readonly revision: number;
  readonly markerRevision: number;
  readonly parent: ModelParent | null;
}

export interface FilledRanges {
  /** What must have a view. The blocks on either side of each range get one too. */
  readonly ranges: readonly ModelRange[];
  readonly pixelsPerWeight: number;
}

/** The model as the screen shows it. An update converts only what changed or came into a window. */
export class EditingView {
  readonly document = new ViewDocument();
  readonly mapper = new Mapper(this.document.root);
  spacers: ViewElement[] = [];
  private readonly converted = new WeakMap<ModelElement, ConvertedElement>();
  private windows: FilledRanges = { ranges: [], pixelsPerWeight: 0 };
  /** The ancestors of a caret that has attributes of its own. Their views are made for one update only. */
  private volatile = new Set<ModelParent>();

  constructor(
    private readonly model: Model,
    private readonly downcast: Downcast,
  ) {
    this.mapper.bind(model.root, this.document.root, this.document.root);
  }

  update(windows: FilledRanges): void {
    const { selection, root } = this.model;
    const hasOwnAttributes = selection.main.empty && hasAttributes(selection.pendingAttributes);
    this.windows = windows;
    this.volatile = new Set(hasOwnAttributes ? selection.main.head.getAncestors() : []);
    this.spacers = [];
    this.document.root.replaceChildren([]);
    this.fill(root, this.document.root);
    this.document.change((writer) => this.convertSelection(writer));
  }

  isChunked(element: ModelParent): boolean {
    return element.weight > CHUNKED_WEIGHT && !this.model.schema.holdsText(element);
  }

  private convert(element: ModelElement): ViewElement {
    const { revision, parent } = element;
    const markerRevision = this.model.markers.revision;
    const isReusable = !this.isChunked(element) && !this.volatile.has(element);
    const old = this.converted.get(element);
    if (
      isReusable &&
      old?.revision === revision &&
      old.markerRevision === markerRevision &&
      old.parent === parent
    ) {
      return old.view;
    }
    // Emptied in one go, as taking the children out one by one would search the rest each time.
    this.mapper.toSlot(element)?.replaceChildren([]);
    const shell = this.downcast.createShell(element);
    const view = shell.view.is('element')
      ? shell.view
      : this.downcast.api.writer.createContainerElement('div');
    const slot = (shell.view === view ? shell.slots[0]?.parent : undefined) ?? view;
    this.mapper.bind(element, view, slot);
    this.fill(element, slot);
    this.decorate(element, view);
    if (isReusable) this.converted.set(element, { view, revision, markerRevision, parent });
    else this.converted.delete(element);
    return view;
  }

  private decorate(element: ModelElement, view: ViewElement): void {
    const { schema } = this.model;
    if (schema.isObject(element) && element.isEmpty) view.setAttribute('contenteditable', 'false');
    if (this.isChunked(element)) view.setAttribute('data-chunked', '');
    if (!schema.holdsText(element)) return;
    if (!view.hasAttribute('dir') && isRightToLeft(element)) view.setAttribute('dir', 'rtl');
  }

  private fill(parent: ModelElement, slot: ViewParent): void {
    const { schema, markers } = this.model;
    if (schema.holdsText(parent)) {
      const touching = markers.getMarkersInElement(parent);
      fillInlineContent(this.downcast, parent, slot, touching, (element) => [this.convert(element)]);
      return;
    }
    let filled = 0;
    for (const [from, to] of this.isChunked(parent)
      ? this.findSpans(parent)
      : [[0, parent.childCount] as const]) {
      if (from > filled) this.addSpacer(parent, slot, filled, from);
      for (const child of parent.getChildren(Math.max(from, filled), Math.max(to, filled))) {
        if (child.is('element')) slot.appendChild(this.convert(child));
      }
      filled = Math.max(to, filled);
    }
    if (filled < parent.childCount) this.addSpacer(parent, slot, filled, parent.childCount);
  }

  /** The runs of children that the windows cover, by their start. */
  private findSpans(parent: ModelElement): (readonly [from: number, to: number])[] {
    const path = parent.getPath();
    const [first, last] = [
      [...path, 0],
      [...path, parent.maxOffset],
    ];
    return this.windows.ranges
      .filter(({ start, end }) => comparePaths(start.path, last) <= 0 && comparePaths(end.path, first) >= 0)
      .map(({ start, end }) => {
        const from = comparePaths(start.path, first) < 0 ? 0 : (start.path[path.length] ?? 0);
        const to = comparePaths(end.path, last) > 0 ? parent.maxOffset : (end.path[path.length] ?? 0);
        return [Math.max(from - 1, 0), Math.min(to + 2, parent.childCount)] as const;
      })
      .sort(([a], [b]) => a - b);
  }

  private addSpacer(parent: ModelElement, slot: ViewParent, from: number, to: number): void {
    const height = (parent.weightBefore(to) - parent.weightBefore(from)) * this.windows.pixelsPerWeight;
    const holder = slot.is('element') ? slot : undefined;
    const spacer = this.downcast.api.writer.createUIElement(SPACER_TAGS[holder?.name ?? ''] ?? 'div', {
      'data-spacer': '',
      contenteditable: 'false',
      style: `height:${Math.ceil(height)}px`,
      // As the last item that it stands for, it lets the browser number the next one.
      value: holder?.name === 'ol' ? String(Number(holder.getAttribute('start') ?? 1) + to - 1) : undefined,
    });
    this.mapper.bindGap(spacer, { parent, from, to });
    this.spacers.push(spacer);
    slot.appendChild(spacer);
  }

  /** The view holds the main region. The renderer draws the others. */
  private convertSelection(writer: ViewWriter): void {
    const { selection, schema } = this.model;
    const { main } = selection;
    const element = main.range.getContainedElement();
    const selected =
      element && (main.gap ?? schema.isSelectable(element)) && this.mapper.toViewElement(element);
    if (element && selected) {
      const label = selected.getCustomProperty('label');
      const name = typeof label === 'string' ? label : element.name.replace(/[A-Z]/g, ' $&').toLowerCase();
      writer.setSelection(selected, 'on', { fake: true, label: main.gap ? `${main.gap} ${name}` : name });
      return;
    }
    let range = new ViewRange(this.mapper.toViewPosition(main.from), this.mapper.toViewPosition(main.to));
    if (this.volatile.size) {
      range = writer.breakAttributes(range);
      for (const wrapper of this.downcast.createWrappers(new ModelText('', selection.getAttributes()))) {
        range = writer.wrap(range, wrapper);
      }
    }
    writer.setSelection(range, { backward: main.isBackward });
  }
}
