import type { UpcastElementConverter } from '../../conversion/upcast-run.ts';
import type { Feature } from '../../editor.ts';
import { isText, textOf } from '../../values.ts';
import { ViewElement } from '../../view/element.ts';
import { convertBlocks } from '../paragraph/index.ts';
import { addFootnoteCommands } from './commands.ts';
import { FOOTNOTE, FOOTNOTE_REFERENCE } from './names.ts';

const NOTE_ID = 'data-footnote';

export const footnote: Feature = {
  name: 'footnote',
  schema(schema) {
    schema.register(FOOTNOTE, {
      isLimit: true,
      isSelectable: true,
      allowIn: '$root',
      allowContentOf: '$container',
      allowAttributes: 'noteId',
    });
    schema.register(FOOTNOTE_REFERENCE, { inheritAllFrom: '$inlineObject', allowAttributes: 'noteId' });
    schema.setAttributeProperties('noteId', { values: isText });
  },
  converters(conversion) {
    conversion
      .for('upcast')
      .add(upcastAs(FOOTNOTE), { name: 'aside' })
      .add(upcastAs(FOOTNOTE_REFERENCE), { name: 'sup' });
    conversion
      .for('downcast')
      .elementToElement({
        model: FOOTNOTE,
        view(note, { writer }) {
          const id = textOf(note.getAttribute('noteId')) ?? '';
          const attributes = { class: 'footnote', id: `fn-${id}`, role: 'doc-footnote', [NOTE_ID]: id };
          return writer.createContainerElement('aside', attributes);
        },
      })
      .elementToElement({
        model: FOOTNOTE_REFERENCE,
        view(reference, { writer, pipeline }) {
          const id = textOf(reference.getAttribute('noteId')) ?? '';
          const attributes = { class: 'footnote-reference', [NOTE_ID]: id };
          if (pipeline === 'data') {
            const anchor = new ViewElement('a', { href: `#fn-${id}`, role: 'doc-noteref' }, [
              writer.createText(id),
            ]);
            return new ViewElement('sup', attributes, [anchor]);
          }
          const view = writer.createRawElement('sup', attributes, { kind: 'text', source: id });
          view.setCustomProperty('label', `Footnote ${id}`);
          return view;
        },
      });
  },
  editing: addFootnoteCommands,
};

function upcastAs(name: typeof FOOTNOTE | typeof FOOTNOTE_REFERENCE): UpcastElementConverter {
  return (element, api) => {
    const noteId = element.getAttribute(NOTE_ID);
    if (noteId === undefined || !api.builder.canPlace(name)) return false;
    for (const attributes of [NOTE_ID, 'id', 'role']) api.consumable.consume(element, { attributes });
    for (const classes of ['footnote', 'footnote-reference']) api.consumable.consume(element, { classes });
    return api.convertElement(element, name, { noteId }, () => {
      if (name === FOOTNOTE) convertBlocks(element, api);
    });
  };
}
