import { useCallback, useEffect, useState } from 'react';
import type { LibraryListing } from '#shared/ipc.ts';
import { request, useConnected } from '../link/link.ts';

/** What is on the shelves, and a way to look again. */
export function useLibrary(): [LibraryListing | undefined, () => Promise<LibraryListing>] {
  const [listing, setListing] = useState<LibraryListing>();
  const connected = useConnected();
  const refresh = useCallback(async () => {
    const fresh = await request('library.list', {});
    setListing(fresh);
    return fresh;
  }, []);
  useEffect(() => {
    if (connected) request('library.list', {}).then(setListing, () => undefined);
  }, [connected]);
  return [listing, refresh];
}
