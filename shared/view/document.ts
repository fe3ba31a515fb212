import { ViewEditableElement } from './element.ts';
import { ReadonlyViewSelection, ViewSelection } from './selection.ts';
import { ViewWriter } from './writer.ts';

/** What the window shows: one root, and a selection that only the writer of a change block can set. */
export class ViewDocument {
  readonly selection: ReadonlyViewSelection;
  private readonly writer: ViewWriter;

  constructor(readonly root: ViewEditableElement = new ViewEditableElement('div')) {
    const selection = new ViewSelection();
    this.selection = new ReadonlyViewSelection(selection);
    this.writer = new ViewWriter(selection);
  }

  change<Result>(block: (writer: ViewWriter) => Result): Result {
    return block(this.writer);
  }
}
