import { message } from '#shared/message.ts';
import { FaultKind } from '#shared/state/equipment.ts';
import { updateWarning } from '../crossings/ssp.ts';
import { isOccupied } from '../field/detection.ts';
import { bladesOf } from '../field/drives.ts';
import { disturb, setCounter } from '../field/wheels.ts';
import { revokeBlock } from '../interlocking/station-block.ts';
import { followMains, stopGenerator } from '../power/plant.ts';
import { hasMains, postFaultKey } from '../power/supply.ts';
import type { Element } from '../track/layout.ts';
import { notify, postState, type Refusal, setListed, type World } from '../world.ts';

type Faulty = Extract<Element, { id: string }>;

const isCounted = (element: Element): boolean => element.kind === 'section' && element.counted;

/** What can suffer each fault. */
const SUFFERERS: Record<FaultKind, (element: Element) => boolean> = {
  occupied: (element) => element.kind === 'section' && element.detected,
  'no-detection': (element) => 'drive' in element && element.drive === 'machine',
  miscount: (element) => isCounted(element) || element.kind === 'ssp',
  'counter-failed': isCounted,
  'red-lamp': ({ kind }) => kind === 'main',
  'block-failed': ({ kind }) => kind === 'line',
  'no-skp': (element) => element.kind === 'line' && element.skp,
  revoked: ({ kind }) => kind === 'consent',
  mains: ({ kind }) => kind === 'post',
  snow: ({ kind }) => kind === 'post',
  'no-start': ({ kind }) => kind === 'generator',
  'crossing-failed': ({ kind }) => kind === 'ssp',
  'barrier-detection': (element) =>
    element.kind === 'crossing' || (element.kind === 'ssp' && element.barriers),
  'road-lamp': ({ kind }) => kind === 'crossing' || kind === 'ssp',
  'osp-lamp': (element) => element.kind === 'ssp' && element.approaches.some(({ osp }) => osp),
  'crossing-mains': ({ kind }) => kind === 'ssp',
  converter: ({ kind, post }) => kind === 'post' && post.lineEnds.some(({ line }) => !line.automatic),
};

export function faultsFor(element: Element): FaultKind[] {
  return FaultKind.options.filter((kind) => SUFFERERS[kind](element));
}

function keyFor(element: Faulty, kind: FaultKind): string {
  return element.kind === 'post' ? postFaultKey(element.post, kind) : element.id;
}

/** Changes an element's faults, and tells whoever would notice. */
function change(world: World, element: Faulty, apply: () => void): void {
  const { post } = element;
  if (element.kind === 'section' && element.line) notify(world, { kind: 'block', line: element.line });
  if (element.kind === 'section') return disturb(world, element, apply);
  const hadMains = hasMains(world, post);
  apply();
  if (hadMains !== hasMains(world, post)) followMains(world, post);
  if ('drive' in element) notify(world, { kind: 'device', device: element });
  if (element.kind === 'line') notify(world, { kind: 'block', line: element.line });
  if (element.kind === 'post') notify(world, { kind: 'power', post });
  if ('approaches' in element) notify(world, { kind: 'crossing', crossing: element });
}

export function injectFault(world: World, element: Element, kind: FaultKind): Refusal {
  if (!('id' in element) || !SUFFERERS[kind](element))
    return message('refusal.no-such-fault', { address: element.address, kind });
  // These three happen once, and leave nothing to repair.
  if (element.kind === 'consent') return revokeBlock(world, element);
  if (element.kind === 'section' && kind === 'miscount') return void setCounter(world, element, 'miscounted');
  if (element.kind === 'ssp' && kind === 'miscount')
    return updateWarning(world, element, { count: 'miscounted' });
  if (element.kind === 'section' && kind === 'counter-failed') setCounter(world, element, 'disturbed');
  if (kind === 'converter' && !postState(world, element.post).panel) return message('refusal.not-relay-desk');
  if (element.kind === 'generator') stopGenerator(world, element);
  // Ie-20 §22.1: detection that goes while the section is occupied shows as trailing.
  const latches =
    element.kind === 'point' ||
    (element.kind === 'derailer' && postState(world, element.post).panel !== null);
  const underWheels = latches && element.sections.some((section) => isOccupied(world, section));
  if (underWheels && bladesOf(world, element).kind === 'lying')
    setListed(world.state.field.seemTrailed, element.id, true);
  change(world, element, () => (world.state.faults[keyFor(element, kind)] = kind));
  return undefined;
}

export function repair(world: World, element: Element): Refusal {
  const { faults } = world.state;
  const keys =
    'id' in element
      ? FaultKind.options.map((kind) => keyFor(element, kind)).filter((key) => key in faults)
      : [];
  if (!('id' in element) || keys.length === 0)
    return message('refusal.not-faulty', { address: element.address });
  change(world, element, () => keys.forEach((key) => delete faults[key]));
  return undefined;
}
