import { type Bridge, BRIDGE_NAME, SOCKET_PATH } from '#shared/bridge.ts';
import type { ToHost, ToWindow } from '#shared/ipc.ts';

const RECONNECT_MS = 1000;

interface Listeners {
  onMessage(message: ToWindow): void;
  onConnection(connected: boolean): void;
}

/** Connects to the workstation by Electron's bridge if there is one, or else by WebSocket. Returns the sender. */
export function openTransport({ onMessage, onConnection }: Listeners): (message: ToHost) => void {
  const bridge = (window as { [BRIDGE_NAME]?: Bridge })[BRIDGE_NAME];
  if (bridge) {
    bridge.listen(onMessage);
    queueMicrotask(() => onConnection(true));
    return (message) => bridge.send(message);
  }

  const dial = (): WebSocket => {
    const fresh = new WebSocket(`ws://${location.host}${SOCKET_PATH}`);
    fresh.addEventListener('open', () => onConnection(true));
    fresh.addEventListener('message', ({ data }) => onMessage(JSON.parse(data as string) as ToWindow));
    fresh.addEventListener('close', () => {
      onConnection(false);
      setTimeout(() => (socket = dial()), RECONNECT_MS);
    });
    return fresh;
  };
  let socket = dial();
  return (message) => socket.send(JSON.stringify(message));
}
