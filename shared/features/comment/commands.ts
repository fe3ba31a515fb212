import type { Editor } from '../../editor.ts';
import { isJsonArray, type JsonObject, type JsonValue } from '../../json.ts';
import type { Marker } from '../../model/markers.ts';
import type { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import type { CommandName } from '../../names.ts';
import { wordAt } from '../../selection/text-units.ts';
import { fieldsOf, textOf } from '../../values.ts';
import { commentMarkerOf, isCommentMarker } from './names.ts';

export function addCommentCommands(editor: Editor): void {
  const { model, schema } = editor;
  const target = (): ModelRange | null => {
    const { main } = model.selection;
    if (![main.from, main.to].every(({ parent }) => schema.holdsText(parent))) return null;
    return main.empty ? wordAt(main.head) : main.range;
  };
  editor.addCommand('addComment', {
    isEnabled: () => target() !== null,
    execute(argument) {
      const range = target();
      const fields = fieldsOf(argument);
      // A name of its own lets a comment travel between documents without meeting another.
      const id = textOf(fields.id) ?? Math.random().toString(36).slice(2, 10);
      const data = { resolved: false, entries: [toEntry(fields)] };
      if (range) model.change((writer) => writer.addMarker(commentMarkerOf(id), { range, data }));
    },
  });

  const addChange = (
    name: CommandName,
    change: (writer: ModelWriter, comment: Marker, fields: JsonObject) => void,
  ): void =>
    editor.addCommand(name, {
      execute(argument: JsonValue | undefined) {
        const fields = fieldsOf(argument);
        const comment = model.markers.get(commentMarkerOf(textOf(fields.id) ?? ''));
        if (comment) model.change((writer) => change(writer, comment, fields));
      },
    });
  addChange('replyToComment', (writer, { name, data }, fields) => {
    const { entries } = fieldsOf(data);
    writer.updateMarker(name, {
      data: { ...fieldsOf(data), entries: [...(isJsonArray(entries) ? entries : []), toEntry(fields)] },
    });
  });
  addChange('resolveComment', (writer, { name, data }, { resolved = true }) =>
    writer.updateMarker(name, { data: { ...fieldsOf(data), resolved } }),
  );
  addChange('deleteComment', (writer, { name }) => writer.removeMarker(name));

  model.registerPostFixer((writer, { markers }) => {
    for (const name of markers) {
      if (isCommentMarker(name) && model.markers.get(name)?.getRange().isCollapsed) writer.removeMarker(name);
    }
  });
}

function toEntry({ author, date, text }: JsonObject): JsonValue {
  return {
    author: textOf(author) ?? '',
    date: textOf(date) ?? new Date().toISOString(),
    text: textOf(text) ?? '',
  };
}
