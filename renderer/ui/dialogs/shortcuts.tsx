import type { VNode } from 'preact';
import { commandOf } from '../../../shared/protocol/commands.ts';
import { commandsIn, MENUS, titleOf } from '../../../shared/protocol/menus.ts';
import { shortcutLabel } from '../../../shared/protocol/shortcuts.ts';
import { isMac } from '../../input/keys.ts';
import { Dialog, type DialogProps } from '../dialog.tsx';

export function ShortcutsDialog({ onClose }: DialogProps): VNode {
  const sections = MENUS.map((menu) => ({
    title: titleOf(menu),
    commands: commandsIn(menu).filter((id) => shortcutLabel(id, isMac) !== ''),
  })).filter(({ commands }) => commands.length > 0);
  return (
    <Dialog title="Keyboard Shortcuts" class="shortcuts" onClose={onClose}>
      <div class="dialog-body" tabIndex={0}>
        <div class="columns">
          {sections.map(({ title, commands }) => (
            <section>
              <h3>{title}</h3>
              <dl>
                {commands.map((id) => (
                  <div>
                    <dt>{commandOf(id).label.replace('…', '')}</dt>
                    <dd>
                      <kbd>{shortcutLabel(id, isMac)}</kbd>
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
