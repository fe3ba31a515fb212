import { ChevronDown } from 'lucide';
import type { VNode } from 'preact';
import { commandOf } from '../../../shared/catalogue/commands.ts';
import type { Editor } from '../../../shared/editor.ts';
import { BLOCK_STYLE_CHOICE } from '../../../shared/features/heading/entries.ts';
import { offeredStylesOf } from '../../../shared/features/word/styles.ts';
import { shown } from '../../session/sessions.ts';
import { useModelValue } from '../../session/use-model-value.ts';
import { watchCommand } from '../../shell/commands.ts';
import type { Face } from '../../shell/face.ts';
import { commandItems, pickerItems } from '../../shell/menu-items.ts';
import { noValue, numberOptions, wholeNumber, type Picker } from '../../shell/picker.ts';
import { Icon } from '../../widgets/icon.tsx';
import { MenuButton } from '../../widgets/menu.tsx';
import './word.css';

/** These are on offer even in a document that has no style for them. */
const USUAL_HEADINGS = ['heading1', 'heading2', 'heading3'] as const;

const PARAGRAPH_SPACE: Picker<number | null> = {
  hint: 'A space in points',
  options: [noValue('As the Style'), ...numberOptions([0, 6, 12, 18], ' pt')],
  parse: wholeNumber,
};

export const wordFace: Face = {
  pickers: {
    paragraphStyle: {
      hint: 'One of the document’s styles',
      options: (model) => offeredStylesOf(model).map(({ id, name }) => ({ label: name, value: id })),
    },
    lineSpacing: {
      hint: 'A multiple of single spacing',
      options: [noValue('As the Style'), ...numberOptions([1, 1.15, 1.5, 2])],
      parse: (text) => (Number(text) > 0 ? Number(text) : undefined),
    },
    spaceBefore: PARAGRAPH_SPACE,
    spaceAfter: PARAGRAPH_SPACE,
  },
  choices: {
    // A Word document has styles of its own, which take the place of the built-in ones.
    [BLOCK_STYLE_CHOICE]({ children }) {
      const editor = shown.value?.editor;
      return editor && offeredStylesOf(editor.model).length > 0 ? (
        <OwnStyleButton editor={editor} />
      ) : (
        children
      );
    },
  },
};

function OwnStyleButton({ editor }: { editor: Editor }): VNode {
  const id = useModelValue(editor.model, () => editor.query('paragraphStyle').value);
  const styles = offeredStylesOf(editor.model);
  const lacking = USUAL_HEADINGS.filter((heading) => !styles.some(({ role }) => role === heading));
  const standIn = lacking.find((heading) => watchCommand(heading).value.isOn);
  const name = standIn
    ? commandOf(standIn).label
    : (styles.find((style) => style.id === id)?.name ?? 'Style');
  return (
    <MenuButton
      class="tool tool-named"
      label={`${BLOCK_STYLE_CHOICE}: ${name}`}
      disabled={!watchCommand('paragraphStyle').value.isEnabled}
      tabIndex={-1}
      items={() => [...pickerItems('paragraphStyle'), ...commandItems(lacking)]}
    >
      <span>{name}</span>
      <Icon node={ChevronDown} />
    </MenuButton>
  );
}
