import './recorder.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { EVENT_KINDS } from '#shared/events.ts';
import type { RecordedEvent, RecordedShift, RequestInput } from '#shared/ipc.ts';
import { request, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { Copies } from './Copies.tsx';

const PAGE = 500;
const ROW_HEIGHT = 23;
/** However fast events come, the list is read again no more often than this. */
const REFRESH_MS = 300;

/** Follows a value, but changes at most once in each interval. */
function useThrottled<Value>(value: Value): Value {
  const [shown, setShown] = useState(value);
  const due = useRef(0);
  useEffect(() => {
    const show = (): void => {
      due.current = performance.now() + REFRESH_MS;
      setShown(value);
    };
    const timer = setTimeout(show, due.current - performance.now());
    return () => clearTimeout(timer);
  }, [value]);
  return shown;
}

interface Query {
  /** 0 follows the latest. */
  shift: number;
  /** Empty for all. */
  kind: string;
  search: string;
  limit: number;
}

function filterOf(
  { shift, kind, search }: Query,
  shifts: readonly RecordedShift[],
): RequestInput<'recorder.export'> {
  return {
    shift: shift || (shifts[0]?.id ?? 0),
    kinds: EVENT_KINDS.filter((one) => kind === '' || one === kind),
    search,
  };
}

export function RecorderPanel(): ReactNode {
  const { t, say, language } = useText();
  const recorded = useThrottled(useViewPart('workstation', (view) => view.recorded));
  const failure = useViewPart('workstation', (view) => view.recorderFailure);
  const [query, setQuery] = useState<Query>({ shift: 0, kind: '', search: '', limit: PAGE });
  const [{ shifts, events }, setFound] = useState<{ shifts: RecordedShift[]; events: RecordedEvent[] }>({
    shifts: [],
    events: [],
  });

  useEffect(() => {
    let wanted = true;
    const read = async (): Promise<void> => {
      const all = await request('recorder.shifts', {});
      const found = await request('recorder.read', { ...filterOf(query, all), limit: query.limit });
      if (wanted) setFound({ shifts: all, events: found });
    };
    // Only a lost connection can fail this, and the status bar shows that.
    read().catch(() => undefined);
    return () => void (wanted = false);
  }, [query, recorded, language]);

  const list = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- about React Compiler, which the build does not use
  const rows = useVirtualizer({
    count: events.length,
    getScrollElement: () => list.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });
  const narrow = (change: Partial<Query>): void => setQuery({ ...query, limit: PAGE, ...change });
  const { attempt, problems } = useAttempts();
  const filter = filterOf(query, shifts);
  const shown = shifts.find(({ id }) => id === filter.shift);

  return (
    <div className="panel recorder">
      <div className="bar">
        <select
          aria-label={t('recorder.shift')}
          value={query.shift}
          onChange={({ target }) => narrow({ shift: Number(target.value) })}
        >
          <option value={0}>{t('recorder.latest')}</option>
          {shifts.map(({ id, station, began }) => (
            <option key={id} value={id}>{`${id}. ${station}, ${began.slice(0, 16)}`}</option>
          ))}
        </select>
        <select
          aria-label={t('recorder.kind')}
          value={query.kind}
          onChange={({ target }) => narrow({ kind: target.value })}
        >
          <option value="">{t('recorder.all')}</option>
          {EVENT_KINDS.map((kind) => (
            <option key={kind} value={kind}>
              {t(`kind.${kind}`)}
            </option>
          ))}
        </select>
        <input
          className="grow"
          type="search"
          maxLength={200}
          aria-label={t('recorder.search')}
          placeholder={t('recorder.search')}
          value={query.search}
          onChange={({ target }) => narrow({ search: target.value })}
        />
        {events.length === query.limit && (
          <button type="button" onClick={() => narrow({ limit: Math.min(100_000, query.limit * 4) })}>
            {t('recorder.older')}
          </button>
        )}
        {shown && <Copies title={t('export.shift', shown)} {...{ filter, events, attempt }} />}
      </div>
      <Problems problems={problems} />
      {failure && <p className="bar bad">{say(failure)}</p>}
      <div ref={list} className="fill" role="log" aria-live="off" tabIndex={0}>
        <div style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => {
            const event = events[index];
            return (
              event && (
                <div
                  key={event.id}
                  className="event row"
                  data-kind={event.kind}
                  style={{ top: start, height: ROW_HEIGHT }}
                >
                  <time className="mono quiet">{event.time}</time>
                  <span className="kind quiet">{t(`kind.${event.kind}`)}</span>
                  <span className="grow clipped" title={say(event.what)}>
                    {say(event.what)}
                  </span>
                </div>
              )
            );
          })}
        </div>
        {events.length === 0 && <p className="empty">{t('recorder.empty')}</p>}
      </div>
    </div>
  );
}
