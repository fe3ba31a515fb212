import { BookPlus } from 'lucide';
import { replaceRanges } from '../../../shared/features/find/replace.ts';
import { request } from '../../session/bridge.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { send, settings } from '../../session/workspace.ts';
import type { Face } from '../../shell/face.ts';
import type { MenuItem } from '../../widgets/menu.tsx';
import { checkSpelling, misspelledWordAt } from './checker.ts';
import { SpellingSettings } from './settings.tsx';
import './spelling.css';

export const spellingFace: Face = {
  attach: checkSpelling,
  states: { toggleSpelling: () => ({ isOn: settings.value.spelling }) },
  slots: { settings: SpellingSettings },
  contextMenu: async (page) => ({ items: await suggestionsAtCaret(page) }),
};

async function suggestionsAtCaret({ editor }: ShownPage): Promise<MenuItem[]> {
  const { model } = editor;
  const range = misspelledWordAt(model.selection.main.from);
  if (!range?.containsRange(model.selection.main.range)) return [];
  const { version } = model;
  const word = range.start.parent.getFlatText(range.start.offset, range.end.offset);
  const items: MenuItem[] = (await request({ type: 'suggest', word })).map((label) => ({
    label,
    run: () => model.version === version && replaceRanges(model, [range], [label]),
  }));
  return [
    ...(items.length > 0 ? items : [{ label: 'No Suggestions', isEnabled: false, run: () => undefined }]),
    {
      label: 'Add to Dictionary',
      icon: BookPlus,
      run: () => send({ type: 'setPersonalWord', word, isKnown: true }),
    },
  ];
}
