import { CircleAlert, X } from 'lucide';
import type { VNode } from 'preact';
import { notices, send } from '../../session/workspace.ts';
import { Icon } from '../../widgets/icon.tsx';
import { keepFocus } from '../../widgets/roving-focus.ts';

/** They stay until dismissed: each tells of something that the user must not miss. */
export function Notices(): VNode {
  return (
    <div class="notices">
      {notices.value.map(({ id, text }) => (
        <div key={id} class="notice" role="alert">
          <Icon node={CircleAlert} />
          <p>{text}</p>
          <button
            class="tool"
            aria-label="Dismiss"
            onMouseDown={keepFocus}
            onClick={() => send({ type: 'dismiss', notice: id })}
          >
            <Icon node={X} />
          </button>
        </div>
      ))}
    </div>
  );
}
