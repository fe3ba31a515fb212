// Carries the caret and the scroll position between the page and the source view.
import { bisectItems } from '../../../shared/bisect.ts';
import { countBefore, textBlocksOf } from '../../../shared/editing/text-blocks.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { Model } from '../../../shared/model/model.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import type { Session } from '../../session/session.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { counterpartOf, Words } from './counterpart.ts';

/** Where the user is in the source text. */
export interface SourceViewpoint {
  readonly caret: number;
  /** The offset that is to stay where it is on screen: the caret if it is in sight. */
  readonly anchor: number;
  /** How far below the view's top edge the anchor's line starts. */
  readonly depth: number;
}

export function viewpointOfPage(
  { editor: { model }, view, scroller }: ShownPage,
  source: string,
): SourceViewpoint {
  const mapping = new Mapping(model, source);
  const { top, height } = scroller.getBoundingClientRect();
  const { head } = model.selection.main;
  const depthOf = (position: ModelPosition): number => (view.rectAt(position)?.top ?? -Infinity) - top;
  const inSight = [head, ...view.visibleBlocks().map((block) => ModelPosition.at(block))].find(
    (position) => depthOf(position) >= 0 && depthOf(position) < height,
  );
  const caret = mapping.toSource(head);
  if (!inSight) return { caret, anchor: caret, depth: height / 2 };
  const anchor = inSight === head ? caret : mapping.toSource(inSight);
  return { caret, anchor, depth: depthOf(inSight) };
}

/** Sets where the page will show. With `movesCaret` false it keeps its selection. */
export function leadPageTo(
  session: Session,
  viewpoint: SourceViewpoint,
  source: string,
  movesCaret: boolean,
): void {
  const { model } = session.editor;
  const mapping = new Mapping(model, source);
  const caret = mapping.toPage(viewpoint.caret);
  const anchor = viewpoint.anchor === viewpoint.caret ? caret : mapping.toPage(viewpoint.anchor);
  if (caret && movesCaret) model.change((writer) => writer.setSelection(caret));
  session.place = { top: anchor ? [...anchor.path] : [], offset: viewpoint.depth };
}

class Mapping {
  private readonly blocks: readonly ModelElement[];
  /** Where each block starts in the page's text. */
  private readonly starts: number[] = [];
  private readonly page: Words;
  private readonly source: Words;

  constructor(model: Model, source: string) {
    let text = '';
    this.blocks = textBlocksOf(model);
    for (const block of this.blocks) {
      this.starts.push(text.length);
      text += `${block.getFlatText()}\n`;
    }
    [this.page, this.source] = [new Words(text), new Words(source)];
  }

  toSource(position: ModelPosition): number {
    const before = countBefore(this.blocks, position);
    const offset =
      this.blocks[before - 1] === position.parent
        ? (this.starts[before - 1] ?? 0) + position.offset
        : (this.starts[before] ?? this.page.text.length) - 1;
    return counterpartOf(this.page, offset, this.source);
  }

  /** Undefined in a document without text. */
  toPage(sourceOffset: number): ModelPosition | undefined {
    const offset = counterpartOf(this.source, sourceOffset, this.page);
    const index = bisectItems(this.starts, (start) => start > offset) - 1;
    const block = this.blocks[index];
    return block && ModelPosition.at(block, offset - (this.starts[index] ?? 0));
  }
}
