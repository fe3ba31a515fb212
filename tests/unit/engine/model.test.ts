import { describe, expect, it } from 'vitest';
import {
  ModelDocumentFragment,
  ModelElement,
  ModelPosition,
  ModelRange,
  ModelText,
  type ModelWriter,
} from '../../../shared/index.ts';
import { bullets, contentOf, editorWith, expand, paragraphs as p } from '../support/editing.ts';
import { getData, parse } from '../support/notation.ts';

function setUp(notation: string) {
  const editor = editorWith(notation);
  const { model } = editor;
  const at = (...path: number[]) => new ModelPosition(model.root, path);
  const element = (...path: number[]) => model.root.getNodeByPath(path) as ModelElement;
  return { editor, model, at, element };
}

describe('nodes', () => {
  const { element, model } = setUp(p('ab<b>cd</b><br/>e') + bullets('f'));
  const [plain, bold, softBreak] = element(0).getChildren();

  it('know their place', () => {
    expect([bold.index, bold.startOffset, bold.endOffset, softBreak.getPath()]).toEqual([1, 2, 4, [0, 4]]);
    expect([bold.previousSibling, bold.nextSibling, plain.previousSibling]).toEqual([plain, softBreak, null]);
    expect(
      element(1, 0, 0)
        .getAncestors()
        .map(({ name }) => name),
    ).toEqual(['$root', 'list', 'listItem']);
    expect(bold.getCommonAncestor(element(1, 0))).toBe(model.root);
    expect(element(0).getCommonAncestor(bold, { includeSelf: true })).toBe(element(0));
    expect([plain.isBefore(bold), element(0).isBefore(plain), element(1).isAfter(bold)]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('tell their type and attributes', () => {
    expect([
      bold.is('$text'),
      bold.is('element'),
      softBreak.is('element', 'softBreak'),
      model.root.is('rootElement'),
    ]).toEqual([true, false, true, true]);
    expect([...bold.getAttributes()]).toEqual([['bold', true]]);
    expect(bold.hasAttribute('toString')).toBe(false);
  });

  it('go through JSON, and come back detached', () => {
    const copy = ModelElement.fromJSON(JSON.parse(JSON.stringify(element(0))));
    expect([copy.toJSON(), copy.isAttached(), element(0).isAttached()]).toEqual([
      element(0).toJSON(),
      false,
      true,
    ]);
  });

  it('are found by offset among many siblings', () => {
    const fragment = new ModelDocumentFragment(
      Array.from({ length: 6000 }, (_, index) => (index % 2 ? new ModelElement('x') : new ModelText('abc'))),
    );
    fragment.removeChildren(0, 1000);
    expect([fragment.maxOffset, fragment.offsetToIndex(4003), fragment.getChild(4999)?.startOffset]).toEqual([
      10_000, 2001, 9999,
    ]);
  });

  it('are walked in both directions, with proxies for cut text', () => {
    const range = new ModelRange(ModelPosition.at(element(0), 3), ModelPosition.at(element(1, 0, 0)));
    const names = (direction: 'forward' | 'backward') =>
      [...range.getItems({ direction })].map((item) => (item.is('$textProxy') ? item.data : item.name));
    const [first] = range.getItems();
    expect([first.is('$textProxy') && first.isPartial, element(0).getChildStartOffset(bold)]).toEqual([
      true,
      2,
    ]);
    expect(names('forward')).toEqual(['d', 'softBreak', 'e', 'list', 'listItem', 'paragraph']);
    expect(names('backward')).toEqual(['paragraph', 'listItem', 'list', 'e', 'softBreak', 'd']);
  });
});

describe('the writer', () => {
  type Tools = ReturnType<typeof setUp>;
  it.each<[string, string, (writer: ModelWriter, tools: Tools) => unknown, string]>([
    [
      'inserts adjacent texts as one',
      p('[]'),
      (writer, { at }) => writer.insert([new ModelText('a'), new ModelText('b')], at(0, 0)),
      p('ab[]'),
    ],
    [
      'removes across blocks',
      p('[]ab', 'c', 'de'),
      (writer, { at }) => writer.remove(new ModelRange(at(0, 1), at(2, 1))),
      p('[]a', 'e'),
    ],
    [
      'moves the caret with its block',
      p('a[]', 'b'),
      (writer, { at, element }) => writer.move(element(0), at(2)),
      p('b', 'a[]'),
    ],
    [
      'splits up to a limit',
      bullets('[]ab'),
      (writer, { at, model }) => writer.split(at(0, 0, 0, 1), model.root),
      bullets('[]a') + bullets('b'),
    ],
    ['merges', p('a', 'b[]'), (writer, { at }) => writer.merge(at(1)), p('ab[]')],
    [
      'wraps',
      p('a[]'),
      (writer, { element }) => writer.wrap(element(0), 'blockQuote'),
      `<quote>${p('a[]')}</quote>`,
    ],
    ['unwraps', `<quote>${p('a[]')}</quote>`, (writer, { element }) => writer.unwrap(element(0)), p('a[]')],
    ['renames', p('a[]'), (writer, { element }) => writer.rename(element(0), 'heading1'), '<h1>a[]</h1>'],
    [
      'sets an attribute on part of a text',
      p('[]abc'),
      (writer, { at }) => writer.setAttribute('bold', true, new ModelRange(at(0, 1), at(0, 2))),
      p('[]a<b>b</b>c'),
    ],
    [
      'stores no default value',
      '<p indent="1">[]</p>',
      (writer, { element }) => writer.setAttribute('indent', 0, element(0)),
      p('[]'),
    ],
  ])('%s', (_, before, change, after) => {
    const tools = setUp(before);
    tools.model.change((writer) => change(writer, tools));
    expect(contentOf(tools.editor)).toBe(expand(after));
    tools.model.undo();
    expect(contentOf(tools.editor)).toBe(expand(before));
  });

  it('gives a fragment’s markers to the document', () => {
    const { model, at } = setUp(p('a[]'));
    const { fragment, ranges } = parse(expand(p('b[c]')));
    fragment.markers.set('m:1', ModelRange.fromJSON(ranges[0], fragment));
    model.change((writer) => writer.insert(fragment, at(1)));
    expect(model.markers.toJSON()).toEqual([{ name: 'm:1', start: [1, 1], end: [1, 2] }]);
  });
});

describe('what follows changes', () => {
  it('a live position leans to its side, and knows when its content is gone', () => {
    const { model, at } = setUp(p('abc[]'));
    const [left, right] = [
      model.createLivePosition(at(0, 1), 'left'),
      model.createLivePosition(at(0, 1), 'right'),
    ];
    model.change((writer) => writer.insertText('x', undefined, at(0, 1)));
    expect([left.toPosition().path, right.toPosition().path, left.deleted]).toEqual([[0, 1], [0, 2], false]);
    model.change((writer) => writer.remove(new ModelRange(at(0, 0), at(0, 2))));
    expect([left.deleted, right.deleted]).toEqual([true, false]);
  });

  it('a marker does not grow at its edges, and undo puts it back', () => {
    const { model, at } = setUp(p('abcd[]'));
    model.change((writer) => writer.addMarker('m:1', { range: new ModelRange(at(0, 1), at(0, 3)) }));
    model.change((writer) => [3, 1].forEach((offset) => writer.insertText('x', undefined, at(0, offset))));
    model.change((writer) => writer.remove(new ModelRange(at(0, 0), at(0, 3))));
    model.undo();
    expect(model.markers.toJSON()).toMatchObject([{ start: [0, 2], end: [0, 4] }]);
  });
});

describe('misuse', () => {
  it.each<[string, (writer: ModelWriter, tools: ReturnType<typeof setUp>) => unknown]>([
    ['schema-unknown-item', (writer, { at }) => writer.insert(new ModelElement('nothing'), at(0))],
    ['position-out-of-range', (writer, { at }) => writer.insertText('x', undefined, at(0, 9))],
    ['node-attached', (_, { element }) => element(0).setAttribute('indent', 1)],
    ['node-attached', (_, { element }) => element(0).appendChild('x')],
    ['move-into-itself', (writer, { at, element }) => writer.move(element(0), at(0, 1))],
    ['merge-needs-elements', (writer, { at }) => writer.merge(at(0))],
    ['marker-missing', (writer) => writer.removeMarker('m:1')],
    [
      'post-fixer-loop',
      (_, { model, at }) => model.registerPostFixer((writer) => writer.insertText('x', undefined, at(0, 0))),
    ],
  ])('throws %s and leaves the model as it was', (code, misuse) => {
    const tools = setUp(p('a[b]'));
    const { model, at } = tools;
    const before = [getData(model), model.version];
    const change = (writer: ModelWriter) => {
      writer.insertText('new', undefined, at(0, 0));
      misuse(writer, tools);
    };
    expect(() => model.change(change)).toThrow(expect.objectContaining({ name: 'EngineError', code }));
    expect([getData(model), model.version]).toEqual(before);
  });

  it('a writer works only in its block', () => {
    const { model, at } = setUp(p('[]'));
    const writer = model.change((writer) => writer);
    expect(() => writer.insertText('x', undefined, at(0, 0))).toThrow('writer-expired');
  });
});
