import { settings } from '../../session/workspace.ts';
import { Switch } from '../../shell/dialogs/setting-controls.tsx';
import type { Face } from '../../shell/face.ts';
import { VimKeys } from './vim-keys.ts';
import './vim.css';

export const vimFace: Face = {
  attach: (page) => void (page.view.hooks.keyboard = new VimKeys(page)),
  states: { toggleVim: () => ({ isOn: settings.value.vim }) },
  slots: { settings: () => <Switch name="vim" label="Vim keys" hint="Documents open in normal mode." /> },
};
