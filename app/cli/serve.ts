import { once } from 'node:events';
import { Workstation } from '#main/workstation/workstation.ts';
import { message } from '#shared/message.ts';
import { serveWorkstation } from '../browser/server.ts';
import { type Context, EXIT, type ExitStatus, numberOption } from './context.ts';

const USUAL_PORT = 8104;

/** Serves until interrupted. With no port given, it takes the usual one if that is free, or else any. */
export async function serve(
  context: Context,
  port: string | undefined,
  onReady?: (url: string) => void,
): Promise<ExitStatus> {
  const wanted =
    port === undefined ? undefined : numberOption('--port', port, 65_535, String(USUAL_PORT), true);
  const workstation = new Workstation(context);
  try {
    const host = await serveWorkstation(workstation, wanted ?? USUAL_PORT).catch((error: unknown) => {
      if (wanted !== undefined) throw error;
      return serveWorkstation(workstation, 0);
    });
    workstation.start();
    const interrupted = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    context.say(message('launcher.serving', { url: host.url }));
    context.give({ url: host.url });
    onReady?.(host.url);
    await interrupted;
    await host.close();
    return EXIT.success;
  } finally {
    workstation.close();
  }
}
