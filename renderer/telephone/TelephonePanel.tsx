import './telephone.css';
import './exchanges.css';
import type { ReactNode } from 'react';
import type { TelephoneView } from '#shared/views/telephone.ts';
import { sendCommand } from '../link/commands.ts';
import { download } from '../link/download.ts';
import { request, useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { Dgt } from './Dgt.tsx';
import { useHandset } from './handset.ts';
import { Kte } from './Kte.tsx';
import { Slk } from './Slk.tsx';
import { Speaking } from './Speaking.tsx';
import { Transcript } from './Transcript.tsx';

const FACES = { kte: Kte, slk: Slk, dgt: Dgt };

function Telephone({ view }: { view: TelephoneView }): ReactNode {
  const { t } = useText();
  const handset = useHandset(view);
  const { attempt, problems } = useAttempts();
  const Face = FACES[useViewPart('workstation', ({ settings }) => settings.exchange) ?? 'dgt'];
  const save = async (): Promise<void> =>
    download('nastawnia-telefon.txt', await request('telephone.export', {}));
  const clear = (): void =>
    new Set(view.links.map(({ post }) => post)).forEach(
      (post) => void sendCommand({ type: 'clear-calls', post }),
    );
  return (
    <div className="telephone">
      <div className="panel">
        <Face handset={handset} />
        <div className="row">
          <button type="button" className="plain quiet" onClick={() => attempt(save)}>
            {t('telephone.export')}
          </button>
          <button type="button" className="plain quiet" onClick={clear}>
            {t('telephone.clear')}
          </button>
        </div>
      </div>
      <div className="panel">
        <Transcript transcript={view.log} neighbour={t('panel.telephone')} />
        <Problems problems={problems} />
        <Speaking handset={handset} trains={view.trains} />
      </div>
    </div>
  );
}

export function TelephonePanel(): ReactNode {
  const view = useView('telephone');
  return view && <Telephone view={view} />;
}
