import { contextBridge, type IpcRendererEvent, ipcRenderer } from 'electron';
import { CHANNELS } from '../domain/contract/channels.ts';
import type { Bridge, WorkspaceEvent } from '../domain/contract/index.ts';

const bridge: Bridge = {
  host: 'desktop',
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  subscribe(listener) {
    // The IPC event is held back: it would hand the page `ipcRenderer` itself.
    const forward = (_: IpcRendererEvent, event: WorkspaceEvent): void => listener(event);
    ipcRenderer.on(CHANNELS.event, forward);
    return () => void ipcRenderer.off(CHANNELS.event, forward);
  },
};

contextBridge.exposeInMainWorld('apron', bridge);
