import { baseKeymap } from 'prosemirror-commands';
import { history } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { DOMParser, Schema } from 'prosemirror-model';
import { schema as basic } from 'prosemirror-schema-basic';
import { addListNodes } from 'prosemirror-schema-list';
import { EditorState } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import 'prosemirror-view/style/prosemirror.css';

const schema = new Schema({
  nodes: addListNodes(basic.spec.nodes, 'paragraph block*', 'block'),
  marks: basic.spec.marks,
});

globalThis.load = async (mount, html) => {
  const doc = DOMParser.fromSchema(schema).parse(
    new globalThis.DOMParser().parseFromString(html, 'text/html').body,
  );
  const view = new EditorView(
    { mount },
    { state: EditorState.create({ doc, plugins: [history(), keymap(baseKeymap)] }) },
  );
  return () => view.state.doc.textContent;
};
