// The windows and tabs of the last run. Unsaved work does not depend on this: it is in the journals.
import * as v from 'valibot';
import { placeSchema } from '../../shared/protocol/requests.ts';
import { frameSchema, type Frame } from './frame.ts';
import type { WorkspaceParts } from './parts.ts';
import { activateTab, addTab } from './tabs.ts';

const tabSchema = v.object({
  document: v.pipe(v.string(), v.uuid()),
  path: v.nullable(v.string()),
  isActive: v.boolean(),
  place: v.optional(placeSchema),
});

export const sessionSchema = v.object({
  windows: v.array(v.object({ frame: v.optional(frameSchema), tabs: v.array(tabSchema) })),
  frame: v.optional(frameSchema),
  recentFiles: v.array(v.string()),
});

export type StoredSession = v.InferOutput<typeof sessionSchema>;

interface SessionParts extends WorkspaceParts {
  readonly windows: {
    readonly current: string | undefined;
    readonly defaultFrame: Frame | undefined;
    frameOf(window: string): Frame | undefined;
    create(frame?: Frame): string;
  };
}

export function describeSession({ places, windows, workspace }: SessionParts): StoredSession {
  const { documents, recentFiles } = workspace.state;
  return {
    windows: Object.entries(workspace.state.windows).map(([window, { tabs, activeTab }]) => ({
      frame: windows.frameOf(window),
      tabs: tabs.map(({ id, document }) => ({
        document,
        path: documents[document]?.path ?? null,
        isActive: id === activeTab,
        place: places.get(id),
      })),
    })),
    frame: windows.frameOf(windows.current ?? '') ?? windows.defaultFrame,
    recentFiles,
  };
}

/** Brings back the windows, and every document that has a journal. Gives a window to go on with. */
export function restoreSession(parts: SessionParts, session: StoredSession | undefined): string {
  const { documents, places, windows } = parts;
  const journals = new Set(documents.listJournals());
  for (const { frame, tabs } of session?.windows ?? []) {
    const surviving = tabs.filter(({ document, path }) => path !== null || journals.has(document));
    if (surviving.length === 0) continue;
    const window = windows.create(frame);
    // The tab that shows first is read first.
    for (const { document, path } of surviving.toSorted((a, b) => Number(b.isActive) - Number(a.isActive))) {
      if (!documents.ids.includes(document)) documents.restore(document, path);
    }
    const added = surviving.map(({ document, isActive, place }) => {
      const tab = addTab(parts, window, document);
      if (place) places.set(tab.id, place);
      return isActive ? tab : undefined;
    });
    for (const tab of added) if (tab) activateTab(parts, tab);
  }

  const window = windows.current ?? windows.create(session?.frame);
  for (const id of journals) {
    if (documents.ids.includes(id)) continue;
    documents.restore(id, null);
    addTab(parts, window, id);
  }
  return window;
}
