import { describe, expect, it } from 'vitest';
import { replaceDocument } from '../../../shared/editing/replace-document.ts';
import { deleteContent, getSelectedContent, insertContent, modifySelection } from '../../../shared/index.ts';
import { bullets, code, contentOf, editorWith, expand, paragraphs as p, table } from '../support/editing.ts';
import { parse, stringify } from '../support/notation.ts';
import { createRandomEditor } from '../support/random-edits.ts';
import { createRandom } from '../support/random.ts';

describe('insertContent', () => {
  it.each([
    ['merges the first and last blocks', p('a[]b'), p('1', '2', '3'), p('a1', '2', '3[]b')],
    ['splits for an object, and selects it', p('a[]b'), '<hr/>', `${p('a')}[<hr/>]${p('b')}`],
    ['replaces an empty paragraph', p('[]'), '<h1>1</h1>', '<h1>1[]</h1>'],
    ['puts loose text in a paragraph', '[<hr/>]', '1', p('1[]')],
    ['unwraps what is not allowed', p('a[]'), '<unknown>1</unknown>', p('a1[]')],
    ['filters attributes', code('a[]'), '<b>1</b>', code('a1[]')],
    ['stays within its limit', table(['a[]b']), '<footnote><p>1</p></footnote>', table(['a1[]b'])],
  ])('%s', (_, before, content, after) => {
    const editor = editorWith(before);
    const { model } = editor;
    model.change((writer) =>
      writer.setSelection(
        insertContent(writer, parse(expand(content)).fragment, model.selection.main.range).selection,
      ),
    );
    expect(contentOf(editor)).toBe(expand(after));
  });

  it('inserts a run of blocks by one operation, and gives the affected range', () => {
    const { model } = editorWith(p('a[]'));
    const types: string[] = [];
    model.onOperation((operation) => types.push(operation.toJSON().type));
    const { affectedRange } = model.change((writer) =>
      insertContent(writer, parse(expand('<hr/>'.repeat(50))).fragment, model.selection.main.range),
    );
    expect([types, affectedRange.toJSON()]).toEqual([['insert'], { start: [1], end: [51] }]);
  });
});

describe('the other algorithms', () => {
  it('deleteContent joins across depths, unless told not to', () => {
    const results = [{}, { leaveUnmerged: true }].map((options) => {
      const editor = editorWith(p('a[b') + bullets('c]d', 'e'));
      editor.model.change((writer) =>
        writer.setSelection(deleteContent(writer, editor.model.selection.main.range, options)),
      );
      return contentOf(editor);
    });
    expect(results).toEqual([p('a[]d') + bullets('e'), p('a[]') + bullets('d', 'e')].map(expand));
  });

  it('getSelectedContent keeps the elements that it cuts', () => {
    const { model } = editorWith(bullets('a[b', 'c]d'));
    expect(stringify(getSelectedContent(model, model.selection.main.range))).toBe(expand(bullets('b', 'c')));
  });

  it.each([
    [p('[]👍🏽a'), {}, p('[👍🏽]a')],
    [p('one two[]'), { direction: 'backward', unit: 'word' }, p('one [two]')],
    [`${p('a[]')}<hr/>`, {}, `${p('a[')}<hr/>]`],
    [table(['a[]', 'b']), {}, table(['a[]', 'b'])],
  ] as const)('modifySelection on %s', (before, options, after) => {
    const { model, schema } = editorWith(before);
    expect(stringify(model.root, [modifySelection(schema, model.selection.main, options).range])).toBe(
      expand(after),
    );
  });
});

describe('replaceDocument', () => {
  it('leaves the caret in text that stays', () => {
    const editor = editorWith(p('gone', 'one t[]wo three'));
    editor.model.change((writer) =>
      replaceDocument(writer, editorWith(p('new', 'gone', 'first two <b>three</b>')).model.toSnapshot()),
    );
    expect(contentOf(editor)).toBe(expand(p('new', 'gone', 'first t[]wo <b>three</b>')));
  });

  it('turns any document into any other', () => {
    for (let seed = 0; seed < 200; seed++) {
      const [{ model }, wanted] = [seed, seed + 1].map((one) => createRandomEditor(createRandom(one)));
      model.change((writer) => replaceDocument(writer, wanted.model.toSnapshot()));
      expect(model.toSnapshot(), `seed ${seed}`).toEqual(wanted.model.toSnapshot());
    }
  });
});
