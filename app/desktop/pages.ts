import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { net, protocol } from 'electron';
import { isFile } from '#main/storage/files.ts';
import { RENDERER_DIR } from '#main/storage/folders.ts';
import { PANEL_PARAMETER, PICTURE_PARAMETER } from '#shared/bridge.ts';
import { PANELS } from '#shared/views/index.ts';

// Pages come from a scheme of our own. From file://, the policy's 'self' would mean every file on the disk.

const SCHEME = 'nastawnia';
const ROOT = `${SCHEME}://app/`;

export const MAIN_PAGE = ROOT;

export function isOurPage(url: string): boolean {
  return url.startsWith(ROOT);
}

/** The address of a panel, of one of the desk's pictures or of a further view of the field, in a window of its own. */
export function isPanelPage(url: string): boolean {
  const [, page, picture] =
    new RegExp(`^(.*?)(&${PICTURE_PARAMETER}=(?:overview|\\d{1,3}(?:\\.\\d)?))?$`).exec(url) ?? [];
  return (picture ? ['desk', 'field'] : PANELS).some(
    (panel) => page === `${ROOT}?${PANEL_PARAMETER}=${panel}`,
  );
}

/** Electron allows this only before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePages(): void {
  protocol.handle(SCHEME, ({ url }) => {
    // Parsing has resolved any `..`, and built files have plain names, so nothing here is decoded.
    const { pathname } = new URL(url);
    const file = join(RENDERER_DIR, pathname === '/' ? 'index.html' : pathname);
    const found = isOurPage(url) && /^[\w./-]+$/.test(pathname) && isFile(file);
    return found ? net.fetch(pathToFileURL(file).href) : new Response(null, { status: 404 });
  });
}
