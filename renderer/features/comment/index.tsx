import type { VNode } from 'preact';
import { FORMAT_TRAITS } from '../../../shared/formats.ts';
import { activeSession, shown } from '../../session/sessions.ts';
import { settings } from '../../session/workspace.ts';
import { changeSettings } from '../../shell/dialogs/setting-controls.tsx';
import type { Face } from '../../shell/face.ts';
import { CommentPanelState } from './panel-state.ts';
import { Comments } from './panel.tsx';
import './comment.css';

export const commentFace: Face = {
  actions: {
    toggleComments() {
      const panel = activeSession.value?.parts.get(CommentPanelState);
      if (!panel) return;
      panel.isShown.value = !panel.isShown.value;
      panel.isDrafting.value = false;
      shown.value?.view.focus();
    },
    addComment() {
      const panel = activeSession.value?.parts.get(CommentPanelState);
      if (panel) panel.isShown.value = panel.isDrafting.value = true;
    },
  },
  states: {
    toggleComments() {
      const session = shown.value?.session;
      return {
        isEnabled: !!session && FORMAT_TRAITS[session.format].holdsComments,
        isOn: session?.parts.get(CommentPanelState).isShown.value ?? false,
      };
    },
  },
  slots: {
    end: ({ page }) => page.session.parts.get(CommentPanelState).isShown.value && <Comments page={page} />,
    settings: AuthorSetting,
  },
};

function AuthorSetting(): VNode {
  return (
    <label class="setting">
      <span>
        Your name<small>Signs your comments.</small>
      </span>
      <input
        class="field"
        defaultValue={settings.value.author}
        onInput={(event) => changeSettings({ author: event.currentTarget.value.trim() })}
      />
    </label>
  );
}
