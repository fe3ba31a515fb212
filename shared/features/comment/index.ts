import type { Feature } from '../../editor.ts';
import { isJsonObject } from '../../json.ts';
import { addCommentCommands } from './commands.ts';

/** Comments are markers named `comment:<id>`, with `{resolved, entries}` as their data. */
export const comment: Feature = {
  name: 'comment',
  converters(conversion) {
    conversion.for('upcast').dataToMarker({ view: 'comment' });
    conversion.for('dataDowncast').markerToData({ model: 'comment' });
    conversion.for('editingDowncast').markerToHighlight({
      model: 'comment',
      view: ({ name, data }) =>
        isJsonObject(data) && data.resolved === true
          ? null
          : { classes: ['comment'], attributes: { 'data-comment': name.slice('comment:'.length) } },
    });
  },
  editing: addCommentCommands,
};
