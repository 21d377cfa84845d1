import type { ReactNode } from 'react';
import { HOUR, type Tick } from '#shared/units.ts';
import type { ChartPlan } from '#shared/views/traffic.ts';
import { useText } from '../link/text.ts';
import { Frame, type Plotted, type Span, TOP, TrainMark, xOf } from './Frame.tsx';

const LEAST_ROW = 26;

/** A train's planned stay lies above its track's rule, and its real one below. */
export function Occupation({
  tracks,
  trains,
  span: room,
}: {
  tracks: ChartPlan['tracks'];
  trains: readonly Plotted[];
  span: Span;
}): ReactNode {
  const { t } = useText();
  const manyPosts = tracks.some(({ post }) => post !== tracks[0]?.post);
  // A train with no planned track may be on any.
  const loose = trains.some(({ call }) => call.track === null) ? [{ post: null, track: null }] : [];
  const all = [...tracks, ...loose];
  const pitch = Math.min(48, Math.max(LEAST_ROW, (room.height - TOP) / all.length));
  const span = { ...room, height: Math.floor(TOP + pitch * all.length) };
  const rows = all.map(({ post, track }, index) => ({
    post,
    track,
    name:
      track === null ? t('chart.any-track') : manyPosts ? `${post} ${track}` : t('chart.track', { track }),
    y: TOP + pitch * (index + 0.7),
  }));
  const yOf = (post: string, track: string | null): number | undefined =>
    rows.find((row) => row.track === track && (track === null || row.post === post))?.y;
  const across = (from: Tick, to: Tick): { x: number; width: number } => ({
    x: xOf(span, from),
    width: Math.max(3, xOf(span, to) - xOf(span, from)),
  });
  const byTrack = Map.groupBy(
    trains.map(({ call }) => call),
    ({ post, track }) => `${post} ${track}`,
  );
  return (
    <Frame label={t('chart.tracks')} span={span} rows={rows}>
      {trains.map(({ call, actual }, index) => {
        const { post, track, stay, number } = call;
        const [y, realY] = [yOf(post, track), actual?.track ? yOf(post, actual.track) : undefined];
        const began = actual?.arrival ?? Math.min(stay.from, actual?.departure ?? Infinity);
        const ended = call.to
          ? (actual?.departure ?? span.now ?? span.to)
          : Math.min(span.now ?? Infinity, began + stay.to - stay.from);
        const clash =
          track !== null &&
          byTrack
            .get(`${post} ${track}`)
            ?.some(
              (other) =>
                other !== call &&
                !other.sharesStock.includes(number) &&
                !call.sharesStock.includes(other.number) &&
                other.stay.from < stay.to &&
                stay.from < other.stay.to,
            );
        return (
          <TrainMark key={index} call={call} clash={clash}>
            {y !== undefined && <rect {...across(stay.from, stay.to)} y={y - 7} height={6} />}
            {y !== undefined && span.to - span.from <= 6 * HOUR && (
              <text x={xOf(span, stay.from)} y={y - 9} textAnchor={call.becomes ? 'end' : undefined}>
                {number}
              </text>
            )}
            {realY !== undefined && (
              <rect className="actual" {...across(began, ended)} y={realY + 1} height={4} />
            )}
          </TrainMark>
        );
      })}
    </Frame>
  );
}
