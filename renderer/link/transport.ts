import { type Bridge, BRIDGE_NAME, SOCKET_PATH } from '#shared/bridge.ts';
import type { ToHost, ToWindow } from '#shared/ipc.ts';

const RECONNECT_MS = 1000;
/** A network that fails closes nothing, but the workstation's heartbeat stops. */
const SILENCE_MS = 8000;

interface Listeners {
  onMessage(message: ToWindow): void;
  onConnection(connected: boolean): void;
  /** Whether the workstation is on another PC. */
  overNetwork(): boolean;
}

/** Connects to the workstation by Electron's bridge if there is one, or else by WebSocket. Returns the sender. */
export function openTransport({
  onMessage,
  onConnection,
  overNetwork,
}: Listeners): (message: ToHost) => void {
  const bridge = (window as { [BRIDGE_NAME]?: Bridge })[BRIDGE_NAME];
  if (bridge) {
    bridge.listen(onMessage);
    queueMicrotask(() => onConnection(true));
    return (message) => bridge.send(message);
  }

  const dial = (): WebSocket => {
    const fresh = new WebSocket(`ws://${location.host}${SOCKET_PATH}`);
    const listening = new AbortController();
    const { signal } = listening;
    let silence: number | undefined;
    const redial = (): void => {
      listening.abort();
      clearTimeout(silence);
      fresh.close();
      onConnection(false);
      setTimeout(() => (socket = dial()), RECONNECT_MS);
    };
    const awaitWord = (): void => {
      clearTimeout(silence);
      if (overNetwork()) silence = window.setTimeout(redial, SILENCE_MS);
    };
    fresh.addEventListener('open', () => onConnection(true), { signal });
    fresh.addEventListener(
      'message',
      ({ data }) => {
        onMessage(JSON.parse(data as string) as ToWindow);
        awaitWord();
      },
      { signal },
    );
    fresh.addEventListener('close', redial, { signal });
    awaitWord();
    return fresh;
  };
  let socket = dial();
  return (message) => socket.send(JSON.stringify(message));
}
