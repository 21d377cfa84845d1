import { once } from 'node:events';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { serveWorkstation } from '../../app/browser/server.ts';
import { hosted } from '../support/host.ts';

async function statusOf(url, path, headers = {}) {
  const [response] = await once(get(url, { path, headers }), 'response');
  response.resume();
  return response.statusCode;
}

const socketTo = (url, options) => new WebSocket(`${url.replace('http', 'ws')}ipc`, options);

test('serves the renderer and nothing else, and only under its own name', async () => {
  const { url } = await hosted();
  expect(await statusOf(url, '/')).toBe(200);
  expect(await statusOf(url, '/../../package.json')).toBe(404);
  expect(await statusOf(url, '/', { host: 'rebound.invalid' })).toBe(403);
});

test('refuses a socket from another site’s page', async () => {
  const { url } = await hosted();
  const [error] = await once(socketTo(url, { origin: 'http://elsewhere.invalid' }), 'error');
  expect(error.message).toMatch('403');
});

test('drops a socket that sends rubbish, and carries on', async () => {
  const { url } = await hosted();
  const socket = socketTo(url);
  await once(socket, 'open');
  socket.send('null');
  socket.send('{');
  expect((await once(socket, 'close'))[0]).toBe(1007);
  expect(await statusOf(url, '/')).toBe(200);
});

test('names a port that is taken', async () => {
  const { url, workstation } = await hosted();
  const port = Number(new URL(url).port);
  await expect(serveWorkstation(workstation, port)).rejects.toThrow(`Cannot listen on port ${port}`);
});

test('the classroom’s door checks origin, name and size, and shuts with the room', async () => {
  const { workstation } = await hosted();
  await workstation.classroom.open();
  const url = `http://${workstation.classroom.room.addresses[0]}/`;
  expect([
    await statusOf(url, '/'),
    await statusOf(url, '/../../package.json'),
    await statusOf(url, '/', { host: 'rebound.invalid' }),
  ]).toEqual([200, 404, 403]);
  expect((await once(socketTo(url, { origin: 'http://elsewhere.invalid' }), 'error'))[0].message).toMatch(
    '403',
  );

  const [wordy, other] = [socketTo(url), socketTo(url)];
  await Promise.all([wordy, other].map((socket) => once(socket, 'open')));
  wordy.send(JSON.stringify('x'.repeat(70_000)));
  expect([1006, 1009]).toContain((await once(wordy, 'close'))[0]);
  other.send(JSON.stringify({ id: 1, name: 'library.list', input: {} }));
  expect(JSON.parse((await once(other, 'message'))[0]).problems[0].cause.code).toBe('refusal.not-from-here');
  workstation.classroom.close();
  await once(other, 'close');
});
