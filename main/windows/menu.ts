import { Menu } from 'electron';
import { COMMAND_IDS, commandOf, type CommandId } from '../../shared/catalogue/commands.ts';
import type { MainAction } from '../../shared/protocol/actions.ts';
import type { EntryState } from '../../shared/protocol/requests.ts';
import { menuTemplate } from './menu-template.ts';
import type { WindowParts } from './parts.ts';

export interface MenuActions {
  readonly run: (window: string, action: MainAction) => void;
  readonly openFile: (window: string, path: string) => void;
}

/** The native menu bar, which shows the command states of the current window. */
export class AppMenu {
  private readonly states = new Map<string, Record<string, EntryState>>();

  constructor(
    private readonly parts: WindowParts,
    private readonly actions: MenuActions,
  ) {
    parts.workspace.watch(
      ({ recentFiles }) => recentFiles,
      (recentFiles) => this.build(recentFiles),
    );
    parts.workspace.watch(
      ({ windows }) => Object.keys(windows).length,
      () => this.refresh(),
    );
    parts.windows.onFocus(() => this.refresh());
  }

  setStates(window: string, states: Record<string, EntryState>): void {
    this.states.set(window, states);
    this.refresh();
  }

  private build(recentFiles: readonly string[]): void {
    const template = menuTemplate({
      isMac: process.platform === 'darwin',
      recentFiles,
      run: (id) => this.run(id),
      openFile: (path) => this.actions.openFile(this.window(), path),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    this.refresh();
  }

  private window(): string {
    return this.parts.windows.current ?? this.parts.windows.create();
  }

  private run(id: CommandId): void {
    const { run } = commandOf(id);
    if ('main' in run) this.actions.run(this.window(), run.main);
    else this.parts.windows.send(this.window(), { type: 'command', id });
    // A click ticks a checkbox by itself, whatever the command then does.
    this.refresh();
  }

  private refresh(): void {
    const { current } = this.parts.windows;
    for (const window of this.states.keys()) if (!this.parts.windows.get(window)) this.states.delete(window);
    const states = this.states.get(current ?? '');
    const menu = Menu.getApplicationMenu();
    for (const id of COMMAND_IDS) {
      const item = menu?.getMenuItemById(id);
      if (!item) continue;
      const { run, needs, isToggle } = commandOf(id);
      const { isEnabled, isOn } = states?.[id] ?? { isEnabled: 'main' in run && !needs, isOn: false };
      if (item.enabled !== isEnabled) item.enabled = isEnabled;
      if (isToggle && item.checked !== isOn) item.checked = isOn;
    }
  }
}
