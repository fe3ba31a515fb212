import type { VNode } from 'preact';
import { shortcutSheet } from '../../../shared/catalogue/shortcut-sheet.ts';
import { isMac } from '../../input/platform.ts';
import { Dialog, type Closable } from '../../widgets/dialog.tsx';

export function ShortcutsDialog({ onClose }: Closable): VNode {
  const sections = shortcutSheet(isMac);
  return (
    <Dialog title="Keyboard Shortcuts" class="shortcuts" onClose={onClose}>
      <div class="dialog-body" tabIndex={0}>
        <div class="columns">
          {sections.map(({ title, rows }) => (
            <section>
              <h3>{title}</h3>
              <dl>
                {rows.map(([label, keys]) => (
                  <div>
                    <dt>{label}</dt>
                    <dd>
                      <kbd>{keys}</kbd>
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
