import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { WebSocket } from 'ws';

/** The built command in a process of its own, with a connection that asks one thing at a time. */
export async function served(dataDir) {
  const server = spawn(process.execPath, [
    'app/cli/bin.js',
    'serve',
    '--port',
    '0',
    '--json',
    '--lang',
    'en',
    '--data-dir',
    dataDir,
  ]);
  const ended = once(server, 'exit');
  const { url } = JSON.parse((await once(server.stdout, 'data'))[0]);
  let socket;
  return {
    url,
    stop: (signal = 'SIGTERM') => (server.kill(signal), ended),
    /** Rejects if it is refused, or the process ends first. */
    async ask(name, input = {}) {
      if (!socket)
        await once((socket = new WebSocket(`${url.replace('http', 'ws')}ipc`).on('error', () => {})), 'open');
      socket.send(JSON.stringify({ id: 1, name, input }));
      const [data] = await Promise.race([once(socket, 'message'), ended.then(() => ['{}'])]);
      const answer = JSON.parse(data);
      if (answer.type !== 'result') throw new Error(`${name}: ${data}`);
      return answer.result;
    },
  };
}
