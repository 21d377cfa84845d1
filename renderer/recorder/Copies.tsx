import type { ReactNode } from 'react';
import type { RecordedEvent, RequestInput } from '#shared/ipc.ts';
import { download } from '../link/download.ts';
import { request } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { PrintButton } from '../ui/PrintButton.tsx';

interface Props {
  title: string;
  filter: RequestInput<'recorder.export'>;
  /** Those on the screen, newest first. They are what is printed; an export has all that pass the filter. */
  events: readonly RecordedEvent[];
  attempt: (work: () => Promise<unknown>) => void;
}

/** Ie-104 §13.11 and §13.12: records can be printed and copied while the shift runs. */
export function Copies({ title, filter, events, attempt }: Props): ReactNode {
  const { t, say } = useText();
  const sheet = (): ReactNode => (
    <>
      <h2>{title}</h2>
      <table className="ruled">
        <tbody>
          {events.toReversed().map(({ id, time, kind, what }) => (
            <tr key={id}>
              <td>{id}</td>
              <td>
                <time>{time}</time>
              </td>
              <td>{t(`kind.${kind}`)}</td>
              <td>{say(what)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
  const save = async (): Promise<void> =>
    download(`nastawnia-${filter.shift ?? 'all'}.txt`, await request('recorder.export', filter));
  return (
    <>
      <PrintButton sheet={sheet} />
      <button type="button" title={t('recorder.export-hint')} onClick={() => attempt(save)}>
        {t('recorder.export')}
      </button>
    </>
  );
}
