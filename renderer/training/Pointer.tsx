import './training.css';
import Konva from 'konva';
import { type ReactNode, useEffect, useState } from 'react';
import { fold } from '#shared/ids.ts';
import { useViewPart } from '../link/link.ts';
import { useHint } from './help.ts';

const LOOK_MS = 300;

interface Ring {
  left: number;
  top: number;
  width: number;
  height: number;
}

function ringsFor(post: string, name: string): Ring[] {
  if (name.startsWith('tab:')) {
    const tab = document.querySelector(`[data-tab="${CSS.escape(name.slice(4))}"]`);
    if (!tab?.checkVisibility()) return [];
    const { left, top, width, height } = tab.getBoundingClientRect();
    return [{ left, top, width, height }];
  }
  const names = [`address-${name}`, `button-${name}`].map(fold);
  return Konva.stages
    .filter((stage) => stage.id() === post && stage.container().checkVisibility())
    .flatMap((stage) => {
      const frame = stage.container().getBoundingClientRect();
      // A section has a box for each of its stretches.
      const boxes = stage
        .find((node: Konva.Node) => names.includes(fold(node.name())))
        .map((node) => node.getClientRect());
      const [x, y] = [
        Math.max(0, Math.min(...boxes.map((box) => box.x))),
        Math.max(0, Math.min(...boxes.map((box) => box.y))),
      ];
      const width = Math.min(frame.width, Math.max(...boxes.map((box) => box.x + box.width))) - x;
      const height = Math.min(frame.height, Math.max(...boxes.map((box) => box.y + box.height))) - y;
      return width > 0 && height > 0 ? [{ left: frame.left + x, top: frame.top + y, width, height }] : [];
    });
}

/** Rings whatever a hint or the guided step names. It lies over the desks, whose own pictures are regulated. */
export function Pointer(): ReactNode {
  const hint = useHint((state) => state.hint);
  const step = useViewPart('training', ({ exercise }) => exercise?.step);
  const aim = hint?.point.length ? hint : step;
  const [rings, setRings] = useState('[]');
  useEffect(() => {
    if (!aim) return undefined;
    const look = (): void => setRings(JSON.stringify(aim.point.flatMap((name) => ringsFor(aim.post, name))));
    const timer = setInterval(look, LOOK_MS);
    return () => clearInterval(timer);
  }, [aim]);
  return (
    aim &&
    (JSON.parse(rings) as Ring[]).map((ring, index) => <div key={index} className="pointer" style={ring} />)
  );
}
