import { describe, expect, it } from 'vitest';
import { ModelElement, ModelPosition, ModelRange, Schema, SchemaContext } from '../../../shared/index.ts';
import { bullets, code, contentOf, editorWith, expand, paragraphs as p, table } from '../support/editing.ts';
import { stringify } from '../support/notation.ts';

describe('definitions', () => {
  const schema = new Schema();
  schema.register('verse', { inheritAllFrom: 'line', allowAttributes: 'metre' });
  schema.register('line', { inheritAllFrom: '$block', allowAttributes: 'number' });
  schema.register('poem', { allowWhere: '$container', allowChildren: 'verse', isLimit: true });
  schema.register('plate', { inheritTypesFrom: '$blockObject', allowIn: 'poem' });
  schema.extend('$text', { allowAttributes: 'stress' });
  schema.addChildCheck(
    (context) => (context.endsWith('poem') && context.length > 2 ? false : undefined),
    'plate',
  );
  schema.addAttributeCheck((context) => (context.endsWith('line $text') ? false : undefined), 'stress');

  it('inherit in whatever order they are registered', () => {
    expect([
      schema.checkChild('$root', 'verse'),
      schema.checkChild(['$root', 'poem'], 'verse'),
      schema.checkChild(['$root', 'poem'], 'line'),
    ]).toEqual([true, true, false]);
    expect([schema.checkAttribute('verse', 'number'), schema.checkAttribute('line', 'metre')]).toEqual([
      true,
      false,
    ]);
  });

  it('make every object a limit, selectable and content', () => {
    expect([
      schema.isLimit('plate'),
      schema.isSelectable('plate'),
      schema.isContent('plate'),
      schema.isObject('poem'),
    ]).toEqual([true, true, true, false]);
  });

  it('ask callbacks about the context', () => {
    expect([
      schema.checkChild(['$root', 'poem'], 'plate'),
      schema.checkChild(['$root', '$container', 'poem'], 'plate'),
    ]).toEqual([true, false]);
    expect([
      schema.checkAttribute(['verse', '$text'], 'stress'),
      schema.checkAttribute(['line', '$text'], 'stress'),
    ]).toEqual([true, false]);
  });

  it('refuse a second registration and an unknown extension', () => {
    expect(() => schema.register('poem')).toThrow('schema-duplicate-item');
    expect(() => schema.extend('novel', {})).toThrow('schema-unknown-item');
  });
});

describe('a context', () => {
  it('is made from a position, a node, names or another context', () => {
    const { head } = editorWith(bullets('[]')).model.selection.main;
    const names = ['$root', 'list', 'listItem', 'paragraph'];
    for (const from of [
      head,
      head.parent,
      ['$root', 'list', 'listItem', head.parent],
      new SchemaContext(names),
    ]) {
      const context = new SchemaContext(from);
      expect([
        context.getNames(),
        context.last.name,
        context.startsWith('$root list'),
        context.endsWith('list paragraph'),
      ]).toEqual([names, 'paragraph', true, false]);
    }
  });
});

describe('questions about a document', () => {
  const { model, schema } = editorWith(p('a') + code('b') + table(['c', 'd']) + '<hr/>');
  const at = (...path: number[]) => new ModelPosition(model.root, path);
  const element = (...path: number[]) => model.root.getNodeByPath(path) as ModelElement;

  it('finds limits', () => {
    const targets = [
      at(2, 0, 0, 0, 0),
      new ModelRange(at(2, 0, 0, 0, 0), at(2, 0, 1, 0, 0)),
      model.selection,
    ];
    expect(targets.map((target) => schema.getLimitElement(target).name)).toEqual([
      'tableCell',
      'tableRow',
      '$root',
    ]);
  });

  it('finds where a selection, an attribute or a child can be', () => {
    expect(schema.getNearestSelectionRange(at(1), 'forward')?.start.path).toEqual([1, 0, 0]);
    expect(schema.getNearestSelectionRange(at(4))?.getContainedElement()?.name).toBe('horizontalLine');
    expect(
      [...schema.getValidRanges([ModelRange.in(model.root, 0, 2)], 'bold')].map((range) => range.toJSON()),
    ).toEqual([{ start: [0, 0], end: [0, 1] }]);
    expect([
      schema.findAllowedParent(at(1, 0, 0), 'table')?.name,
      schema.findAllowedParent(at(2, 0, 0, 0, 0), 'footnote'),
    ]).toEqual(['$root', null]);
  });

  it('checks merges, wraps, renames and values', () => {
    expect([schema.checkMerge(element(0), element(1, 0)), schema.checkMerge(at(2, 0, 1))]).toEqual([
      true,
      false,
    ]);
    expect(['blockQuote', 'list'].map((name) => schema.checkWrap(ModelRange.on(element(0)), name))).toEqual([
      true,
      false,
    ]);
    expect(['heading1', 'codeLine'].map((name) => schema.checkRename(element(0), name))).toEqual([
      true,
      false,
    ]);
    expect(
      ['center', 'middle'].map((value) => schema.checkAttribute(element(0), 'alignment', value)),
    ).toEqual([true, false]);
    expect(schema.getAttributeValue(element(0), 'indent')).toBe(0);
  });

  it('limits where a marker stands', () => {
    schema.addMarkerCheck((context) => !context.endsWith('codeLine'), 'note');
    expect(() =>
      model.change((writer) => writer.addMarker('note:1', { range: ModelRange.in(element(1, 0)) })),
    ).toThrow('marker-not-allowed');
  });

  it('strips detached nodes of what they may not have', () => {
    const paragraph = new ModelElement(
      'paragraph',
      { indent: 1, colour: 'red' },
      new ModelElement('softBreak', { tex: 'x' }),
    );
    model.change((writer) =>
      schema.removeDisallowedAttributes(writer.createDocumentFragment(paragraph), writer),
    );
    expect(stringify(paragraph.root)).toBe(expand('<p indent="1"><br/></p>'));
  });
});

describe('repairs', () => {
  it('strip attributes that a move made illegal, in descendants too', () => {
    const editor = editorWith(p('<b>a</b>[]'));
    editor.model.change((writer) => {
      const block = editor.model.root.getChildElements()[0];
      writer.rename(block, 'codeLine');
      writer.wrap(block, 'codeBlock');
    });
    expect(contentOf(editor)).toBe(expand(code('a[]')));
  });

  it('give loose text a block, and a list an item', () => {
    const editor = editorWith(bullets('a[]'));
    editor.model.change((writer) => writer.append('b', editor.model.root.getChildElements()[0]));
    expect(contentOf(editor)).toBe(expand(bullets('a[]', 'b')));
  });
});
