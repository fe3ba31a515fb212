import type { ClipboardData } from '../../../shared/features/clipboard/transfer.ts';
import { send } from '../../session/workspace.ts';

/** What `:w`, `:q` and `"+` need from the window. */
interface WindowHost {
  save(): void;
  close(force: boolean): void;
  saveAndClose(): void;
  readClipboard(): Promise<ClipboardData>;
  writeClipboard(data: Required<ClipboardData>): void;
}

const CLIPBOARD_TIMEOUT_MS = 2000;

export const WINDOW_HOST: WindowHost = {
  save: () => send({ type: 'action', action: 'save' }),
  close: (force) => send({ type: 'action', action: force ? 'discardTab' : 'closeTab' }),
  saveAndClose: () => send({ type: 'action', action: 'saveAndCloseTab' }),
  readClipboard: () =>
    new Promise((resolve) => {
      borrow('paste', (data) =>
        resolve({ html: data?.getData('text/html'), text: data?.getData('text/plain') ?? '' }),
      );
    }),
  writeClipboard: ({ html, text }) =>
    borrow('copy', (data) => {
      data?.setData('text/html', html);
      data?.setData('text/plain', text);
    }),
};

/** Has main cause a clipboard event, and takes it before the editor can. So the page needs no permission. */
function borrow(action: 'copy' | 'paste', use: (data: DataTransfer | null) => void): void {
  const finish = (event?: ClipboardEvent): void => {
    clearTimeout(timer);
    removeEventListener(action, finish, true);
    event?.preventDefault();
    event?.stopPropagation();
    use(event?.clipboardData ?? null);
  };
  const timer = setTimeout(finish, CLIPBOARD_TIMEOUT_MS);
  addEventListener(action, finish, true);
  send({ type: 'action', action });
}
