import { message } from '#shared/message.ts';
import type { Position } from '#shared/state/equipment.ts';
import { deviceReport, isOccupied } from '../field/detection.ts';
import { restoreDrive, throwDevice } from '../field/drives.ts';
import type { Device } from '../track/layout.ts';
import type { Refusal, World } from '../world.ts';
import { holderOfDevice, interlockingOf, isStopped } from './holdings.ts';

/** `bypass` is for PlusBZ and MinBZ, which disregard occupancy and nothing else. */
export function throwObstacle(world: World, device: Device, occupancy: 'checked' | 'bypass'): Refusal {
  const { address, kind } = device;
  const holder = holderOfDevice(world, device);
  if (holder) return message(`refusal.${kind}-locked`, { device: address, route: holder.route.name });
  if (isStopped(world, device)) return message('refusal.stopped', { address });
  if (deviceReport(world, device) === 'trailed') return message('refusal.trailed', { device: address });
  const occupied = occupancy === 'checked' && device.sections.find((section) => isOccupied(world, section));
  return occupied
    ? message('refusal.device-occupied', { device: address, section: occupied.address })
    : undefined;
}

export function throwByCommand(
  world: World,
  device: Device,
  position: Position,
  occupancy: 'checked' | 'bypass',
): Refusal {
  const obstacle = throwObstacle(world, device, occupancy);
  if (!obstacle) throwDevice(world, device, position);
  return obstacle;
}

export function clearTrailing(world: World, device: Device): Refusal {
  if (deviceReport(world, device) !== 'trailed')
    return message('refusal.not-trailed', { device: device.address });
  restoreDrive(world, device);
  return undefined;
}

export function stopDevice(world: World, device: Device): Refusal {
  if (deviceReport(world, device) === 'moving') return message('refusal.moving', { device: device.address });
  if (!isStopped(world, device)) interlockingOf(world, device.post).stopped.push(device.id);
  return undefined;
}
