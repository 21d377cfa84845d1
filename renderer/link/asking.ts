import { useEffect, useEffectEvent, useState } from 'react';
import { type Problem, problemsOf } from '#shared/problem.ts';
import { useConnected } from './link.ts';

/** The answer to a request, which is made again whenever `occasion` changes. */
export function useAnswer<Answer>(
  ask: () => Promise<Answer>,
  occasion: unknown = null,
): [Answer | undefined, readonly Problem[]] {
  const [state, setState] = useState<[Answer | undefined, readonly Problem[]]>([undefined, []]);
  const connected = useConnected();
  const askNow = useEffectEvent(ask);
  useEffect(() => {
    if (!connected) return;
    askNow().then(
      (answer) => setState([answer, []]),
      (error: unknown) => setState([undefined, problemsOf(error)]),
    );
  }, [connected, occasion]);
  return state;
}
