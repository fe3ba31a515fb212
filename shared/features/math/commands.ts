import { elementAround } from '../../commands/element-attribute.ts';
import { insertObject } from '../../commands/insert-object.ts';
import { canInsert } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { Attributes } from '../../model/attributes.ts';
import { ModelElement } from '../../model/element.ts';
import { fieldsOf, textOf } from '../../values.ts';
import { FORMULAS, MATH_BLOCK, MATH_INLINE } from './names.ts';

export function addMathCommands(editor: Editor): void {
  const { model } = editor;
  const selected = (): ModelElement | null => elementAround(model.selection.main, ...FORMULAS);
  editor.addCommand('insertMath', {
    isEnabled: () => canInsert(model, MATH_INLINE),
    value() {
      const formula = selected();
      return formula && { tex: formula.getAttribute('tex'), display: formula.name === MATH_BLOCK };
    },
    /** A formula that is selected is changed. */
    execute(argument) {
      const { tex, display } = fieldsOf(argument);
      const name = display && canInsert(model, MATH_BLOCK) ? MATH_BLOCK : MATH_INLINE;
      const attributes: Attributes = { tex: textOf(tex) ?? '' };
      const old = selected();
      model.change((writer) => {
        if (old?.name === name) writer.setAttributes(attributes, old);
        else insertObject(writer, () => new ModelElement(name, attributes));
      });
    },
  });
}
