// The changes that Word has tracked. Inserted text is text in a wrapper. Deleted text is one object that holds
// what rejecting it brings back, and a tracked paragraph mark is such an object without content.
import type { Feature } from '../../editor.ts';
import type { ViewAttributes } from '../../view/element.ts';
import { TABLE_ROW } from '../table/names.ts';
import { wordValue, type Revision } from '../word/values.ts';
import { contentOf } from './changes.ts';
import { addTrackedChangeCommands } from './commands.ts';
import { TRACKED_CHANGE } from './names.ts';

export const trackedChanges: Feature = {
  name: 'trackedChanges',
  schema(schema) {
    schema.register(TRACKED_CHANGE, {
      inheritAllFrom: '$inlineObject',
      allowAttributes: ['revision', 'xml', 'content'],
    });
    schema.extend('$root', { allowAttributes: 'hasTrackedChanges' });
    schema.extend(TABLE_ROW, { allowAttributes: 'revision' });
  },
  converters(conversion) {
    conversion
      .for('dataDowncast')
      .elementToElement({ model: TRACKED_CHANGE, view: (_, { writer }) => writer.createDocumentFragment() });
    conversion
      .for('editingDowncast')
      .elementToElement({
        model: TRACKED_CHANGE,
        view(change, { writer }) {
          const revision = wordValue(change, 'revision');
          const text =
            contentOf(change)
              ?.map((node) => ('data' in node ? node.data : node.attributes?.kind === 'mark' ? '' : '□'))
              .join('') ?? '¶';
          const view = writer.createRawElement(
            revision?.kind === 'insertion' ? 'ins' : 'del',
            revision && shownAs(revision),
            { kind: 'text', source: text },
          );
          view.setCustomProperty('label', `${revision ? describeRevision(revision) : ''}: ${text}`);
          return view;
        },
      })
      .attributeToElement({
        model: 'wordWrappers',
        view(_, { writer }, node) {
          const revision = wordValue(node, 'wordWrappers')?.findLast((wrapper) => wrapper.revision)?.revision;
          return revision ? writer.createAttributeElement('ins', shownAs(revision), { priority: 6 }) : [];
        },
      })
      .attributeToAttribute({
        model: { name: TABLE_ROW, key: 'revision' },
        view(_, view, __, row) {
          const revision = wordValue(row, 'revision');
          for (const [key, value] of Object.entries(revision ? shownAs(revision) : {}))
            view.setAttribute(key, String(value));
        },
      });
  },
  editing: addTrackedChangeCommands,
};

const AUTHOR_COLORS = 6;

function shownAs(revision: Revision): ViewAttributes {
  const hash = Array.from(revision.author).reduce((sum, character) => sum + character.charCodeAt(0), 0);
  return {
    class: 'tracked',
    title: describeRevision(revision),
    'data-change': revision.kind,
    'data-author': revision.author,
    'data-color': String(hash % AUTHOR_COLORS),
  };
}

export function describeRevision({ kind, move, author, date }: Revision): string {
  const verbs =
    move === undefined
      ? { insertion: 'Inserted', deletion: 'Deleted' }
      : { insertion: 'Moved here', deletion: 'Moved away' };
  return `${verbs[kind]}${author && ` by ${author}`}${date && ` on ${date.slice(0, 'yyyy-mm-dd'.length)}`}`;
}
