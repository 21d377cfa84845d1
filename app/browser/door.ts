import type { Socket } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import type { WebSocket } from 'ws';
import type { OpenDoor } from '#main/classroom/classroom.ts';
import { type Listener, servePages } from './pages.ts';

const EVERY_ADDRESS = '0.0.0.0';
const USUAL_PORT = 8105;
/** A written order with every box filled in is the longest thing that a trainee sends. */
const LARGEST_MESSAGE = 64 * 1024;
/** A window that has left this much unread is not listening. */
const MOST_UNREAD = 16 * 1024 * 1024;
const PING_MS = 3000;
/** Of TCP connections. A browser opens several for each page. */
const [MOST_FROM_ONE, MOST_FROM_ALL] = [100, 1000];

function ownAddresses(): string[] {
  const all = Object.values(networkInterfaces())
    .flatMap((list) => list ?? [])
    .filter(({ family }) => family === 'IPv4');
  const outer = all.filter(({ internal }) => !internal);
  return (outer.length > 0 ? outer : all).map(({ address }) => address);
}

function limitConnections({ server }: Listener): void {
  const open = new Set<Socket>();
  server.maxConnections = MOST_FROM_ALL;
  server.on('connection', (socket) => {
    const same = open
      .values()
      .filter(({ remoteAddress }) => remoteAddress === socket.remoteAddress)
      .toArray();
    if (same.length >= MOST_FROM_ONE) return void socket.destroy();
    open.add(socket);
    socket.once('close', () => open.delete(socket));
  });
}

/** A PC whose cable is pulled closes nothing, so it is asked. */
function dropWhenSilent(socket: WebSocket): void {
  let missed = 0;
  const timer = setInterval(() => (missed++ > 1 ? socket.terminate() : socket.ping()), PING_MS);
  socket.on('pong', () => (missed = 0));
  socket.on('close', () => clearInterval(timer));
}

/** The classroom's own listener. Whatever comes in by it is a trainee's window, even from this machine. */
export function doorAt(address = EVERY_ADDRESS): OpenDoor {
  return async (admit) => {
    const addresses = (): string[] => (address === EVERY_ADDRESS ? ownAddresses() : [address]);
    const listen = (port: number): Promise<Listener> =>
      servePages({
        address,
        port,
        isOwnName: (name) =>
          [...addresses(), '127.0.0.1', 'localhost', hostname().toLowerCase()].includes(name),
        largestMessage: LARGEST_MESSAGE,
        connect: (socket, request) => {
          dropWhenSilent(socket);
          return admit({
            address: request.socket.remoteAddress ?? '',
            send: (outgoing) =>
              socket.bufferedAmount > MOST_UNREAD
                ? socket.terminate()
                : socket.send(JSON.stringify(outgoing)),
            hangUp: () => socket.terminate(),
          });
        },
      });
    const listener = await listen(USUAL_PORT).catch(() => listen(0));
    limitConnections(listener);
    return {
      addresses: addresses().map((one) => `${one}:${listener.port}`),
      close: () => void listener.close(),
    };
  };
}
