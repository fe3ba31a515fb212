import { enablePatches, produceWithPatches, type Patch } from 'immer';
import { Emitter } from '../../shared/emitter.ts';
import type { Tab, WindowState, Workspace } from '../../shared/protocol/workspace.ts';

enablePatches();

export interface LocatedTab extends Tab {
  readonly window: string;
}

export class WorkspaceStore {
  private readonly patched = new Emitter<readonly Patch[]>();
  readonly onPatches = this.patched.listen;

  constructor(private current: Workspace) {}

  get state(): Workspace {
    return this.current;
  }

  update(recipe: (draft: Workspace) => unknown): void {
    const [next, patches] = produceWithPatches(this.current, (draft) => void recipe(draft));
    this.current = next;
    if (patches.length > 0) this.patched.emit(patches);
  }

  /** Does nothing for a window that has closed meanwhile. */
  updateWindow(id: string, recipe: (draft: WindowState) => unknown): void {
    this.update(({ windows }) => windows[id] && recipe(windows[id]));
  }

  /** Like `onChange`, but also calls back now. */
  watch<Part>(select: (state: Workspace) => Part, listener: (part: Part) => void): void {
    listener(select(this.current));
    this.onChange(select, listener);
  }

  /** Calls back whenever the selected part is no longer the same object or value. */
  onChange<Part>(select: (state: Workspace) => Part, listener: (part: Part) => void): void {
    let last = select(this.current);
    this.onPatches(() => {
      const part = select(this.current);
      if (part !== last) listener((last = part));
    });
  }

  get tabs(): LocatedTab[] {
    return Object.entries(this.current.windows).flatMap(([window, { tabs }]) =>
      tabs.map((tab) => ({ ...tab, window })),
    );
  }

  tabsOf(document: string): LocatedTab[] {
    return this.tabs.filter((tab) => tab.document === document);
  }

  findTab(window: string, id: string | null | undefined): LocatedTab | undefined {
    const tab = this.current.windows[window]?.tabs.find((candidate) => candidate.id === id);
    return tab && { ...tab, window };
  }

  activeTab(window: string): LocatedTab | undefined {
    return this.findTab(window, this.current.windows[window]?.activeTab);
  }
}
