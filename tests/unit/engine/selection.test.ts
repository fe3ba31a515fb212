import { describe, expect, it, vi } from 'vitest';
import {
  createEditor,
  ModelPosition,
  ModelRange,
  Region,
  RegionSet,
  Row,
  RowSelection,
  wordAt,
} from '../../../shared/index.ts';
import { InsertOperation } from '../../../shared/model/operations/content.ts';
import { contentOf, editorWith, expand, paragraphs as p, table } from '../support/editing.ts';
import { stringify } from '../support/notation.ts';

describe('a region set', () => {
  const { root } = editorWith(p('0123456789')).model;
  const region = (anchor: number, head = anchor) =>
    new Region(new ModelPosition(root, [0, anchor]), new ModelPosition(root, [0, head]));
  const setOf = (...pairs: number[][]) => new RegionSet(pairs.map(([anchor, head]) => region(anchor, head)));
  const show = (set: RegionSet) => set.regions.map(({ anchor, head }) => [anchor.offset, head.offset]);

  it.each([
    [
      'keeps touching ranges apart',
      [
        [3, 5],
        [1, 3],
      ],
      [
        [1, 3],
        [3, 5],
      ],
    ],
    [
      'merges ranges that overlap, in the newer direction',
      [
        [1, 4],
        [6, 3],
      ],
      [[6, 1]],
    ],
    ['absorbs a caret that touches', [[1, 3], [3]], [[1, 3]]],
    ['makes two carets one', [[2], [2]], [[2, 2]]],
    [
      'merges a range with all that it covers',
      [[1], [2, 3], [5], [8], [0, 6]],
      [
        [0, 6],
        [8, 8],
      ],
    ],
  ])('%s', (_, added, result) => {
    const set = new RegionSet();
    for (const [anchor, head] of added) set.add(region(anchor, head));
    expect(show(set)).toEqual(result);
  });

  it('lets the earlier start win when adding without merging', () => {
    const set = setOf([2, 5]);
    set.addDistinct(region(4, 7));
    expect(show(set)).toEqual([[2, 5]]);
    set.addDistinct(region(1, 3));
    expect(show(set)).toEqual([[1, 3]]);
  });

  it('finds, deletes and collapses', () => {
    const set = setOf([0, 1], [3, 4], [6, 7], [9, 8]);
    expect(set.regionsInRange(region(4, 6).range)).toHaveLength(2);
    set.deleteRange(region(1, 4).range);
    expect(show(set)).toEqual([
      [0, 1],
      [6, 7],
      [9, 8],
    ]);
    set.collapse();
    expect(show(set)).toEqual([[8, 8]]);
  });

  it('maps with a side and a drift', () => {
    const insertions = [6, 4, 2].map((offset) => new InsertOperation([0, offset], [{ data: 'x' }]));
    expect(show(setOf([2, 4], [6]).map(insertions))).toEqual([
      [3, 5],
      [9, 9],
    ]);
    expect(show(setOf([2, 4], [6]).map(insertions, { side: 'left', drift: 'inside' }))).toEqual([
      [2, 6],
      [8, 8],
    ]);
  });
});

describe('the selection', () => {
  it.each([
    ['a caret between blocks goes into text', `${p('a')}[]${p('b')}`, p('a[]', 'b')],
    ['a caret at an object selects it', '[]<hr/>', '[<hr/>]'],
    ['ends between blocks move inward', `[${p('a', 'b')}]`, p('[a', 'b]')],
    ['a range into a table takes it whole', p('[a') + table(['b]', 'c']), `${p('[a')}${table(['b', 'c'])}]`],
    [
      'ranges that grow together are joined',
      p('[a') + table(['b]', '[c']) + p('d]'),
      p('[a') + table(['b', 'c']) + p('d]'),
    ],
  ])('%s', (_, given, fixed) => expect(contentOf(editorWith(given))).toBe(expand(fixed)));

  it('starts beside a first object, not on it', () => {
    const editor = createEditor('html', {
      root: { name: '$root', children: [{ name: 'horizontalLine' }] },
      markers: [],
    });
    editor.execute('input', 'a');
    editor.execute('undo');
    editor.execute('input', 'b');
    expect(contentOf(editor)).toBe(expand(`${p('b[]')}<hr/>`));
  });

  it('tells listeners of a change, and only then', () => {
    const { model } = editorWith(p('[]a'));
    const listener = vi.fn();
    model.onChange(listener);
    for (const offset of [0, 1, 1])
      model.change((writer) => writer.setSelection(new ModelPosition(model.root, [0, offset])));
    expect(listener).toHaveBeenCalledOnce();
  });

  it('finds the word at a position', () => {
    const { model } = editorWith(p('it’s<b>so</b>, yes'));
    expect([5, 6, 7].map((offset) => wordAt(new ModelPosition(model.root, [0, offset]))?.toJSON())).toEqual([
      { start: [0, 0], end: [0, 6] },
      { start: [0, 0], end: [0, 6] },
      undefined,
    ]);
  });
});

describe('char, line and block selections', () => {
  const { model, schema } = editorWith(p('a😀cd<br/>e', 'fghi'));
  const [first, second, third] = Row.at(schema, ModelPosition.at(model.root)).through(
    Row.at(schema, ModelRange.in(model.root).end),
  );
  const select = (kind: RowSelection['kind']) =>
    new RowSelection(kind, { row: third, column: 1 }).extendTo({ row: first, column: 2 });

  it.each([
    [
      'char',
      [
        [2, Infinity],
        [0, Infinity],
        [0, 1],
      ],
      p('a😀[cd<br/>e', 'fg]hi'),
    ],
    [
      'line',
      [
        [0, Infinity],
        [0, Infinity],
        [0, Infinity],
      ],
      p('[a😀cd<br/>e', 'fghi]'),
    ],
    [
      'block',
      [
        [1, 2],
        [1, 2],
        [1, 2],
      ],
      p('a[😀c]d<br/>e[]', 'f[gh]i'),
    ],
  ] as const)('%s', (kind, spans, shown) => {
    const selection = select(kind);
    expect(selection.rowBounds()).toEqual([first, third]);
    expect([first, second, third].map((row) => selection.rowSpan(row))).toEqual(spans);
    expect(stringify(model.root, selection.toRegionSet().getRanges())).toBe(expand(shown));
  });
});
