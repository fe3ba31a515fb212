import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type Bridge } from '../shared/protocol/bridge.ts';

const bridge: Bridge<File> = {
  request: (json) => ipcRenderer.invoke(CHANNELS.request, json) as Promise<string>,
  onEvent: (listener) => {
    ipcRenderer.on(CHANNELS.event, (_event, json: string) => listener(json));
  },
  // A file that the page made itself has no path.
  openDropped: (files) =>
    ipcRenderer.send(CHANNELS.drop, files.map((file) => webUtils.getPathForFile(file)).filter(Boolean)),
  addressInProject: (tab, file) =>
    ipcRenderer.invoke(CHANNELS.address, tab, webUtils.getPathForFile(file)) as Promise<string | null>,
};

contextBridge.exposeInMainWorld('deckle', bridge);
