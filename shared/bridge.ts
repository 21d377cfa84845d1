import type { ToHost, ToWindow } from './ipc.ts';

// How the contract is carried. The sandboxed preload script bundles this file, so it imports only types.

/** What Electron's preload script puts at `window.nastawnia`. Without it, a window uses a WebSocket. */
export interface Bridge {
  send(message: ToHost): void;
  listen(listener: (message: ToWindow) => void): void;
}

export const BRIDGE_NAME = 'nastawnia';
export const IPC_CHANNEL = 'nastawnia';
export const SOCKET_PATH = '/ipc';
/** A page opened with this query parameter shows the one panel that it names. */
export const PANEL_PARAMETER = 'panel';

/** With this one as well, it shows a picture of the desk, and leaves the desk in the main window too. */
export const PICTURE_PARAMETER = 'picture';

/** A classroom's page, on a PC that is named by its IPv4 address or by a name of the local network. */
export function isRoomPage(url: string): boolean {
  return /^http:\/\/(\d{1,3}(\.\d{1,3}){3}|[a-z][a-z\d-]*):\d{2,5}\/(\?[\w=&.]*)?(#[^#]*)?$/i.test(url);
}
