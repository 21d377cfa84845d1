import type { ReactNode } from 'react';
import { Group } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import { message, type Message, type MessageCode } from '#shared/message.ts';
import { Position } from '#shared/state/equipment.ts';
import {
  ARROW_STATES,
  arrowFor,
  type ArrowState,
  COLOUR_TABLES,
  FRAME_COLOURS,
  type PictureKind,
  type SymbolState,
  type TableName,
} from '#shared/views/colour-tables.ts';
import type { DevicePicture, Paint, TrainLabel } from '#shared/views/desk.ts';
import type { PlanMarker } from '#shared/views/plan.ts';
import { BridgeSymbol, PlatformSymbol, SignalBoxSymbol } from '../computer-desk/symbols/Buildings.tsx';
import { ControlSymbol } from '../computer-desk/symbols/ControlSymbol.tsx';
import { DerailerSymbol, PointSymbol } from '../computer-desk/symbols/Devices.tsx';
import { type FixtureShape, FixtureSymbol } from '../computer-desk/symbols/Fixtures.tsx';
import { ArrowSymbol, Lamp, WrongTrackSymbol } from '../computer-desk/symbols/Line.tsx';
import { NumberColumn, TrainNumber } from '../computer-desk/symbols/Numbers.tsx';
import { type SignalShape, SignalSymbol } from '../computer-desk/symbols/Signal.tsx';
import { MeterSymbol, PostName } from '../computer-desk/symbols/Status.tsx';
import {
  ClosureGap,
  EdgeSymbol,
  FrameSymbol,
  MarkerSymbol,
  TrackNumber,
} from '../computer-desk/symbols/Track.tsx';

// Every symbol of Ie-104 §8 and §9, drawn round the origin by the desk's own components.

export interface Specimen {
  /** Names it within its group. */
  readonly key: string;
  readonly caption: Message;
  readonly drawing: ReactNode;
  /** Drawn as it is when the picture is no longer current. */
  readonly stale?: boolean;
}

type SymbolName = MessageCode extends infer Code
  ? Code extends `symbol.${infer Name}`
    ? Name
    : never
  : never;
type ShapeName = MessageCode extends infer Code ? (Code extends `shape.${infer Name}` ? Name : never) : never;

export interface SymbolGroup {
  readonly name: SymbolName;
  readonly clause: string;
  readonly specimens: readonly Specimen[];
}

const ORIGIN: Xy = [0, 0];
const STRAIGHT: Xy[] = [
  [-2.5, 0],
  [2.5, 0],
];
const SLANT = Math.SQRT1_2;

const shape = (key: ShapeName, drawing: ReactNode): Specimen => ({
  key,
  caption: message(`shape.${key}`),
  drawing,
});
const noData = (drawing: ReactNode): Specimen => ({
  key: 'no-data',
  caption: message('state.no-data'),
  drawing,
  stale: true,
});

/** One for each row of a colour table, after the white that outranks them all. */
function states(
  table: TableName,
  draw: (paint: Paint, state: SymbolState) => ReactNode,
  kind: PictureKind = 'detailed',
): Specimen[] {
  const rows: readonly (readonly [SymbolState, Paint])[] = COLOUR_TABLES[kind][table];
  return [
    noData(draw('grey', 'normal')),
    ...rows.map(([key, paint]) => ({ key, caption: message(`state.${key}`), drawing: draw(paint, key) })),
  ];
}

function track(paint: Paint, { points = STRAIGHT, detected = true, closed = false } = {}): ReactNode {
  return (
    <>
      <EdgeSymbol edge={{ points, detected }} paint={paint} closed={closed} />
      {closed && <ClosureGap points={points} />}
    </>
  );
}

function signal(paint: Paint, differences: Partial<SignalShape> = {}, exitEnd?: Paint): ReactNode {
  const usual: SignalShape = {
    at: [1, 0],
    kind: 'main',
    ms2: true,
    redOnly: false,
    foreign: false,
    facing: 'right',
  };
  return <SignalSymbol signal={{ ...usual, ...differences }} paint={paint} exitEnd={exitEnd} />;
}

const UNDETECTED: readonly SymbolState[] = ['trailed', 'detection-lost', 'moving'];

function device(
  paint: Paint,
  state: SymbolState,
  position: Position = 'plus',
  key: Paint | null = null,
): DevicePicture {
  return { paint, position: UNDETECTED.includes(state) ? null : position, stopped: false, key };
}

function blades(picture: DevicePicture, way = 1, slip = false): ReactNode {
  return (
    <PointSymbol
      point={{
        at: [slip ? way * 0.05 : 0, 0],
        slip,
        legs: { tip: [-way, 0], plus: [way, 0], minus: [way * SLANT, -way * SLANT] },
      }}
      picture={picture}
    />
  );
}

function point(picture: DevicePicture, closed = false): ReactNode {
  return (
    <Group y={8}>
      {track('grey', { closed })}
      {track('grey', { closed, points: [ORIGIN, [1.9, -1.9]] })}
      {blades(picture)}
    </Group>
  );
}

function slip(position: Position): ReactNode {
  return (
    <>
      {track('grey')}
      {track('grey', {
        points: [
          [-1.6, 1.6],
          [1.6, -1.6],
        ],
      })}
      {blades(device('grey', 'normal', position), -1, true)}
      {blades(device('grey', 'normal', position), 1, true)}
    </>
  );
}

function fixture(kind: FixtureShape['kind'], label: string, ...parts: Paint[]): ReactNode {
  return (
    <FixtureSymbol
      at={[0, kind === 'siding' ? 0.1 : 0]}
      fixture={{ kind, label, facing: 'right', tracks: [0] }}
      parts={parts}
      labels={false}
    />
  );
}

const marker = (kind: PlanMarker['kind'], paint: Paint): ReactNode => (
  <MarkerSymbol marker={{ kind, at: ORIGIN, side: 'right' }} paint={paint} />
);
const train = (
  number: string,
  mode: TrainLabel['mode'] = 'tracked',
  note: Message | null = null,
): TrainLabel => ({ number, mode, note });
const numbered = (paint: Paint, ...trains: TrainLabel[]): ReactNode => (
  <TrainNumber at={ORIGIN} trains={trains} paint={paint} />
);
const lamp = (name: string, paint: Paint): ReactNode => <Lamp x={0} y={0} lamp={{ name, paint }} size={16} />;
const arrow = (state: ArrowState, direction: 'in' | 'out' = 'out'): ReactNode => (
  <ArrowSymbol arrow={arrowFor(state, direction)} outwards={1} />
);
const diamond = (rising: Paint, falling: Paint): ReactNode => (
  <>
    {track(falling, {
      points: [
        [-1.4, -1.4],
        [1.4, 1.4],
      ],
    })}
    {track(rising, {
      points: [
        [-1.4, 1.4],
        [1.4, -1.4],
      ],
    })}
  </>
);

const group = (name: SymbolName, clause: string, ...specimens: (Specimen | Specimen[])[]): SymbolGroup => ({
  name,
  clause,
  specimens: specimens.flat(),
});

export const SYMBOL_GROUPS: readonly SymbolGroup[] = [
  group(
    'section',
    '8.1',
    states('section', (paint) => track(paint)),
    shape('closed', track('grey', { closed: true })),
    shape('undetected', track('grey', { detected: false })),
    shape('undetected-closed', track('grey', { detected: false, closed: true })),
  ),
  group(
    'diamond',
    '8.2',
    shape('at-rest', diamond('grey', 'grey')),
    shape('routed', diamond('green', 'grey')),
    shape('occupied-in-route', diamond('red', 'grey')),
    shape('occupied-unrouted', diamond('red', 'red')),
  ),
  group(
    'signal',
    '8.3',
    states('signal', (paint) => signal(paint)),
    shape('train-only', signal('grey', { ms2: false })),
    shape('shunt-only', signal('grey', { kind: 'shunt' })),
    shape('red-only', signal('grey', { redOnly: true, ms2: false })),
    shape('red-and-shunt', signal('grey', { redOnly: true })),
  ),
  group(
    'exit-end',
    '8.3',
    states('exitEnd', (paint) => signal('grey', { ms2: false }, paint)),
  ),
  group(
    'distant',
    '8.4',
    states('distant', (paint) => signal(paint, { kind: 'distant', ms2: false })),
  ),
  group(
    'foreign',
    '8.5',
    states('signal', (paint) => signal(paint, { foreign: true, ms2: false })).filter(({ key }) =>
      ['no-data', 'substitute', 'proceed', 'bounds-route', 'normal'].includes(key),
    ),
  ),
  group(
    'train-end',
    '8.6',
    states('marker', (paint) => marker('train-end', paint)),
  ),
  group(
    'shunt-end',
    '8.6',
    states('marker', (paint) => marker('shunt-limit', paint)),
  ),
  group(
    'point',
    '8.8',
    states('point', (paint, state) => point(device(paint, state))),
    shape('minus', point(device('grey', 'normal', 'minus'))),
    shape('closed', point(device('grey', 'normal'), true)),
  ),
  group('slip', '8.9', shape('plus', slip('plus')), shape('minus', slip('minus'))),
  group(
    'derailer',
    '8.10',
    states('derailer', (paint, state) => <DerailerSymbol at={ORIGIN} picture={device(paint, state)} />),
    shape(
      'off-the-rail',
      <>
        {track('grey')}
        <DerailerSymbol at={ORIGIN} picture={device('grey', 'normal', 'minus')} />
      </>,
    ),
  ),
  group(
    'keyed-point',
    '8.11',
    states('keyedPoint', (paint, state) => point(device(paint, state, 'plus', 'grey'))),
  ),
  group(
    'key',
    '8.11',
    states('key', (paint, state) =>
      point({ ...device('grey', state, 'plus', paint), position: state === 'normal' ? 'plus' : null }),
    ),
  ),
  group(
    'siding',
    '8.12',
    states('sidingTrack', (paint, state) =>
      fixture('siding', 'Bz', paint, state === 'normal' ? 'grey' : 'red', 'grey'),
    ),
    states('sidingLock', (paint) => fixture('siding', 'Bz', 'grey', 'grey', paint)).slice(1, 2),
    states('key', (paint) => fixture('siding', 'Bz', 'green', paint, 'grey')).slice(2, 3),
  ),
  group(
    'crossing',
    '8.13',
    states('crossing', (paint) => fixture('crossing', 'P', paint, 'grey')),
    states('crossingLock', (paint) => fixture('crossing', 'P', 'grey', paint)).slice(1, 2),
  ),
  group(
    'ssp',
    '8.14',
    states('ssp', (paint) => fixture('ssp', 'P', paint, 'grey', 'grey')),
    states('sspForced', (paint) => fixture('ssp', 'P', 'grey', paint, 'grey')).slice(1, 2),
    states('sspTrack', (paint) => fixture('ssp', 'P', 'grey', 'grey', paint)).slice(1, 3),
  ),
  group(
    'automatic',
    '8.15',
    states('automatic', (paint) => fixture('automatic', 'SM1', paint)),
  ),
  group(
    'area',
    '5.2',
    states('area', (paint) => fixture('area', 'RM1', paint)),
  ),
  group(
    'block',
    '8.16–8.19',
    noData(arrow('neutral')),
    ARROW_STATES.map((key) => ({ key, caption: message(`arrow.${key}`), drawing: arrow(key) })),
    shape('arrival', arrow('set', 'in')),
  ),
  group(
    'block-section',
    '8.16',
    states('blockSection', (paint) => track(paint)),
  ),
  group(
    'block-lamps',
    '8.16–8.19',
    shape('ko', lamp('Ko', 'green')),
    shape('dko', lamp('Ko', 'flashing-yellow')),
    shape('skp', lamp('SKP', 'green')),
    shape('dskp', lamp('SKP', 'flashing-green')),
    shape('tor', lamp('Tor', 'green')),
    shape('poz', lamp('Poz', 'yellow')),
    shape('stop-here', lamp('STOP', 'red')),
    shape('stop-there', lamp('STOP', 'flashing-red')),
  ),
  group(
    'station-block',
    '8.20',
    states('stationBlock', (paint) => fixture('order', 'DnA', paint)),
  ),
  group(
    'wrong-track',
    '8.21',
    shape('no', <WrongTrackSymbol code="NO" outwards={1} />),
    shape('np', <WrongTrackSymbol code="NP" outwards={1} />),
  ),
  group(
    'post',
    '8.22',
    states('post', (paint) => <PostName x={0} y={0} name="Dębina" paint={paint} size={26} />),
  ),
  group(
    'meters',
    '8.23',
    ...(['V', 'A'] as const).flatMap((letter) =>
      [false, true].map((on) =>
        shape(`${letter}-${on ? 'on' : 'off'}`, <MeterSymbol x={0} y={0} letter={letter} on={on} />),
      ),
    ),
  ),
  group(
    'lamps',
    '8.24',
    shape('lamp-off', lamp('GR', 'grey')),
    shape('lamp-on', lamp('GR', 'yellow')),
    shape('lamp-failure', lamp('Sieć', 'flashing-red')),
  ),
  group(
    'number',
    '8.26',
    noData(numbered('red', train('67201'))),
    shape('tracked', numbered('red', train('67201'))),
    shape('entered', numbered('grey', train('67201', 'entered'))),
    shape('stray', numbered('grey', train('67201', 'stray'))),
    shape('two-trains', numbered('red', train('67201'), train('67202'))),
    shape('noted', numbered('red', train('67201', 'tracked', message('shape.noted')))),
    shape(
      'column',
      <NumberColumn
        at={[0, -2.2]}
        trains={['67201', '2', '3', '4', '6201'].map((number) => train(number))}
        upwards={false}
      />,
    ),
  ),
  group(
    'control',
    '8.27',
    shape(
      'control',
      <Group x={-55} y={-15}>
        <ControlSymbol />
      </Group>,
    ),
  ),
  group(
    'scenery',
    '8.25, 8.28, 8.29',
    shape(
      'track-number',
      <>
        {track('grey')}
        <TrackNumber at={ORIGIN} number="2" />
      </>,
    ),
    shape('box', <SignalBoxSymbol at={ORIGIN} />),
    shape('platform', <PlatformSymbol from={-40} to={40} top={-6} bottom={6} edges={['top']} />),
    shape('island', <PlatformSymbol from={-40} to={40} top={-9} bottom={9} edges={['top', 'bottom']} />),
    shape('buffer', marker('buffer', 'grey')),
    shape(
      'bridge',
      <>
        {track('grey')}
        <BridgeSymbol at={ORIGIN} height={3} />
      </>,
    ),
    shape(
      'undrawn',
      <>
        {track('grey', { points: [[-2, 0], ORIGIN] })}
        {marker('undrawn', 'grey')}
      </>,
    ),
  ),
  group(
    'overview-section',
    '9.1, 9.8',
    states('section', (paint) => track(paint), 'overview'),
  ),
  group(
    'overview-signal',
    '9.3',
    states('signal', (paint) => signal(paint, { ms2: false }), 'overview'),
  ),
  group(
    'overview-frame',
    '9.3, 9.8, 9.11',
    FRAME_COLOURS.map(([key, paint]) => ({
      key,
      caption: message(`state.${key}`),
      drawing: (
        <>
          {key === 'red-lamp' ? (
            signal('grey', { ms2: false, at: [0.7, 0] })
          ) : (
            <>
              {track('grey')}
              {track('grey', { points: [ORIGIN, [1.7, -1.7]] })}
            </>
          )}
          <FrameSymbol at={ORIGIN} paint={paint} />
        </>
      ),
    })),
  ),
];
