import type { ModelElement } from '../model/element.ts';
import type { ModelParent } from '../model/parent.ts';
import { ViewDocumentFragment, type ViewChild } from '../view/node.ts';
import type { Downcast, DowncastMarker, MarkerEdge, Slot } from './downcast.ts';
import { fillInlineContent } from './inline-content.ts';

interface BlockEdge {
  readonly marker: DowncastMarker;
  readonly edge: MarkerEdge;
  readonly place: 'before' | 'after';
}

/** One conversion of model content to the view that is written to a file or the clipboard. */
export class DataDowncast {
  private readonly inText = new Map<ModelParent, DowncastMarker[]>();
  private readonly onBlocks = new Map<ModelParent, BlockEdge[]>();
  private readonly highlighted: DowncastMarker[] = [];

  constructor(
    private readonly downcast: Downcast,
    markers: Iterable<DowncastMarker>,
  ) {
    for (const marker of markers) this.place(marker);
  }

  convertElement(element: ModelElement): readonly ViewChild[] {
    const { view, slots } = this.downcast.createShell(element);
    if (!element.isEmpty || this.inText.has(element)) this.fill(element, slots);
    if (!view.is('element')) return view.removeChildren(0, view.childCount);
    for (const { marker, edge, place } of this.onBlocks.get(element) ?? []) {
      this.downcast.markerConverterOf(marker)?.edgeOnBlock?.(marker, edge, place, view);
    }
    return [view];
  }

  convertChildren(parent: ModelParent): ViewDocumentFragment {
    const fragment = new ViewDocumentFragment();
    this.fill(parent, [{ parent: fragment }]);
    return fragment;
  }

  private fill(parent: ModelParent, slots: readonly Slot[]): void {
    const { downcast } = this;
    const [first] = slots;
    if (first && downcast.api.schema.holdsText(parent)) {
      const markers = [...new Set([...(this.inText.get(parent) ?? []), ...this.highlighted])];
      fillInlineContent(downcast, parent, first.parent, markers, (element) => this.convertElement(element));
      return;
    }
    for (const child of parent.getChildElements()) {
      const slot = slots.find(({ filter }) => !filter || filter(child));
      if (!slot) continue;
      const wrappers = downcast.createWrappers(child);
      for (const view of this.convertElement(child)) downcast.api.writer.append(slot.parent, view, wrappers);
    }
  }

  private place(marker: DowncastMarker): void {
    const converter = this.downcast.markerConverterOf(marker);
    if (converter?.highlight) this.highlighted.push(marker);
    if (!converter?.edge) return;
    const range = marker.getRange();
    for (const edge of ['start', 'end'] as const) {
      const { parent, nodeBefore, nodeAfter } = range[edge];
      const block = edge === 'start' ? (nodeAfter ?? nodeBefore) : (nodeBefore ?? nodeAfter);
      if (block?.is('element') && !this.downcast.api.schema.isInline(block)) {
        addTo(this.onBlocks, block, { marker, edge, place: block === nodeAfter ? 'before' : 'after' });
      } else {
        addTo(this.inText, parent, marker);
      }
    }
  }
}

function addTo<Value>(map: Map<ModelParent, Value[]>, key: ModelParent, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
