import './crossings.css';
import { memo, type ReactNode } from 'react';
import type { CameraView } from '#shared/views/crossings.ts';
import { useLit } from '../canvas/blink.ts';
import { GLOWS } from '../canvas/lights.ts';
import { useView } from '../link/link.ts';
import { useText } from '../link/text.ts';

// The camera looks across the tracks, along the road. The picture is in metres, with the first track at y = 0.

const HALF_WIDTH = 22;
const VEHICLE = 18;
const TRACK_PITCH = 1.3;
const CARS = ['#9d2f2a', '#35618f', '#c9c3b2'];

function Train({ front, rear, freight, tailless }: CameraView['trains'][number]): ReactNode {
  const count = Math.max(1, Math.round(Math.abs(front - rear) / VEHICLE));
  const pitch = Math.abs(front - rear) / count;
  const lefts = Array.from({ length: count }, (_, index) => Math.min(front, rear) + index * pitch);
  return (
    <>
      {lefts
        .filter((left) => left < HALF_WIDTH && left + pitch > -HALF_WIDTH)
        .map((left, index) => (
          <g key={index} transform={`translate(${left} 0)`}>
            <rect
              x={0.3}
              y={-4.3}
              width={pitch - 0.6}
              height={3.5}
              rx={0.4}
              fill={freight ? '#6b4433' : '#2f5f9e'}
            />
            {!freight && (
              <path d={`M1.5 -3.1h${pitch - 3}`} stroke="#d9ecf5" strokeWidth={1} strokeDasharray="1.3 0.6" />
            )}
            {[2, 4, pitch - 4, pitch - 2].map((x) => (
              <circle key={x} cx={x} cy={-0.5} r={0.5} fill="#181818" />
            ))}
          </g>
        ))}
      <circle cx={front} cy={-1.9} r={0.45} fill={GLOWS.white} />
      {!tailless && <circle className="tail" cx={rear} cy={-1.9} r={0.5} fill={GLOWS.red} />}
    </>
  );
}

function Barrier({ barriers, lights }: Pick<CameraView, 'barriers' | 'lights'>): ReactNode {
  const phase = useLit(lights !== 'off');
  const lit = [lights !== 'off' && phase, lights === 'flashing' && !phase];
  return (
    <g transform="translate(7 5.5)">
      <path d="M2 0v-6" stroke="#ddd" strokeWidth={0.3} />
      <rect x={0.6} y={-6.6} width={2.8} height={1.4} rx={0.7} />
      {lit.map((on, index) => (
        <circle key={index} cx={1.3 + index * 1.4} cy={-5.9} r={0.5} fill={on ? GLOWS.red : '#3a1512'} />
      ))}
      {barriers !== null && (
        <g transform="translate(0 -1.8)">
          <rect x={-0.5} width={1} height={1.8} fill="#bbb" />
          <g className="barrier" transform={`rotate(${(1 - barriers) * 85})`} strokeWidth={0.45}>
            <path d="M1 0h-13" stroke="white" />
            <path d="M1 0h-13" stroke={GLOWS.red} strokeDasharray="1.2" />
          </g>
        </g>
      )}
    </g>
  );
}

const Camera = memo(function Camera({ camera }: { camera: CameraView }): ReactNode {
  const { name, kind, tracks, barriers, lights, queue, trains } = camera;
  return (
    <figure className="camera">
      <svg viewBox={`${-HALF_WIDTH} -12 ${2 * HALF_WIDTH} 22`} role="img" aria-label={name}>
        <rect x={-HALF_WIDTH} y={-12} width={2 * HALF_WIDTH} height={22} fill="#a9bfcc" />
        <rect x={-HALF_WIDTH} y={-4} width={2 * HALF_WIDTH} height={14} fill="#5f7a4c" />
        {kind === 'crossing' && <path d="M-1 -4h2l8 14h-18z" fill="#55585c" />}
        {Array.from({ length: tracks }, (_, track) => (
          <g key={track} transform={`translate(0 ${(track + 1 - tracks) * TRACK_PITCH})`}>
            <path d={`M${-HALF_WIDTH} 0.3h${2 * HALF_WIDTH}`} stroke="#7d766c" strokeWidth={0.8} />
            <path d={`M${-HALF_WIDTH} 0h${2 * HALF_WIDTH}`} stroke="#2b2b2b" strokeWidth={0.2} />
            {trains
              .filter((train) => train.track === track)
              .map((train, index) => (
                <Train key={index} {...train} />
              ))}
          </g>
        ))}
        {kind === 'crossing' && <Barrier barriers={barriers} lights={lights} />}
        {CARS.slice(0, queue).map((fill, index) => (
          <g
            key={fill}
            transform={`translate(${2 + index * 0.8} ${7.4 + index * 1.2}) scale(${1 + index * 0.2})`}
            fill={fill}
          >
            <path d="M-1.6 0v-1.2l.5-1.2h2.2l.5 1.2v1.2z" />
            <path d="M-1.1 -1.3l.3-.8h1.6l.3.8z" fill="#1d262c" />
          </g>
        ))}
      </svg>
      <figcaption className="mono">{name}</figcaption>
    </figure>
  );
});

export function CamerasPanel(): ReactNode {
  const { t } = useText();
  const cameras = useView('cameras');
  if (cameras?.length === 0) return <p className="panel empty">{t('crossings.no-cameras')}</p>;
  return (
    <div className="crossings cameras" tabIndex={0}>
      {cameras?.map((camera, index) => (
        <Camera key={index} camera={camera} />
      ))}
    </div>
  );
}
