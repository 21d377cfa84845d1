import type { ReactNode } from 'react';
import type { Aspect } from '#shared/aspects.ts';
import type { RaspCrossing } from '#shared/views/crossings.ts';
import { useLit } from '../canvas/blink.ts';
import { GLOWS } from '../canvas/lights.ts';

const DARK = '#444';
const ANGLES = { up: -90, between: -45, down: 0 };

function Osp({ x, y, aspect }: { x: number; y: number; aspect: Aspect }): ReactNode {
  const [white, orange] = [aspect === 'Osp2' ? GLOWS.white : DARK, aspect === 'Osp1' ? GLOWS.orange : DARK];
  return (
    <g transform={`translate(${x} ${y})`}>
      <title>{aspect}</title>
      <rect x={-10} y={-10} width={20} height={20} rx={4} fill="black" />
      {[-5.5, 5.5].map((off) => (
        <g key={off}>
          <circle cx={off} r={3} fill={orange} />
          <circle cy={off} r={3} fill={white} />
        </g>
      ))}
    </g>
  );
}

/** The schematic plan of one crossing: the ISDR manual's figure 2.6.4. */
export function RaspPlan({ crossing: { tracks, barriers, warning } }: { crossing: RaspCrossing }): ReactNode {
  const phase = useLit(warning || barriers === 'between');
  const trackAt = (index: number): number => 75 + (index - (tracks.length - 1) / 2) * 52;
  return (
    <svg viewBox="0 0 340 150" aria-hidden>
      <rect x={148} width={44} height={150} fill="#70757c" />
      {tracks.map((sides, track) => (
        <g key={track}>
          <text x={4} y={trackAt(track) - 6} fontSize={11}>
            T{track + 1}
          </text>
          {sides.map(({ occupied, osp }, side) => (
            <g key={side}>
              <rect
                x={4 + side * 167}
                y={trackAt(track) - 3}
                width={165}
                height={6}
                fill={occupied ? GLOWS.red : 'white'}
              />
              {osp && (
                <Osp x={side === 0 ? 50 : 290} y={trackAt(track) + (side === 0 ? 15 : -15)} aspect={osp} />
              )}
            </g>
          ))}
        </g>
      ))}
      {[0, 180].map((turn) => (
        <g key={turn} transform={`rotate(${turn} 170 75) translate(142 30)`}>
          {[-26, -15].map((x, lamp) => (
            <circle
              key={x}
              cx={x}
              cy={-14}
              r={5}
              fill={warning && phase === (lamp === 0) ? GLOWS.red : DARK}
            />
          ))}
          {barriers !== 'none' && (
            <>
              <path
                d="M0 0h28"
                transform={`rotate(${ANGLES[barriers]})`}
                stroke={GLOWS.red}
                strokeWidth={3}
              />
              <rect
                x={-5}
                y={-5}
                width={10}
                height={10}
                fill={barriers === 'between' && !phase ? 'white' : 'black'}
              />
            </>
          )}
        </g>
      ))}
    </svg>
  );
}
