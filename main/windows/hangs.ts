// A window that does not answer cannot show a question, so these are the system's own dialogs.
import { setTimeout as delay } from 'node:timers/promises';
import { dialog, type BrowserWindow } from 'electron';

const ASK_AGAIN_MS = 30_000;
const DETAIL = 'Deckle has all of your work except what you typed since the window stopped answering.';

/** A window did not hand over its latest edits in time. */
export class NotAnswering extends Error {
  constructor(
    readonly window: BrowserWindow,
    /** Aborts once the window has answered after all, or has been rebuilt. */
    readonly isOver: AbortSignal,
  ) {
    super('A window is not answering, and may hold your latest typing.');
  }
}

/** Resolves to 'wait' by itself when the window answers. Null means cancelled. */
export async function askToGoOn(
  { window, isOver }: NotAnswering,
  label: string,
): Promise<'wait' | 'goOn' | null> {
  const choice = await ask(window, ['Wait', label, 'Cancel'], 2, isOver);
  return isOver.aborted ? 'wait' : ((['wait', 'goOn'] as const)[choice] ?? null);
}

/** The window is rebuilt from main when its process has gone. */
export function endPage(window: BrowserWindow): void {
  if (!window.isDestroyed()) window.webContents.forcefullyCrashRenderer();
}

export function offerReloadOnHang(window: BrowserWindow): void {
  let hang: AbortController | undefined;
  const end = (): void => {
    hang?.abort();
    hang = undefined;
  };
  window.on('unresponsive', () => {
    if (!hang) void askUntilOver(window, (hang = new AbortController()).signal);
  });
  window.on('responsive', end).on('closed', end);
  window.webContents.on('render-process-gone', end);
}

async function askUntilOver(window: BrowserWindow, isOver: AbortSignal): Promise<void> {
  const isHung = (): boolean => !isOver.aborted;
  while (isHung()) {
    if ((await ask(window, ['Wait', 'Reload'], 0, isOver)) === 1 && isHung()) endPage(window);
    await delay(ASK_AGAIN_MS, undefined, { signal: isOver }).catch(() => undefined);
  }
}

async function ask(
  window: BrowserWindow,
  buttons: string[],
  cancelId: number,
  signal: AbortSignal,
): Promise<number> {
  if (signal.aborted) return cancelId;
  const message = 'This window is not answering.';
  const options = { message, detail: DETAIL, buttons, defaultId: 0, cancelId, noLink: true, signal };
  return (await dialog.showMessageBox(window, { type: 'warning', ...options })).response;
}
