import { detectedPosition, isOccupied, letsTrainPass } from '../field/detection.ts';
import type { Arc, Section } from '../track/layout.ts';
import { arcsBefore, arcsFrom, type Steering } from '../track/walk.ts';
import type { World } from '../world.ts';

// The train describer. A number sits on a station track or a line, and steps on when a movement passes a signal.

function berthOf({ edge }: Arc): string | undefined {
  return edge.line?.id ?? (edge.section?.track ? edge.section.id : undefined);
}

export function eraseNumber({ state: { describer } }: World, number: string): void {
  for (const [berth, shown] of Object.entries(describer)) if (shown === number) delete describer[berth];
}

export function enterNumber(world: World, arc: Arc, number: string): void {
  const berth = berthOf(arc);
  if (berth) world.state.describer[berth] = number;
}

export function stepNumbers(world: World, section: Section): void {
  if (!isOccupied(world, section)) return;
  const { describer } = world.state;
  const steer: Steering = (point) => detectedPosition(world, point);
  for (const signal of section.post.signals) {
    if (signal.kind !== 'main' || signal.arc.edge.section !== section || !letsTrainPass(world, signal))
      continue;
    const from = arcsBefore(signal.arc, steer).map(berthOf).find(Boolean);
    const to = arcsFrom(signal.arc, steer).map(berthOf).find(Boolean);
    const number = from && describer[from];
    if (!number || !to) continue;
    delete describer[from];
    describer[to] = number;
  }
}
