import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ViewPosition } from '../../../shared/view/position.ts';
import { ViewRange } from '../../../shared/view/range.ts';
import { ViewWriter } from '../../../shared/view/writer.ts';

const writer = new ViewWriter();
const tag = (name, priority?, attributes?) => writer.createAttributeElement(name, attributes, { priority });
const paragraph = (text) => writer.createContainerElement('p', undefined, [writer.createText(text)]);
const show = (parent) =>
  parent.children
    .map((node) => (node.is('$text') ? `'${node.data}'` : `<${node.getIdentity()}>${show(node)}</>`))
    .join('');
const textsOf = (node) => (node.is('$text') ? [node] : node.children.flatMap(textsOf));

function positionAt(root, offset) {
  let rest = offset;
  for (const text of textsOf(root)) {
    if (rest <= text.data.length) return new ViewPosition(text, rest);
    rest -= text.data.length;
  }
  return ViewPosition.at(root, 'end');
}
const rangeOf = (root, from, to) => new ViewRange(positionAt(root, from), positionAt(root, to));

describe('ViewWriter', () => {
  it('nests by priority, whichever is applied first', () => {
    const block = paragraph('abcd');
    writer.wrap(rangeOf(block, 1, 3), tag('b'));
    writer.wrap(rangeOf(block, 0, 2), tag('a', 5));
    expect(show(block)).toBe("<a>'a'<b>'b'</></><b>'c'</>'d'");
  });

  it('joins spans whose styles agree, and takes them apart again', () => {
    const block = paragraph('ab');
    writer.wrap(ViewRange.in(block), tag('span', 7, { style: 'color:red' }));
    writer.wrap(ViewRange.in(block), tag('span', 7, { class: 'k' }));
    expect(show(block)).toBe(`<span class="k" style="color:red;">'ab'</>`);
    writer.unwrap(ViewRange.in(block), tag('span', 7, { style: 'color: red' }));
    expect(show(block)).toBe(`<span class="k">'ab'</>`);
  });

  it('keeps elements with different ids apart', () => {
    const block = writer.createContainerElement('p');
    for (const id of ['x', 'x', 'y'])
      writer.append(block, writer.createText(id), [writer.createAttributeElement('mark', {}, { id })]);
    expect(show(block)).toBe("<mark>'xx'</><mark>'y'</>");
  });

  it('inserts outside formatting and heals it on removal', () => {
    const block = paragraph('ab');
    writer.wrap(ViewRange.in(block), tag('i'));
    const inserted = writer.insert(positionAt(block, 1), writer.createEmptyElement('br'));
    expect(show(block)).toBe("<i>'a'</><br></><i>'b'</>");
    expect(show(writer.remove(inserted))).toBe('<br></>');
    expect(show(block)).toBe("<i>'ab'</>");
  });

  it('breaks and merges at a position', () => {
    const block = paragraph('ab');
    writer.wrap(ViewRange.in(block), tag('i'));
    const between = writer.breakAttributes(positionAt(block, 1));
    expect([between.parent, between.offset, block.childCount]).toEqual([block, 1, 2]);
    expect(writer.mergeAttributes(between).isEqual(positionAt(block, 1))).toBe(true);
  });

  it('gives a caret an empty wrapper inside the formatting around it', () => {
    const block = paragraph('ab');
    writer.wrap(ViewRange.in(block), tag('b'));
    const caret = writer.wrap(rangeOf(block, 1, 1), tag('u')).start;
    expect(show(block)).toBe("<b>'a'<u></>'b'</>");
    expect(caret.parent.is('element', 'u')).toBe(true);
  });

  it('refuses ranges across containers and children of leaves', () => {
    const across = new ViewRange(positionAt(paragraph('a'), 0), positionAt(paragraph('b'), 1));
    expect(() => writer.wrap(across, tag('b'))).toThrow('view-range-crosses-container');
    expect(() => writer.append(writer.createUIElement('i'), writer.createText('a'))).toThrow(
      'view-element-takes-no-children',
    );
  });

  it('gives the same tree for any wrapping and unwrapping as for appending the result', () => {
    const tags = [tag('a', 5), tag('b'), tag('i'), tag('code', 20)];
    const step = fc.tuple(fc.nat(7), fc.integer({ min: 1, max: 8 }), fc.nat(3), fc.boolean());
    const property = fc.property(fc.array(step), (steps) => {
      const block = paragraph('abcdefgh');
      const formats = [...'abcdefgh'].map(() => new Set());
      for (const [from, length, index, wraps] of steps) {
        const to = Math.min(8, from + length);
        writer[wraps ? 'wrap' : 'unwrap'](rangeOf(block, from, to), tags[index]);
        for (const format of formats.slice(from, to)) format[wraps ? 'add' : 'delete'](tags[index]);
      }
      const expected = writer.createContainerElement('p');
      formats.forEach((format, index) =>
        writer.append(expected, writer.createText('abcdefgh'[index]), [...format]),
      );
      expect(show(block)).toBe(show(expected));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
