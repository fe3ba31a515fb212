import { describe, expect, it } from 'vitest';
import { EditingView } from '../../../shared/conversion/editing-view.ts';
import { ModelPosition, ModelRange, writeHtml, type Editor } from '../../../shared/index.ts';
import type { ViewParent } from '../../../shared/view/node.ts';
import { bullets, editorWith, paragraphs as p } from '../support/editing.ts';

function viewOf({ model, conversion }: Editor) {
  const view = new EditingView(model, conversion.editing);
  const update = () => view.update({ ranges: [model.selection.main.range], pixelsPerWeight: 1 });
  update();
  return { view, update, root: view.document.root };
}

describe('the screen’s view', () => {
  it('converts only the block that changed', () => {
    const editor = editorWith(p('a', 'b[]', 'c'));
    const { root, update } = viewOf(editor);
    const before = [...root.children];
    editor.execute('input', 'x');
    update();
    expect(root.children.map((child, index) => child === before[index])).toEqual([true, false, true]);
  });

  it('stands spacers for far blocks, at any depth, and maps positions past them', () => {
    const editor = editorWith(
      bullets(...Array.from({ length: 2000 }, (_, index) => (index === 900 ? 'here[]' : 'some text'))),
    );
    const { view } = viewOf(editor);
    const { head } = editor.model.selection.main;
    expect(view.spacers.map((spacer) => view.mapper.toGap(spacer))).toMatchObject([
      { from: 0, to: 899 },
      { from: 902, to: 2000 },
    ]);
    expect(view.mapper.toModelPosition(view.mapper.toViewPosition(head))?.path).toEqual(head.path);
  });

  it('gives a selected object a labelled fake selection', () => {
    const { selection } = viewOf(editorWith('[<imageBlock alt="A cat" src="s"/>]')).view.document;
    expect([selection.isFake, selection.fakeSelectionLabel, selection.getSelectedElement()?.name]).toEqual([
      true,
      'Image: A cat',
      'figure',
    ]);
  });

  it('puts an element of a feature’s choice at each end of a marker', () => {
    const editor = editorWith(p('a[b]c'));
    editor.conversion.for('editingDowncast').markerToElement({
      model: 'note',
      view: (_, edge, { writer }) => writer.createEmptyElement('wbr', { title: edge }),
    });
    editor.model.change((writer) => writer.addMarker('note:1', { range: editor.model.selection.main.range }));
    expect(writeHtml(viewOf(editor).root)).toContain('a<wbr title="start">b<wbr title="end">c');
  });

  it('shows a marker as a highlight, where data has its two ends', () => {
    const editor = editorWith(p('a<b>bc</b>[]'));
    const { model, conversion } = editor;
    const at = (offset: number) => new ModelPosition(model.root, [0, offset]);
    model.change((writer) => writer.addMarker('comment:k', { range: new ModelRange(at(0), at(2)) }));
    const mark = (text: string) => `<span data-comment="k" class="comment">${text}</span>`;
    expect(writeHtml(viewOf(editor).root)).toContain(`${mark('a')}<strong>${mark('b')}c</strong>`);
    const names = (view: ViewParent): string[] =>
      view.children.flatMap((child) => (child.is('element') ? [child.name, ...names(child)] : []));
    expect(names(conversion.childrenToView(model.root, model.markers))).toEqual([
      'p',
      'comment-start',
      'strong',
      'comment-end',
    ]);
  });
});
