import type { ReactNode } from 'react';
import { Group, Layer, Line, Rect, Stage } from 'react-konva';
import { FIELD_MARKS } from '#shared/views/field.ts';
import { Label } from '../canvas/Label.tsx';
import { useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { DARK, type Ink, LIGHT } from './ink.ts';
import { SignalMark } from './Lineside.tsx';
import { Cross, CrossingMark, DerailerMark, type Lying, Mark, PointMark } from './Marks.tsx';

const CELL = { width: 308, height: 42 };
const COLUMNS = 3;
const ORIGIN = { x: 0, y: 0 };
const LEGS = { plus: { x: 18, y: 0 }, minus: { x: 16, y: -7 }, moving: null };
const SIGNALS = [
  ['main', 'S13'],
  ['repeater', 'Sp1'],
  ['shunt', 'Ms1'],
  ['distant', 'Os2'],
  ['osp', 'Osp1'],
  ['hump', 'Rt2'],
] as const;

export function useInk(): Ink {
  return useViewPart('workstation', ({ settings }) => settings.darkField) === false ? LIGHT : DARK;
}

/** The ISDR manual's table 2.2.1, drawn with the field's own symbols. */
export function Legend({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useText();
  const ink = useInk();
  const track = (stroke = ink.wired): ReactNode => (
    <Line points={[-26, 0, 26, 0]} stroke={stroke} strokeWidth={2} />
  );
  const on = (symbol: ReactNode): ReactNode => (
    <>
      {track()}
      {symbol}
    </>
  );
  const common = (
    lying: Lying,
    drive: 'machine' | 'hand' = 'machine',
    local = false,
    clamped = false,
  ): Parameters<typeof DerailerMark>[0] => ({ ...ORIGIN, ink, lying, clamped, device: { drive, local } });
  const point = (props: ReturnType<typeof common>): ReactNode =>
    on(
      <>
        <Line points={[0, 0, 26, -11]} stroke={ink.wired} strokeWidth={2} />
        <PointMark {...props} leg={LEGS[props.lying]} />
      </>,
    );
  const positions = ['plus', 'moving', 'minus'] as const;
  const entries: [string, ReactNode][] = [
    [t('legend.wired'), track()],
    [t('legend.unwired'), track(ink.unwired)],
    ...positions.map((lying): [string, ReactNode] => [t(`legend.point-${lying}`), point(common(lying))]),
    [t('legend.point-local'), point(common('plus', 'machine', true))],
    [t('legend.point-hand'), point(common('plus', 'hand'))],
    [t('legend.clamped'), point(common('plus', 'machine', false, true))],
    ...positions.map((lying): [string, ReactNode] => [
      t(`legend.derailer-${lying}`),
      on(<DerailerMark {...common(lying)} />),
    ]),
    ...SIGNALS.map(([kind, aspect]): [string, ReactNode] => [
      t(`legend.${kind}`),
      <Group key={kind} x={-16}>
        <SignalMark {...{ kind, aspect, ink }} w24={false} />
      </Group>,
    ]),
    ...[...FIELD_MARKS, 'D1' as const, 'shoe' as const].map((kind): [string, ReactNode] => {
      const mark = <Mark {...ORIGIN} kind={kind} ink={ink} />;
      return [t(`legend.${kind}`), ['box', 'hut', 'fouling'].includes(kind) ? mark : on(mark)];
    }),
    [t('legend.cross'), <Cross key="cross" {...ORIGIN} />],
    [t('legend.platform'), on(<Rect x={-22} y={6} width={44} height={7} fill={ink.platform} />)],
    [t('legend.crossing'), on(<CrossingMark {...ORIGIN} ink={ink} warning={false} barriers="none" />)],
    [t('legend.barriers'), on(<CrossingMark {...ORIGIN} ink={ink} warning barriers="down" />)],
    [t('legend.kilometres'), <Label key="km" {...ORIGIN} text="10.4" fill={ink.quiet} size={11} />],
  ];
  const rows = Math.ceil(entries.length / COLUMNS);
  const size = { width: CELL.width * COLUMNS, height: CELL.height * rows };
  return (
    <Dialog title={t('field.legend')} onClose={onClose} wide>
      <div role="img" aria-label={entries.map(([name]) => name).join('; ')}>
        <Stage {...size} name="legend" listening={false}>
          <Layer>
            <Rect {...size} fill={ink.ground} />
            {entries.map(([name, symbol], index) => (
              <Group
                key={name}
                x={Math.floor(index / rows) * CELL.width + 36}
                y={((index % rows) + 0.5) * CELL.height}
              >
                {symbol}
                <Label x={38} y={0} align="left" text={name} fill={ink.name} size={12} />
              </Group>
            ))}
          </Layer>
        </Stage>
      </div>
      <div className="actions">
        <p className="grow quiet">{t('legend.consists')}</p>
        <CloseButton onClick={onClose} />
      </div>
    </Dialog>
  );
}
