import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { BrowserWindow, dialog, nativeTheme, screen, type WebContents } from 'electron';
import { Emitter } from '../../shared/emitter.ts';
import { APP_ORIGIN, CHANNELS } from '../../shared/protocol/bridge.ts';
import type { MainEvent } from '../../shared/protocol/events.ts';
import { fitFrame, type Frame } from '../workspace/frame.ts';
import type { WorkspaceStore } from '../workspace/workspace.ts';
import { askToGoOn, endPage, NotAnswering, offerReloadOnHang } from './hangs.ts';

export const RENDERER_FOLDER = join(import.meta.dirname, '../renderer');

/** A window that takes longer than this to hand over its edits may be hung, and the user is asked. */
const DRAIN_TIMEOUT_MS = 5000;
const QUICK_CRASH_MS = 10_000;
const MAX_QUICK_CRASHES = 3;

/** The native windows. What they show is in the workspace, under the same ids. */
export class Windows {
  private readonly windows = new Map<string, BrowserWindow>();
  /** Those whose page is listening. */
  private readonly started = new Set<string>();
  /** By token. Each is aborted when its window answers, or can no longer do so. */
  private readonly drains = new Map<string, { readonly window: string; readonly pending: AbortController }>();
  private readonly closeRequested = new Emitter<string>();
  private readonly focused = new Emitter<string>();
  private lastFocused: string | undefined;
  /** The window stays until `destroy` is called. */
  readonly onCloseRequest = this.closeRequested.listen;
  readonly onFocus = this.focused.listen;
  /** The frame of the window that closed last. */
  defaultFrame: Frame | undefined;

  constructor(private readonly workspace: WorkspaceStore) {
    workspace.onPatches((patches) => {
      for (const id of this.started) this.send(id, { type: 'patches', patches });
    });
  }

  get ids(): string[] {
    return [...this.windows.keys()];
  }

  /** The window that the user last worked in. */
  get current(): string | undefined {
    return this.ids.find((id) => id === this.lastFocused) ?? this.ids.at(-1);
  }

  get(id: string): BrowserWindow | undefined {
    const window = this.windows.get(id);
    // The system can end a window without asking.
    return window?.isDestroyed() ? undefined : window;
  }

  idOf(contents: Pick<WebContents, 'id'>): string | undefined {
    return this.ids.find((id) => this.get(id)?.webContents.id === contents.id);
  }

  frameOf(id: string): Frame | undefined {
    const window = this.get(id);
    return window && { ...window.getNormalBounds(), isMaximized: window.isMaximized() };
  }

  create(frame?: Frame): string {
    const id = randomUUID();
    const like = (this.current === undefined ? undefined : this.frameOf(this.current)) ?? this.defaultFrame;
    const areas = screen.getAllDisplays().map(({ workArea }) => workArea);
    const window = new BrowserWindow({
      ...fitFrame(frame ?? (like && { width: like.width, height: like.height }), areas),
      minWidth: 420,
      minHeight: 320,
      title: 'Deckle',
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1f1e1c' : '#fffefb',
      // Elsewhere the icon is the executable's.
      ...(process.platform === 'linux' && { icon: join(RENDERER_FOLDER, 'icon.png') }),
      webPreferences: {
        preload: join(import.meta.dirname, '../preload/index.cjs'),
        sandbox: true,
        contextIsolation: true,
        spellcheck: false,
        zoomFactor: this.workspace.state.settings.zoom / 100,
      },
    });
    void window.loadURL(`${APP_ORIGIN}/index.html`);
    if (frame?.isMaximized) window.maximize();
    this.windows.set(id, window);
    this.lastFocused = id;
    this.workspace.update(
      ({ windows }) => (windows[id] = { tabs: [], activeTab: null, notices: [], questions: [] }),
    );
    this.listen(id, window);
    return id;
  }

  /** A page, new or reloaded, is ready to follow the workspace. */
  start(id: string): void {
    this.stop(id);
    this.started.add(id);
    this.send(id, { type: 'workspace', workspace: this.workspace.state, window: id });
  }

  send(id: string, event: MainEvent): void {
    this.sendJson(id, JSON.stringify(event));
  }

  /** For an event whose bulk is JSON text already. */
  sendJson(id: string, json: string): void {
    if (this.started.has(id)) this.get(id)?.webContents.send(CHANNELS.event, json);
  }

  focus(id: string): void {
    const window = this.get(id);
    if (window?.isMinimized()) window.restore();
    window?.focus();
  }

  /** Resolves when main has every edit that the window holds, and rejects with `NotAnswering` if that takes too long. */
  async drain(id: string): Promise<void> {
    const window = this.get(id);
    if (!window || !this.started.has(id)) return;
    const [token, pending] = [randomUUID(), new AbortController()];
    this.drains.set(token, { window: id, pending });
    this.send(id, { type: 'drain', token });
    await delay(DRAIN_TIMEOUT_MS, undefined, { signal: pending.signal }).catch(() => undefined);
    if (!pending.signal.aborted) throw new NotAnswering(window, pending.signal);
  }

  drained(token: string): void {
    this.drains.get(token)?.pending.abort();
    this.drains.delete(token);
  }

  /** For whatever ends a page. If it does not answer, the user may give up its last keys, or cancel: that gives false. */
  async drainOrAsk(id: string, goOnLabel: string): Promise<boolean> {
    for (;;) {
      try {
        await this.drain(id);
        return true;
      } catch (error) {
        if (!(error instanceof NotAnswering)) throw error;
        const choice = await askToGoOn(error, goOnLabel);
        if (choice === null) return false;
        if (choice === 'goOn') endPage(error.window);
      }
    }
  }

  destroy(id: string): void {
    const window = this.get(id);
    this.defaultFrame = this.frameOf(id);
    this.stop(id);
    this.windows.delete(id);
    this.workspace.update(({ windows }) => Reflect.deleteProperty(windows, id));
    window?.destroy();
  }

  /** The page has gone, and with it whatever it had not handed over. */
  private stop(id: string): void {
    this.started.delete(id);
    for (const [token, { window }] of this.drains) if (window === id) this.drained(token);
  }

  private listen(id: string, window: BrowserWindow): void {
    window.on('close', (event) => {
      event.preventDefault();
      this.closeRequested.emit(id);
    });
    window.on('focus', () => this.focused.emit((this.lastFocused = id)));
    window.webContents.on('zoom-changed', (_event, direction) =>
      this.send(id, { type: 'command', id: direction === 'in' ? 'zoomIn' : 'zoomOut' }),
    );
    offerReloadOnHang(window);

    let crashes: number[] = [];
    window.webContents.on('render-process-gone', () => {
      this.stop(id);
      crashes = [...crashes.filter((time) => Date.now() - time < QUICK_CRASH_MS), Date.now()];
      void this.rebuild(id, window, crashes.length >= MAX_QUICK_CRASHES);
    });
  }

  private async rebuild(id: string, window: BrowserWindow, keepsCrashing: boolean): Promise<void> {
    if (keepsCrashing) {
      await dialog.showMessageBox(window, {
        type: 'error',
        message: 'This window keeps crashing.',
        detail:
          'Your documents are safe. The window will come back with no tab showing, so that you can close or save them.',
      });
      this.workspace.updateWindow(id, (state) => (state.activeTab = null));
    }
    // Navigating from inside the crash notification can bring down the main process too.
    setImmediate(() => this.get(id)?.reload());
  }
}
