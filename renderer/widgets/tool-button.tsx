import type { IconNode } from 'lucide';
import type { AriaAttributes, VNode } from 'preact';
import { Icon } from './icon.tsx';
import { keepFocus } from './roving-focus.ts';

interface ToolButtonProps extends AriaAttributes {
  readonly label: string;
  readonly icon: IconNode;
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly tabIndex?: number;
  readonly onClick: () => void;
}

/** An icon with a tooltip. A click leaves the focus where it is. */
export function ToolButton({ label, icon, keys, ...attributes }: ToolButtonProps): VNode {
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
