import { causeOf } from '../files/file-error.ts';
import { NotAnswering } from '../windows/hangs.ts';
import type { Context } from './context.ts';

const DELAY_MS = 2000;

/** Saves documents that have a file, shortly after they change. It never settles a conflict or recreates a file. */
export function startAutosave({ documents, prompts, workspace }: Context): void {
  const waiting = new Set<string>();
  /** After a failure, until the user has saved. */
  const paused = new Set<string>();

  function isDue(id: string): boolean {
    const document = documents.get(id);
    if (!workspace.state.settings.autosave || !document?.path) return false;
    if (!document.isModified) paused.delete(id);
    return document.isModified && document.status.disk === 'same' && !paused.has(id);
  }

  function pause(id: string, error: unknown): void {
    paused.add(id);
    const problem = `Autosave of “${documents.get(id)?.name ?? ''}” is paused until you save it. ${causeOf(error)}`;
    for (const { window } of workspace.tabsOf(id)) prompts.notify(window, problem);
  }

  async function saveNow(id: string): Promise<void> {
    try {
      if (isDue(id)) await documents.get(id)?.save();
    } catch (error) {
      // A window that is only busy will answer the next time.
      if (!(error instanceof NotAnswering)) pause(id, error);
    }
    waiting.delete(id);
    schedule(id);
  }

  function schedule(id: string): void {
    if (waiting.has(id) || !isDue(id)) return;
    waiting.add(id);
    setTimeout(() => void saveNow(id), DELAY_MS);
  }

  documents.onChange(schedule);
  workspace.watch(
    ({ settings }) => settings.autosave,
    () => documents.ids.forEach(schedule),
  );
}
