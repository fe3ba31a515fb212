import type { VNode } from 'preact';
import { keepFocus } from './roving-focus.ts';

interface BannerProps {
  readonly text: string;
  readonly actions: Record<string, () => void>;
  readonly isWarning?: boolean;
}

export function Banner({ text, actions, isWarning }: BannerProps): VNode {
  return (
    <div class={isWarning ? 'banner warning' : 'banner'} role={isWarning ? 'alert' : 'status'}>
      <p>{text}</p>
      {Object.entries(actions).map(([label, run]) => (
        <button class="button" onMouseDown={keepFocus} onClick={run}>
          {label}
        </button>
      ))}
    </div>
  );
}
