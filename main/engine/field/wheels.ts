import type { Arc, Section } from '../track/layout.ts';
import type { Steering } from '../track/walk.ts';
import { notify, type World } from '../world.ts';
import { isOccupied } from './detection.ts';
import { bladesOf } from './drives.ts';

/** Makes a change to a section, and tells the interlocking if its detector notices. */
export function disturb(world: World, section: Section, change: () => void): void {
  const before = isOccupied(world, section);
  change();
  if (isOccupied(world, section) !== before) notify(world, { kind: 'section', section });
}

export function countWheels(world: World, { edge: { section } }: Arc, step: 1 | -1): void {
  const { wheels } = world.state.field;
  if (section) disturb(world, section, () => (wheels[section.id] = (wheels[section.id] ?? 0) + step));
}

export function hasWheels(world: World, section: Section): boolean {
  return world.state.field.wheels[section.id] !== 0;
}

/** Where wheels really go, whatever the detectors say. */
export function byBlades(world: World): Steering {
  return (point) => bladesOf(world, point).position;
}
