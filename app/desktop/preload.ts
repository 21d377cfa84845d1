import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, BRIDGE_NAME, IPC_CHANNEL } from '#shared/bridge.ts';
import type { ToWindow } from '#shared/ipc.ts';

const bridge: Bridge = {
  send: (message) => ipcRenderer.send(IPC_CHANNEL, message),
  // The event is kept back, because it would hand the page `ipcRenderer` itself.
  listen: (listener) => void ipcRenderer.on(IPC_CHANNEL, (_event, message: ToWindow) => listener(message)),
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
