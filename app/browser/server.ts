import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { type WebSocket, WebSocketServer } from 'ws';
import { isFile } from '#main/storage/files.ts';
import { RENDERER_DIR } from '#main/storage/folders.ts';
import type { Workstation } from '#main/workstation/workstation.ts';
import { SOCKET_PATH } from '#shared/bridge.ts';
import { MAX_UPLOAD_BYTES } from '#shared/ipc.ts';
import { message } from '#shared/message.ts';
import { detailOf, InputError } from '#shared/problem.ts';

const LOOPBACK = '127.0.0.1';

export interface BrowserHost {
  readonly url: string;
  close(): Promise<void>;
}

function attach(workstation: Workstation, socket: WebSocket): void {
  const connection = workstation.connect((outgoing) => socket.send(JSON.stringify(outgoing)));
  socket.on('message', (data: Buffer) => {
    let incoming: unknown;
    try {
      incoming = JSON.parse(data.toString());
    } catch {
      return socket.close(1007, 'Not JSON');
    }
    return connection.receive(incoming);
  });
  socket.on('close', () => connection.close());
  socket.on('error', () => socket.terminate());
}

/** Serves the renderer over HTTP and the IPC contract over a WebSocket, to this machine only. */
export async function serveWorkstation(workstation: Workstation, port: number): Promise<BrowserHost> {
  if (!isFile(join(RENDERER_DIR, 'index.html')))
    throw new InputError({ cause: message('launcher.not-built') });
  const files = sirv(RENDERER_DIR, {
    etag: true,
    setHeaders: (response) => {
      response.setHeader('X-Content-Type-Options', 'nosniff');
      // The rest of the policy is in the page itself, where it covers Electron too.
      response.setHeader('Content-Security-Policy', "frame-ancestors 'none'");
    },
  });

  // Any web page can aim a request at loopback. One from elsewhere gives itself away by its Host or its Origin.
  const isOurs = ({ headers: { host, origin } }: IncomingMessage): boolean =>
    /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host ?? '') &&
    (origin === undefined || origin === `http://${host}`);

  const server = createServer((request, response) =>
    isOurs(request) ? files(request, response) : response.writeHead(403).end(),
  );
  const sockets = new WebSocketServer({
    noServer: true,
    path: SOCKET_PATH,
    maxPayload: MAX_UPLOAD_BYTES * 1.5,
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (isOurs(request))
      sockets.handleUpgrade(request, socket, head, (accepted) => attach(workstation, accepted));
    else socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });

  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw new InputError({ cause: message('launcher.port-taken', { port, detail: detailOf(error) }) });
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: async () => {
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
