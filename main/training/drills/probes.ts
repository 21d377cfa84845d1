import { ASPECT_NAMES } from '#shared/aspects.ts';
import { Phrase } from '#shared/telephone.ts';
import { PALETTE } from '#shared/views/desk.ts';
import { type Standing, standingAt } from '../../engine/blocks/system.ts';
import { alarmList } from '../../engine/desks/alarms.ts';
import { deskPicture } from '../../engine/desks/computer/picture.ts';
import { aspectOf, detectedPosition, isOccupied } from '../../engine/field/detection.ts';
import { holderOfDevice, isClosed } from '../../engine/interlocking/holdings.ts';
import { obstaclesFrom } from '../../engine/interlocking/road.ts';
import type { Element } from '../../engine/track/layout.ts';
import { elementAt } from '../../engine/track/walk.ts';
import { headArc } from '../../engine/trains/position.ts';
import { lineState, type World } from '../../engine/world.ts';

/** Reads one property of one object at the trainee's post. */
export type Probe = (world: World) => string;

const yesNo = (holds: unknown): string => (holds ? 'yes' : 'no');
const YES_NO = ['yes', 'no'];

const LINE_STATES: Record<Standing, string> = {
  neutral: 'neutral',
  'requested-in': 'requested-in',
  'requested-out': 'requested-out',
  'set-in': 'in',
  'set-out': 'out',
  'withdrawing-in': 'in',
  'withdrawing-out': 'out',
  'committed-in': 'in',
  'committed-out': 'out',
  'used-in': 'used-in',
  'used-out': 'used-out',
  'releasing-in': 'used-in',
  'releasing-out': 'used-out',
};

/** Every property, with the values that it can take; null where that is any name. */
export const PROPERTIES: ReadonlyMap<string, readonly string[] | null> = new Map([
  ['aspect', ASPECT_NAMES],
  ['colour', Object.keys(PALETTE).flatMap((colour) => [colour, `flashing-${colour}`])],
  ['position', ['plus', 'minus', 'none']],
  ['locked', YES_NO],
  ['occupied', YES_NO],
  ['number', null],
  ['state', [...new Set(Object.values(LINE_STATES))]],
  ['heard', [...Phrase.options, 'none']],
  ['closed', YES_NO],
  ['alarm', ['none', 'new', 'acknowledged', 'over']],
  ['obstacles', null],
  ['at', null],
  ['standing', YES_NO],
]);

function probesOf(element: Element): Record<string, Probe> {
  const { address, post } = element;
  switch (element.kind) {
    case 'main':
    case 'shunt':
    case 'distant':
      return {
        aspect: (world) => aspectOf(world, element),
        obstacles: (world) =>
          obstaclesFrom(world, element)
            .map(({ code }) => code.replace(/^\w+\./, ''))
            .join(',') || 'none',
        colour: (world) => deskPicture(world, post).signals[address] ?? 'none',
      };
    case 'point':
    case 'derailer':
      return {
        position: (world) => detectedPosition(world, element) ?? 'none',
        locked: (world) => yesNo(holderOfDevice(world, element)),
        colour: (world) => deskPicture(world, post).devices[address]?.paint ?? 'none',
      };
    case 'section':
      return {
        occupied: (world) => yesNo(isOccupied(world, element)),
        colour: (world) => deskPicture(world, post).sections[address]?.paint ?? 'none',
        number: (world) => world.state.describer[element.id] ?? 'none',
      };
    case 'line':
      return {
        state: (world) => LINE_STATES[standingAt(world, element)],
        number: (world) => world.state.describer[element.line.id] ?? 'none',
        heard: (world) =>
          lineState(world, element.line).transcript.findLast(({ speaker }) => speaker !== post.id)?.phrase ??
          'none',
      };
    default:
      return {};
  }
}

/** The state of the first alarm on the list that names the element. */
function alarmProbe({ post, address }: Element): Probe {
  return (world) => {
    const alarm = alarmList(world, post).find(({ what }) => Object.values(what.params).includes(address));
    if (!alarm) return 'none';
    return alarm.acknowledged ? (alarm.ongoing ? 'acknowledged' : 'over') : 'new';
  };
}

function trainProbe(number: string, property: 'at' | 'standing'): Probe {
  return (world) => {
    const train = world.state.trains.find((one) => one.number === number);
    if (!train) return 'none';
    if (property === 'standing') return yesNo(train.speed === 0);
    const { home } = world.layout;
    const { section, line } = headArc(world, train).edge;
    if (section) return section.post === home ? section.address : section.post.id;
    return home.lineEnds.find((end) => end.line === line)?.address ?? 'none';
  };
}

/** Undefined if the post has nothing at that address with that property. */
export function findProbe(world: World, address: string, property: string): Probe | undefined {
  if (property === 'at' || property === 'standing') return trainProbe(address, property);
  const element = elementAt(world.layout.home, address);
  if (element && property === 'closed') return (later) => yesNo(isClosed(later, element));
  return element && (property === 'alarm' ? alarmProbe(element) : probesOf(element)[property]);
}
