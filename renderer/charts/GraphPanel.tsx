import type { ReactNode } from 'react';
import { MINUTE } from '#shared/units.ts';
import { useView, useViewPart } from '../link/link.ts';
import { Charts } from './Charts.tsx';

export function GraphPanel(): ReactNode {
  const plan = useViewPart('traffic', ({ charts }) => charts);
  const rows = useView('swdr') ?? {};
  const now = useViewPart('clock', ({ tick }) => tick - (tick % (MINUTE / 2)));
  const trains = Object.values(rows).filter(({ runs }) => runs === 'yes' || runs === 'unknown');
  return (
    <div className="panel">
      {plan && now !== undefined && <Charts plan={plan} trains={trains} now={now} />}
    </div>
  );
}
