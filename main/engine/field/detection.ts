import { type Aspect, ASPECTS } from '#shared/aspects.ts';
import { must } from '#shared/must.ts';
import type { Position } from '#shared/state/equipment.ts';
import type { Device, Section, Signal } from '../track/layout.ts';
import type { World } from '../world.ts';

// What the detectors report: the truth, seen through any faults. Signalling may know nothing else.

export function isOccupied({ state }: World, section: Section): boolean {
  return (
    section.detected && (state.field.wheels[section.id] !== 0 || state.faults[section.id] === 'occupied')
  );
}

export type DeviceReport = Position | 'moving' | 'lost' | 'trailed';

export function deviceReport({ state }: World, device: Device): DeviceReport {
  const blades = must(state.field.blades[device.id]);
  if (blades.kind !== 'lying') return blades.kind;
  return state.faults[device.id] === 'no-detection' ? 'lost' : blades.position;
}

export function detectedPosition(world: World, device: Device): Position | null {
  const report = deviceReport(world, device);
  return report === 'plus' || report === 'minus' ? report : null;
}

export function aspectOf({ state }: World, signal: Signal): Aspect {
  return must(state.field.aspects[signal.id]);
}

/** A train may pass it, on a proceed aspect or on Sz. */
export function letsTrainPass(world: World, signal: Signal): boolean {
  return ASPECTS[aspectOf(world, signal)].here !== 'stop';
}

/** It shows a proceed aspect for trains, which Sz is not. */
export function showsProceed(world: World, signal: Signal): boolean {
  return letsTrainPass(world, signal) && aspectOf(world, signal) !== 'Sz';
}
