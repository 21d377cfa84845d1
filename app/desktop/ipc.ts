import { ipcMain, type WebContents } from 'electron';
import type { Connection, Workstation } from '#main/workstation/workstation.ts';
import { IPC_CHANNEL } from '#shared/bridge.ts';
import { isOurPage } from './pages.ts';

/** Carries the IPC contract: each page is one connection to the workstation, from its first message on. */
export function carryIpc(workstation: Workstation): void {
  const connections = new WeakMap<WebContents, Connection>();

  const connect = (contents: WebContents): Connection => {
    const connection = workstation.connect((message) => {
      if (!contents.isDestroyed()) contents.send(IPC_CHANNEL, message);
    });
    const drop = (): void => {
      connections.delete(contents);
      connection.close();
    };
    contents.once('destroyed', drop).once('render-process-gone', drop);
    connections.set(contents, connection);
    return connection;
  };

  ipcMain.on(IPC_CHANNEL, ({ sender, senderFrame }, message: unknown) => {
    if (senderFrame && isOurPage(senderFrame.url))
      (connections.get(sender) ?? connect(sender)).receive(message);
  });
}
