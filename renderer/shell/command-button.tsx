import type { VNode } from 'preact';
import { commandOf, type CommandId } from '../../shared/catalogue/commands.ts';
import { shortcutLabel } from '../../shared/catalogue/shortcuts.ts';
import { isMac } from '../input/platform.ts';
import { ToolButton } from '../widgets/tool-button.tsx';
import { runCommand, watchCommand } from './commands.ts';

export function CommandButton({ id, tabIndex }: { id: CommandId; tabIndex?: number }): VNode {
  const { label, icon = [], isToggle } = commandOf(id);
  const { isEnabled, isOn } = watchCommand(id).value;
  return (
    <ToolButton
      label={label.replace('…', '')}
      icon={icon}
      keys={shortcutLabel(id, isMac)}
      aria-pressed={isToggle ? isOn : undefined}
      disabled={!isEnabled}
      tabIndex={tabIndex}
      onClick={() => runCommand(id)}
    />
  );
}
