import { ChevronDown } from 'lucide';
import { elementAround } from '../../../shared/commands/element-attribute.ts';
import { textBlocksOf } from '../../../shared/editing/text-blocks.ts';
import { CODE_BLOCK } from '../../../shared/features/code-block/names.ts';
import { textOf } from '../../../shared/values.ts';
import { runCommand } from '../../shell/commands.ts';
import type { Face } from '../../shell/face.ts';
import { elementBox } from '../../shell/overlay/subject.ts';
import { noValue } from '../../shell/picker.ts';
import { Icon } from '../../widgets/icon.tsx';
import { keepFocus } from '../../widgets/roving-focus.ts';
import { colourCodeOnScreen } from './colours.ts';
import { paintTokens, tokensOf } from './tokens.ts';
import './code-block.css';

const LANGUAGES =
  `bash c cpp csharp css diff go graphql html ini java javascript json kotlin lua makefile markdown
  objectivec perl php python r ruby rust scss sql swift typescript xml yaml`.split(/\s+/);

export const codeBlockFace: Face = {
  attach: colourCodeOnScreen,
  finishPrint: async (surface) => paintTokens(surface, await tokensOf(textBlocksOf(surface.model))),
  pickers: {
    codeLanguage: {
      hint: 'The language of the code',
      options: [noValue('Plain Text'), ...LANGUAGES.map((value) => ({ label: value, value }))],
      parse: (text) => (/^[^\s`]+$/.test(text) ? text : undefined),
    },
  },
  subject(page) {
    const block = elementAround(page.editor.model.selection.main, CODE_BLOCK);
    const box = block && !block.hasAttribute('verbatim') && elementBox(page, block);
    if (!box) return null;
    const controls = (
      <button
        class="text-tool"
        data-tip="Code Language"
        onMouseDown={keepFocus}
        onClick={() => runCommand('codeLanguage')}
      >
        {textOf(block.getAttribute('language')) ?? 'Plain Text'}
        <Icon node={ChevronDown} />
      </button>
    );
    return { label: 'Code block', side: 'above', align: 'end', box, controls };
  },
};
