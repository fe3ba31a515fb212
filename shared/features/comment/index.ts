import type { Feature } from '../../editor.ts';
import { isJsonObject } from '../../json.ts';
import { addCommentCommands } from './commands.ts';
import { COMMENT_GROUP, commentIdOf } from './names.ts';

/** Comments are markers named `comment:<id>`, with `{resolved, entries}` as their data. */
export const comment: Feature = {
  name: 'comment',
  converters(conversion) {
    conversion.for('upcast').dataToMarker({ view: COMMENT_GROUP });
    conversion.for('dataDowncast').markerToData({ model: COMMENT_GROUP });
    conversion.for('editingDowncast').markerToHighlight({
      model: COMMENT_GROUP,
      view: ({ name, data }) =>
        isJsonObject(data) && data.resolved === true
          ? null
          : { classes: ['comment'], attributes: { 'data-comment': commentIdOf(name) } },
    });
  },
  editing: addCommentCommands,
};
