import { useEffect, useState } from 'react';
import { useConnected, useViewPart } from '../link/link.ts';

/** Ie-104 allows the sign of life a period of two seconds at most. */
const SILENCE_MS = 2000;

/** Whether the workstation has fallen silent, so that the picture may be out of date. */
export function useStale(): boolean {
  const heartbeat = useViewPart('workstation', (view) => view.heartbeat);
  const [missedAfter, setMissedAfter] = useState<number | undefined | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setMissedAfter(heartbeat), SILENCE_MS);
    return () => clearTimeout(timer);
  }, [heartbeat]);
  return !useConnected() || missedAfter === heartbeat;
}
