import type { IconNode } from 'lucide';
import type { AriaAttributes, VNode } from 'preact';
import { commandOf, type CommandId } from '../../shared/protocol/commands.ts';
import { shortcutLabel } from '../../shared/protocol/shortcuts.ts';
import { isMac } from '../input/keys.ts';
import { runCommand, watchCommand } from './commands.ts';
import { Icon } from './icon.tsx';
import { iconOf } from './icons.ts';
import { keepFocus } from './roving-focus.ts';

interface Props extends AriaAttributes {
  readonly label: string;
  readonly icon: IconNode;
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly tabIndex?: number;
  readonly onClick: () => void;
}

/** An icon with a tooltip. A click leaves the focus where it is. */
export function ToolButton({ label, icon, keys, ...attributes }: Props): VNode {
  return (
    <button
      {...attributes}
      type="button"
      class="tool"
      aria-label={label}
      data-tip={label}
      data-keys={keys}
      onMouseDown={keepFocus}
    >
      <Icon node={icon} />
    </button>
  );
}

export function CommandButton({ id, tabIndex }: { id: CommandId; tabIndex?: number }): VNode {
  const { label, isToggle } = commandOf(id);
  const { isEnabled, isOn } = watchCommand(id).value;
  return (
    <ToolButton
      label={label.replace('…', '')}
      icon={iconOf(id)}
      keys={shortcutLabel(id, isMac)}
      aria-pressed={isToggle ? isOn : undefined}
      disabled={!isEnabled}
      tabIndex={tabIndex}
      onClick={() => runCommand(id)}
    />
  );
}
