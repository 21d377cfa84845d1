import { message } from '#shared/message.ts';
import type { FaultKind } from '#shared/state/equipment.ts';
import { disturb } from '../field/wheels.ts';
import type { Device, Element, Section } from '../track/layout.ts';
import { notify, type Refusal, type World } from '../world.ts';

const SUFFERERS: Record<FaultKind, readonly Element['kind'][]> = {
  occupied: ['section'],
  'no-detection': ['point', 'derailer'],
};

function canFail(element: Element): element is Section | Device {
  return element.kind === 'section'
    ? element.detected
    : element.kind === 'point' || element.kind === 'derailer';
}

function change(world: World, element: Section | Device, apply: () => void): void {
  if (element.kind === 'section') return disturb(world, element, apply);
  apply();
  notify(world, { kind: 'device', device: element });
}

export function injectFault(world: World, element: Element, kind: FaultKind): Refusal {
  if (!canFail(element) || !SUFFERERS[kind].includes(element.kind)) {
    return message('refusal.no-such-fault', { address: element.address, kind });
  }
  change(world, element, () => (world.state.faults[element.id] = kind));
  return undefined;
}

export function repair(world: World, element: Element): Refusal {
  if (!canFail(element) || !world.state.faults[element.id]) {
    return message('refusal.not-faulty', { address: element.address });
  }
  change(world, element, () => delete world.state.faults[element.id]);
  return undefined;
}
