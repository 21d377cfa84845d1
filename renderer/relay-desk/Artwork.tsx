import { Fragment, memo, type ReactNode } from 'react';
import { Line, Rect, Shape } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { Rectangle, RelayPlan } from '#shared/views/relay.ts';
import { Label } from '../canvas/Label.tsx';
import { CUBE, PAINT, placed } from './paints.ts';

const LETTER_SIZES = { small: 10, medium: 13, large: 17 };

const flat = (points: readonly Xy[]): number[] => points.flatMap(([x, y]) => [x * CUBE, y * CUBE]);

function around({ x, y, width, height }: Rectangle): Rectangle {
  return { ...placed([x - 0.5, y - 0.5]), width: width * CUBE, height: height * CUBE };
}

function Seams({ cubes }: { cubes: Rectangle }): ReactNode {
  const { x, y, width, height } = around(cubes);
  return (
    <Shape
      stroke={PAINT.seam}
      strokeWidth={1}
      sceneFunc={(context, shape) => {
        context.beginPath();
        for (let left = x; left < x + width; left += CUBE) context.rect(left, y, CUBE, height);
        for (let top = y; top < y + height; top += CUBE) context.rect(x, top, width, CUBE);
        context.strokeShape(shape);
      }}
    />
  );
}

/** What is painted on the cubes, and never changes. A thin line beside a track stands for its wires. */
export const Artwork = memo(function Artwork({ plan }: { plan: RelayPlan }): ReactNode {
  return (
    <>
      <Rect
        {...around(plan.cubes)}
        fill={PAINT.cube}
        stroke={PAINT.frame}
        strokeWidth={10}
        fillAfterStrokeEnabled
      />
      {plan.fields.map((field, index) => (
        <Rect key={index} {...around(field)} fill={PAINT.field} />
      ))}
      {plan.pointCubes.map(([x, y], index) => (
        <Rect key={index} {...around({ x, y, width: 1, height: 1 })} fill={PAINT.pointCube} />
      ))}
      <Seams cubes={plan.cubes} />
      {plan.fields.map((field, index) => {
        const { x, y, width, height } = around(field);
        const size = Math.min(15, (1.7 * width) / field.title.length);
        return (
          <Fragment key={index}>
            <Rect
              x={x + 2}
              y={y + CUBE / 2}
              width={width - 4}
              height={height - CUBE / 2 - 1}
              stroke={PAINT.ink}
              strokeWidth={1}
              cornerRadius={4}
            />
            <Rect
              x={x + width / 2}
              y={y + CUBE / 2 - 10}
              width={size * field.title.length * 0.58 + 8}
              offsetX={size * field.title.length * 0.29 + 4}
              height={20}
              fill={PAINT.field}
            />
            <Label x={x + width / 2} y={y + CUBE / 2} text={field.title} fill={PAINT.ink} size={size} />
          </Fragment>
        );
      })}
      {plan.platforms.map(({ from, to }, index) => (
        <Line key={index} points={flat([from, to])} stroke={PAINT.platform} strokeWidth={14} />
      ))}
      {plan.roads.map(({ from, to }, index) => (
        <Line key={index} points={flat([from, to])} stroke={PAINT.dial} strokeWidth={22} />
      ))}
      {plan.tracks.map(
        ({ points, wires }, index) =>
          wires && <Line key={index} y={9.5} points={flat(points)} stroke="black" strokeWidth={1.4} />,
      )}
      {plan.tracks.map(({ points }, index) => (
        <Line
          key={index}
          points={flat(points)}
          stroke={PAINT.track}
          strokeWidth={12}
          lineJoin="round"
          lineCap="round"
        />
      ))}
      {plan.buffers.map((at, index) => (
        <Rect key={index} {...placed(at)} offset={{ x: 6, y: 13 }} width={12} height={26} fill={PAINT.ink} />
      ))}
      {plan.letters.map(({ at, text, size }, index) => (
        <Label key={index} {...placed(at)} text={text} fill={PAINT.ink} size={LETTER_SIZES[size]} />
      ))}
    </>
  );
});
