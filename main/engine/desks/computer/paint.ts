import type { Aspect } from '#shared/aspects.ts';
import type { BlockState } from '#shared/state/equipment.ts';
import type { LinePicture, Paint } from '#shared/views/desk.ts';
import type { Standing } from '../../blocks/system.ts';
import type { DeviceReport } from '../../field/detection.ts';

// The colour tables of Ie-104 §8. In each, the first row that holds decides; with none, the symbol is grey.

type Rules<Facts> = readonly { when: (facts: Facts) => boolean; paint: Paint }[];

export function paintBy<Facts>(rules: Rules<Facts>, facts: Facts): Paint {
  return rules.find(({ when }) => when(facts))?.paint ?? 'grey';
}

/** The ways in which locked routes hold something. */
export type Locks = ReadonlySet<'timed-release' | 'train' | 'shunt' | 'overlap' | 'flank'>;

export const SECTION_PAINT: Rules<{ occupied: boolean; locks: Locks }> = [
  { when: (s) => s.occupied, paint: 'red' },
  { when: (s) => s.locks.has('timed-release'), paint: 'pink' },
  { when: (s) => s.locks.has('train'), paint: 'green' },
  { when: (s) => s.locks.has('shunt') || s.locks.has('overlap'), paint: 'yellow' },
];

export const SIGNAL_PAINT: Rules<{
  aspect: Aspect;
  proceed: boolean;
  boundsRoute: boolean;
  stopped: boolean;
}> = [
  { when: (s) => s.aspect === 'Sz', paint: 'flashing-white' },
  { when: (s) => s.proceed, paint: 'green' },
  { when: (s) => s.aspect === 'Ms2', paint: 'yellow' },
  { when: (s) => s.boundsRoute, paint: 'red' },
  { when: (s) => s.stopped, paint: 'pink' },
];

export interface DeviceFacts {
  report: DeviceReport;
  occupied: boolean;
  locks: Locks;
  stopped: boolean;
}

const OUT_OF_POSITION: Rules<DeviceFacts> = [
  { when: (d) => d.report === 'trailed', paint: 'flashing-red' },
  { when: (d) => d.report === 'lost', paint: 'flashing-white' },
  { when: (d) => d.report === 'moving', paint: 'black' },
];
const HELD_ALONE: Rules<DeviceFacts> = [
  { when: (d) => d.locks.has('flank'), paint: 'yellow' },
  { when: (d) => d.stopped, paint: 'pink' },
];

export const DEVICE_PAINT: Record<'point' | 'derailer', Rules<DeviceFacts>> = {
  point: [...OUT_OF_POSITION, ...SECTION_PAINT, ...HELD_ALONE],
  derailer: [...OUT_OF_POSITION, ...HELD_ALONE],
};

type Arrow = Pick<LinePicture, 'direction' | 'head' | 'shaft'>;

const arrow = (direction: Arrow['direction'], head: Paint, shaft: Paint): Arrow => ({
  direction,
  head,
  shaft,
});

export const BLOCK_ARROWS: Record<Standing, Arrow> = {
  neutral: arrow(null, 'grey', 'grey'),
  'requested-out': arrow('out', 'flashing-yellow', 'yellow'),
  'requested-in': arrow('in', 'flashing-yellow', 'yellow'),
  'set-out': arrow('out', 'yellow', 'yellow'),
  'set-in': arrow('in', 'yellow', 'yellow'),
  'withdrawing-out': arrow('out', 'yellow', 'yellow'),
  'withdrawing-in': arrow('in', 'flashing-yellow', 'flashing-yellow'),
  'committed-out': arrow('out', 'yellow', 'red'),
  'committed-in': arrow('in', 'yellow', 'red'),
  'used-out': arrow('out', 'red', 'red'),
  'used-in': arrow('in', 'red', 'red'),
  'releasing-out': arrow('out', 'yellow', 'flashing-yellow'),
  'releasing-in': arrow('in', 'yellow', 'flashing-yellow'),
};

export const ARRIVAL_LAMP: Record<BlockState['arrival'], Paint | null> = {
  none: null,
  prepared: 'flashing-yellow',
  entering: null,
  arrived: 'green',
};
