import type { VNode } from 'preact';
import { commandOf, type CommandId } from '../../../shared/catalogue/commands.ts';
import { shortcutLabel } from '../../../shared/catalogue/shortcuts.ts';
import { isMac } from '../../input/platform.ts';
import { recentFiles, send } from '../../session/workspace.ts';
import { Icon } from '../../widgets/icon.tsx';
import { runCommand } from '../commands.ts';

const START_COMMANDS: readonly CommandId[] = ['new', 'open', 'settings'];
const RECENT_SHOWN = 6;

export function NoDocument(): VNode {
  return (
    <div class="placeholder">
      <img src="/icon.png" alt="" width="72" height="72" />
      <div class="start-list">
        {START_COMMANDS.map((id) => (
          <button class="menu-item" onClick={() => runCommand(id)}>
            <Icon node={commandOf(id).icon ?? []} />
            <span>{commandOf(id).label}</span>
            <kbd>{shortcutLabel(id, isMac)}</kbd>
          </button>
        ))}
        {recentFiles.value.length > 0 && <h2>Recent</h2>}
        {recentFiles.value.slice(0, RECENT_SHOWN).map((path, index) => (
          <button class="menu-item" data-tip={path} onClick={() => send({ type: 'openRecent', index })}>
            <span>{path.split(/[\\/]/).at(-1)}</span>
            <small>{path.split(/[\\/]/).at(-2)}</small>
          </button>
        ))}
      </div>
    </div>
  );
}
