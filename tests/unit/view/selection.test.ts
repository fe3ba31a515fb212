import { describe, expect, it, vi } from 'vitest';
import { ViewAttributeElement } from '../../../shared/view/attribute-element.ts';
import { ViewDocument } from '../../../shared/view/document.ts';
import { ViewContainerElement, ViewEmptyElement } from '../../../shared/view/element.ts';
import { ViewText } from '../../../shared/view/node.ts';
import { ViewPosition } from '../../../shared/view/position.ts';
import { ViewRange } from '../../../shared/view/range.ts';
import { ViewSelection } from '../../../shared/view/selection.ts';

function setUp() {
  const [text, boldText, image] = [new ViewText('plain'), new ViewText('bold'), new ViewEmptyElement('img')];
  const bold = new ViewAttributeElement('b');
  bold.appendChild(boldText);
  const block = new ViewContainerElement('p', undefined, [text, image, bold]);
  const document = new ViewDocument();
  document.root.appendChild(block);
  const span = (from, to) => new ViewRange(new ViewPosition(text, from), new ViewPosition(text, to));
  return { document, block, text, image, bold, boldText, span };
}

describe('ViewSelection', () => {
  it('is set in, on, before, after and at the end of a node', () => {
    const { block, image } = setUp();
    const offsets = (node, place) => {
      const { anchor, focus } = new ViewSelection(node, place);
      return [anchor.offset, focus.offset];
    };
    expect([offsets(block, 'in'), offsets(block, 'end'), offsets(block, 1)]).toEqual([
      [0, 3],
      [3, 3],
      [1, 1],
    ]);
    expect([offsets(image, 'on'), offsets(image, 'before'), offsets(image, 'after')]).toEqual([
      [1, 2],
      [1, 1],
      [2, 2],
    ]);
  });

  it('takes its direction from the last range given, and first and last from document order', () => {
    const { span } = setUp();
    const selection = new ViewSelection([span(3, 5), span(0, 1)], { backward: true });
    expect([selection.anchor.offset, selection.focus.offset, selection.isBackward]).toEqual([1, 0, true]);
    expect([selection.getFirstPosition().offset, selection.getLastPosition().offset]).toEqual([0, 5]);
    expect(new ViewSelection(span(2, 2), { backward: true }).isBackward).toBe(false);
  });

  it('refuses intersecting ranges and stays as it was', () => {
    const { span } = setUp();
    const selection = new ViewSelection([span(0, 2), span(2, 3)]);
    expect(() => selection.setTo([span(0, 3), span(4, 5), span(2, 4)])).toThrow(
      'view-selection-range-intersects',
    );
    expect(selection.rangeCount).toBe(2);
  });

  it('turns round when the focus passes the anchor', () => {
    const { text, span } = setUp();
    const selection = new ViewSelection(span(2, 4));
    selection.setFocus(text, 0);
    expect(selection.isEqual(new ViewSelection(span(0, 2), { backward: true }))).toBe(true);
    expect(() => new ViewSelection().setFocus(text, 0)).toThrow('view-selection-empty');
  });

  it('finds the selected element, also from the edge of a text', () => {
    const { block, text, image } = setUp();
    const range = new ViewRange(ViewPosition.at(text, 'end'), ViewPosition.after(image));
    expect(new ViewSelection(range).getSelectedElement()).toBe(image);
    expect(new ViewSelection(block, 'in').getSelectedElement()).toBeNull();
  });

  it('is similar but not equal across the edges of formatting', () => {
    const { bold, boldText } = setUp();
    const [outside, inside] = [new ViewSelection(bold, 'on'), new ViewSelection(boldText, 'in')];
    expect([outside.isSimilar(inside), outside.isEqual(inside)]).toEqual([true, false]);
  });

  it("lets only the writer change the document's selection, which can be fake", () => {
    const { document, image } = setUp();
    const listener = vi.fn();
    document.selection.onChange(listener);
    document.change((writer) => writer.setSelection(image, 'on', { fake: true, label: 'A picture' }));
    expect(listener).toHaveBeenCalledOnce();
    expect(document.selection).not.toHaveProperty('setTo');
    expect(document.selection.editableElement).toBe(document.root);
    expect(new ViewSelection(document.selection).fakeSelectionLabel).toBe('A picture');
    expect(document.selection.isEqual(new ViewSelection(image, 'on'))).toBe(false);
  });
});
