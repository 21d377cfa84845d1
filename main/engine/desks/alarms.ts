import { type Message, message } from '#shared/message.ts';
import type { DeskAlarm } from '#shared/state/alarms.ts';
import { standingAt } from '../blocks/system.ts';
import { deviceReport } from '../field/detection.ts';
import type { Post } from '../track/layout.ts';
import { postState, record, type Refusal, type World } from '../world.ts';

// Ie-104 §7. An alarm is either about a state, which lasts and ends, or about something that has happened once.

/** Beyond this, the oldest alarm that has ended makes room. */
const LONGEST_LIST = 100;

function raise(world: World, post: Post, alarm: Pick<DeskAlarm, 'kind' | 'about' | 'what'>): void {
  const state = postState(world, post);
  const ongoing = alarm.about !== null;
  state.alarms.push({
    ...alarm,
    serial: ++state.alarmSerial,
    tick: world.state.tick,
    ongoing,
    acknowledged: false,
  });
  const oldest = state.alarms.length > LONGEST_LIST && state.alarms.find((one) => !one.ongoing);
  if (oldest) state.alarms = state.alarms.filter((one) => one !== oldest);
  record(world, post, 'alarm', alarm.what);
}

/** For a command that was accepted and then not carried out, or a signal that has dropped. */
export function alarmOnce(world: World, post: Post, what: Message): void {
  raise(world, post, { kind: 'service', about: null, what });
}

/** Raises the alarm for a state as it begins, and ends it with the state. `what` is null while it does not hold. */
function follow(
  world: World,
  post: Post,
  kind: DeskAlarm['kind'],
  about: string,
  what: Message | null,
): void {
  const state = postState(world, post);
  const standing = state.alarms.find((alarm) => alarm.ongoing && alarm.about === about);
  if (what && !standing) raise(world, post, { kind, about, what });
  if (what || !standing) return;
  // §7.4: a service alarm may go by itself once what it asked for has been done.
  if (kind === 'service') state.alarms = state.alarms.filter((alarm) => alarm !== standing);
  else standing.ongoing = false;
}

export function reviewAlarms(world: World, post: Post): void {
  for (const device of post.devices) {
    const report = deviceReport(world, device);
    // §7.3: a throw is no alarm, and does not end one either.
    if (report === 'moving') continue;
    const params = { device: device.address };
    follow(
      world,
      post,
      'object',
      `lost ${device.id}`,
      report === 'lost' ? message('event.detection-lost', params) : null,
    );
    follow(
      world,
      post,
      'object',
      `trailed ${device.id}`,
      report === 'trailed' ? message('event.trailed', params) : null,
    );
  }
  for (const end of post.lineEnds) {
    const standing = standingAt(world, end);
    const asks = standing === 'requested-in' || standing === 'withdrawing-in';
    const what = asks
      ? message('event.block', { line: end.address, state: message(`block.${standing}`) })
      : null;
    follow(world, post, 'service', `block ${end.line.id}`, what);
  }
}

/** The recorder is outside the engine, so its host reports on it. */
export function noteRecorder(world: World, post: Post, working: boolean): Refusal {
  follow(world, post, 'object', 'recorder', working ? null : message('event.recorder-failed'));
  return undefined;
}

export function acknowledge(world: World, post: Post, serial: number): Refusal {
  const alarm = postState(world, post).alarms.find((one) => one.serial === serial && !one.acknowledged);
  if (!alarm) return message('refusal.no-alarm');
  alarm.acknowledged = true;
  record(world, post, 'command', message('event.acknowledged', { alarm: alarm.what }));
  return undefined;
}

/** §7.7: one command removes all that are acknowledged and over. */
export function clearAlarms(world: World, post: Post): Refusal {
  const state = postState(world, post);
  state.alarms = state.alarms.filter(({ ongoing, acknowledged }) => ongoing || !acknowledged);
  return undefined;
}

/** §7.5: the unacknowledged, then the acknowledged that last, then the rest; newest first within each. */
export function alarmList(world: World, post: Post): DeskAlarm[] {
  const group = ({ acknowledged, ongoing }: DeskAlarm): number => (acknowledged ? (ongoing ? 1 : 2) : 0);
  return postState(world, post)
    .alarms.map((alarm) => ({ ...alarm }))
    .sort((a, b) => group(a) - group(b) || b.serial - a.serial);
}
