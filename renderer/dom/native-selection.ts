import type { ReadonlyRegionSet } from '../../shared/selection/region-set.ts';
import { Region } from '../../shared/selection/region.ts';
import type { DomPoint } from './dom-renderer.ts';
import type { Surface } from './surface.ts';

type Ends = readonly [anchor: DomPoint, focus: DomPoint];

/** The browser's one selection, which stands for the main region. */
export class NativeSelection {
  /** What the browser's selection stands for. A feature may make something else of it. */
  interpret = (region: Region): Region | ReadonlyRegionSet => region;
  /** Where it was when last written or read. Anywhere else, the user has moved it. */
  private known: Ends | null = null;

  constructor(private readonly surface: Surface) {}

  /** Gives the model the selection that the user has made, if there is a new one. */
  read(): void {
    const ends = this.getEnds();
    if (!ends || (this.known && areSame(ends, this.known))) return;
    this.known = ends;
    const region = this.toRegion(ends);
    if (!region) return;
    const { model } = this.surface;
    if (model.selection.regions.length === 1 && model.selection.main.isEqual(region)) return;
    model.change((writer) => writer.setSelection(this.interpret(region)));
  }

  /** Reads it even if it has not moved, as a click on the main caret must drop the others. */
  reread(): void {
    this.known = null;
    this.read();
  }

  /** Takes the present state for known, as after the DOM has changed under it. */
  ignore(): void {
    this.known = this.getEnds();
  }

  /** An equivalent selection is left alone, as it knows which side of a wrap it is on. */
  write(hasDomChanged: boolean): void {
    const selection = getSelection();
    const { main } = this.surface.model.selection;
    const current = this.getEnds();
    const wanted = this.getWanted();
    const isEquivalent = !hasDomChanged && current && this.toRegion(current)?.isEqual(main) && !this.isFake;
    if (!selection || !wanted) return;
    const [anchor, focus] = wanted;
    if (main.empty && main.affinity === 'upstream') {
      const before = this.surface.toDom(main.head.getShiftedBy(main.head.isAtStart ? 0 : -1));
      selection.collapse(before.node, before.offset);
      selection.modify('move', 'forward', 'lineboundary');
    } else if (!isEquivalent || main.options.affinity) {
      selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
    }
    this.ignore();
  }

  private get isFake(): boolean {
    return this.surface.view.document.selection.isFake;
  }

  private getWanted(): Ends | null {
    const { renderer, view, fakeSelection } = this.surface;
    const { anchor, focus } = view.document.selection;
    if (this.isFake) {
      return [
        { node: fakeSelection, offset: 0 },
        { node: fakeSelection, offset: fakeSelection.childNodes.length },
      ];
    }
    return anchor && focus && [renderer.toDom(anchor), renderer.toDom(focus)];
  }

  private getEnds(): Ends | null {
    const selection = getSelection();
    if (!selection?.anchorNode || !selection.focusNode || !this.surface.dom.contains(selection.anchorNode))
      return null;
    return [
      { node: selection.anchorNode, offset: selection.anchorOffset },
      { node: selection.focusNode, offset: selection.focusOffset },
    ];
  }

  private toRegion(ends: Ends): Region | null {
    if (ends.some(({ node }) => this.surface.fakeSelection.contains(node))) return null;
    const [anchor, head] = ends.map((end) => this.surface.toModel(end));
    return anchor && head ? new Region(anchor, head) : null;
  }
}

function areSame(a: Ends, b: Ends): boolean {
  return a.every(({ node, offset }, index) => b[index]?.node === node && b[index].offset === offset);
}
