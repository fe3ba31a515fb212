import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { app, shell } from 'electron';
import { isOpenableLink } from '../../shared/protocol/addresses.ts';
import type { Licence } from '../../shared/protocol/requests.ts';
import { closeTab } from '../actions/closing.ts';
import type { Context } from '../actions/context.ts';
import { openFiles, openVersion } from '../actions/opening.ts';
import { exportPdf } from '../actions/printing.ts';
import { runAction } from '../actions/run-action.ts';
import { resolveConflict } from '../actions/saving.ts';
import { CopiedImages } from '../documents/copied-images.ts';
import type { OpenDocument } from '../documents/document.ts';
import { storeImage } from '../documents/images.ts';
import { chooseDictionary } from '../windows/file-dialogs.ts';
import type { AppMenu } from '../windows/menu.ts';
import { activateTab, moveTab } from '../workspace/tabs.ts';
import type { LocatedTab } from '../workspace/workspace.ts';
import type { Handlers } from './gateway.ts';

export function createHandlers(context: Context, menu: AppMenu): Handlers {
  const { documents, places, prompts, spelling, versions, windows, workspace } = context;
  const connectedBefore = new WeakMap<OpenDocument, Set<string>>();
  const copiedImages = new CopiedImages();

  function documentOf(tab: LocatedTab): OpenDocument {
    const document = documents.get(tab.document);
    if (!document) throw new Error('The document is still being opened.');
    return document;
  }

  function connect(tab: LocatedTab, blockCount: number): void {
    const document = documentOf(tab);
    const { model, authority } = document;
    // A page that was rebuilt starts without its source view.
    document.sourceEditing.closeView(tab.id);
    const { name, attributes, origin, childCount } = model.root;
    const snapshot =
      model.version === 0 && blockCount === childCount
        ? { root: { name, attributes, origin }, markers: model.markers.toJSON() }
        : model.toSnapshot();
    const state = {
      snapshot,
      ...authority.join(tab.id, (message) =>
        windows.send(tab.window, { type: 'sync', tab: tab.id, message }),
      ),
    };
    const seen = connectedBefore.get(document) ?? new Set();
    const place = places.get(tab.id);
    // After the first time the authority has the selection, and has kept it up with the edits.
    const caret = seen.has(tab.id) ? undefined : place?.caret;
    connectedBefore.set(document, seen.add(tab.id));
    windows.send(tab.window, { type: 'connected', tab: tab.id, state, place: place && { ...place, caret } });
  }

  return {
    start: ({ window }) => windows.start(window),
    connect: ({ tab, blockCount }) => connect(tab, blockCount),
    edit: ({ tab, message }) => documentOf(tab).authority.receive(tab.id, message),
    source: ({ tab, message }) =>
      documentOf(tab).sourceEditing.receive(tab.id, message, (answer) =>
        windows.send(tab.window, { type: 'source', tab: tab.id, message: answer }),
      ),
    drained: ({ token }) => windows.drained(token),
    place: ({ tab, place }) => void places.set(tab.id, place),
    activateTab: ({ tab }) => activateTab(context, tab),
    closeTab: ({ tab }) => closeTab(context, tab),
    moveTab: ({ tab, index }) => moveTab(context, tab, index),
    action: ({ window, action }) => runAction(context, window, action),
    commandStates: ({ window, states }) => menu.setStates(window, states),
    answer: ({ window, question, choice }) => prompts.answer(window, question, choice),
    notify: ({ window, text }) => prompts.notify(window, text),
    dismiss: ({ window, notice }) => prompts.dismiss(window, notice),
    changeSettings: ({ settings }) => workspace.update((state) => Object.assign(state.settings, settings)),
    openRecent: ({ window, index }) =>
      openFiles(context, window, workspace.state.recentFiles.slice(index, index + 1)),
    resolveConflict: ({ tab, choice }) => resolveConflict(context, tab, choice),
    openVersion: ({ tab, time }) => openVersion(context, tab, time),

    async openLink({ href }) {
      if (!isOpenableLink(href) || !URL.canParse(href))
        throw new Error('Deckle opens only web and mail links.');
      await shell.openExternal(new URL(href).href);
    },

    storeImage: ({ tab, dataUrl }) => storeImage(documentOf(tab), dataUrl),
    copyImages: ({ tab, sources }) => copiedImages.remember(documentOf(tab), sources),
    pasteImages: ({ tab }) => copiedImages.storeFor(documentOf(tab)),
    allowRemoteImages: ({ tab }) => documents.describe(tab.document, { allowsRemoteImages: true }),
    dismissRemarks: ({ tab }) => documents.describe(tab.document, { remarks: [] }),

    async listVersions({ tab }) {
      const { path } = documentOf(tab);
      return path === null ? [] : versions.list(path);
    },

    listEncodings: async () => (await import('../files/encoding.ts')).ENCODINGS,

    reopenWithEncoding: ({ tab, encoding }) => documentOf(tab).reopenWithEncoding(encoding),
    exportPdf: ({ tab }) => exportPdf(context, tab),

    findMisspelled: ({ words }) =>
      spelling.ask('findMisspelled', workspace.state.settings.dictionaries, words),
    suggest: ({ word }) => spelling.ask('suggest', workspace.state.settings.dictionaries, [word]),
    setPersonalWord: ({ word, isKnown }) =>
      workspace.update((state) => {
        state.personalWords = state.personalWords
          .filter((other) => other !== word)
          .concat(isKnown ? word : [])
          .sort();
      }),
    listDictionaries: async () => [...(await spelling.listDictionaries()).keys()],
    async addDictionary({ window }) {
      const path = await chooseDictionary(context, window);
      if (path === undefined) return;
      const id = await spelling.addDictionary(path);
      workspace.update(
        ({ settings }) => (settings.dictionaries = [...new Set([...settings.dictionaries, id])]),
      );
    },

    about: async () => ({
      version: app.getVersion(),
      electron: process.versions.electron,
      licences: await readLicences(),
    }),
  };
}

/** The build lists the libraries that went into each bundle. */
async function readLicences(): Promise<Licence[]> {
  const files = ['licences.json', 'other-licences.json', '../renderer/licences.json'].map((file) =>
    readFile(join(import.meta.dirname, file), 'utf8'),
  );
  const licences = (await Promise.all(files)).flatMap((json) => JSON.parse(json) as Licence[]);
  return [...new Map(licences.map((licence) => [licence.name, licence])).values()].sort((a, b) =>
    a.name.localeCompare(b.name),
  );
}
