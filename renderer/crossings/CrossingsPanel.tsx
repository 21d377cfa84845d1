import './crossings.css';
import * as Menu from '@radix-ui/react-dropdown-menu';
import { type ReactNode, useState } from 'react';
import type { Message } from '#shared/message.ts';
import { formatMinutes } from '#shared/time.ts';
import type { CrossingRow } from '#shared/views/crossings.ts';
import { sendFault } from '../link/commands.ts';
import { useView } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { FaultItems } from '../ui/Menus.tsx';
import { Refused } from '../ui/Refused.tsx';
import { Erp5, Erp6 } from './Erp.tsx';
import { Rasp } from './Rasp.tsx';

function Waits({ rows }: { rows: readonly CrossingRow[] }): ReactNode {
  const { t, say } = useText();
  const [refusal, setRefusal] = useState<Message | null>(null);
  return (
    <section className="waits" aria-label={t('crossings.waits')}>
      <table>
        <caption>{t('crossings.waits')}</caption>
        <thead>
          <tr>
            {(['crossing', 'kind', 'closures', 'total', 'longest'] as const).map((column) => (
              <th key={column}>{t(`crossings.${column}`)}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map(({ post, address, km, kind, category, closures, total, longest, faults, keeper }) => (
            <tr key={`${post} ${address}`}>
              <td>
                <b>{address}</b> <span className="quiet">km {km}</span>
              </td>
              <td>
                {t(`crossings.kind-${kind}`, { category })}
                {keeper && <span className="quiet">: {say(keeper)}</span>}
              </td>
              {[closures, formatMinutes(total), formatMinutes(longest)].map((figure, index) => (
                <td key={index} className="mono">
                  {figure}
                </td>
              ))}
              <td>
                {faults.length > 0 && (
                  <Menu.Root modal={false}>
                    <Menu.Trigger className="plain quiet" aria-label={`${t('desk.faults')}: ${address}`}>
                      {t('desk.faults')} ›
                    </Menu.Trigger>
                    <Menu.Portal>
                      <Menu.Content className="menu" align="end">
                        <FaultItems
                          faults={faults}
                          onFault={(fault) =>
                            void sendFault({ post, address, kind: fault }).then((outcome) =>
                              setRefusal(outcome.accepted ? null : outcome.reason),
                            )
                          }
                        />
                      </Menu.Content>
                    </Menu.Portal>
                  </Menu.Root>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Refused reason={refusal} />
    </section>
  );
}

export function CrossingsPanel(): ReactNode {
  const { t } = useText();
  const rows = useView('crossings');
  const remotes = useView('remotes');
  if (!rows || !remotes) return null;
  if (rows.length === 0) return <p className="panel empty">{t('crossings.none')}</p>;
  return (
    <div className="crossings">
      {remotes.erp5.map((face) => (
        <Erp5 key={`${face.post} ${face.address}`} face={face} />
      ))}
      {remotes.erp6.map((face) => (
        <Erp6 key={face.post} face={face} />
      ))}
      {remotes.rasp.map((face) => (
        <Rasp key={face.post} face={face} />
      ))}
      <Waits rows={rows} />
    </div>
  );
}
