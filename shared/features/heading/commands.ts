import { getLeadingBlock, getSelectedBlocks } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import { ModelPosition } from '../../model/position.ts';
import type { ElementName } from '../../names.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import { textOf } from '../../values.ts';
import { LIST_ITEM } from '../list/names.ts';
import { HEADINGS } from './names.ts';

export function addHeadingCommands(editor: Editor): void {
  const { model, schema } = editor;
  const names: ElementName[] = [PARAGRAPH, ...HEADINGS];
  const canChange = (block: ModelElement | undefined): block is ModelElement =>
    !!block && names.includes(block.name) && HEADINGS.every((name) => schema.checkRename(block, name));

  editor.addCommand('heading', {
    isEnabled: () => canChange(getLeadingBlock(model)),
    value: () => getLeadingBlock(model)?.name,
    execute(argument) {
      const name = names.find((one) => one === textOf(argument)) ?? PARAGRAPH;
      model.change((writer) =>
        getSelectedBlocks(model)
          .filter(canChange)
          .forEach((block) => writer.rename(block, name)),
      );
    },
  });
  for (const name of HEADINGS) {
    editor.addRule('enter', name, (writer, { head }, heading) => {
      if (heading.parent?.name === LIST_ITEM) return undefined;
      if (head.isAtEnd) return ModelPosition.at(writer.insertElement(PARAGRAPH, undefined, heading, 'after'));
      if (!head.isAtStart) return undefined;
      writer.insertElement(PARAGRAPH, undefined, heading, 'before');
      return ModelPosition.at(heading);
    });
    editor.addRule('backspace', name, (writer, { head }, heading) => {
      if (!head.isAtStart || (heading.previousSibling && !heading.isEmpty)) return undefined;
      writer.rename(heading, PARAGRAPH);
      return head;
    });
  }
}
