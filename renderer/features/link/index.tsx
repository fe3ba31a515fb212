import { ExternalLink, Pencil } from 'lucide';
import { shortcutLabel } from '../../../shared/catalogue/shortcuts.ts';
import { linkAt } from '../../../shared/features/link/commands.ts';
import { textOf } from '../../../shared/values.ts';
import { isMac } from '../../input/platform.ts';
import { shown } from '../../session/sessions.ts';
import { CommandButton } from '../../shell/command-button.tsx';
import { runCommand } from '../../shell/commands.ts';
import type { Face } from '../../shell/face.ts';
import { toBox } from '../../shell/overlay/subject.ts';
import { keepFocus } from '../../widgets/roving-focus.ts';
import { ToolButton } from '../../widgets/tool-button.tsx';
import { fixLinksForPrint, followClicked, followLink } from './follow.ts';
import { LinkForm } from './form.tsx';
import './link.css';

export const linkFace: Face = {
  attach: (page) => void page.view.hooks.clicks.push((click) => followClicked(page, click)),
  finishPrint: fixLinksForPrint,
  actions: { editLink: () => shown.value?.openForm(LinkForm) },
  contextMenu(page) {
    const href = textOf(page.editor.query('link').value);
    if (!href) return { items: [], without: ['unlink'] };
    return { items: [{ label: 'Open Link', icon: ExternalLink, run: () => followLink(page, href) }] };
  },
  subject(page) {
    const { main, regions } = page.editor.model.selection;
    const link = regions.length === 1 && main.empty ? linkAt(main.head) : null;
    const rect = link?.range.containsPosition(main.head) ? page.view.rectAt(main.head) : null;
    if (!link || !rect) return null;
    const start = page.view.rectAt(link.range.start);
    const controls = (
      <>
        <button
          class="text-tool address"
          data-tip="Open Link"
          onMouseDown={keepFocus}
          onClick={() => followLink(page, link.href)}
        >
          {link.href || '(No address)'}
        </button>
        <ToolButton
          label="Edit Link"
          icon={Pencil}
          keys={shortcutLabel('editLink', isMac)}
          onClick={() => runCommand('editLink')}
        />
        <CommandButton id="unlink" />
      </>
    );
    return {
      label: 'Link',
      side: 'below',
      box: toBox(page, start?.top === rect.top ? start : rect),
      controls,
    };
  },
};
