import type { PictureKind } from '#shared/views/colour-tables.ts';
import type { DeskView } from '#shared/views/desk.ts';
import type { Panel, ShiftView, Topic, Views } from '#shared/views/index.ts';
import { exchangeOf, isRinging } from '../../engine/comms/hearing.ts';
import { linksOf } from '../../engine/comms/links.ts';
import { alarmList } from '../../engine/desks/alarms.ts';
import { deskPicture } from '../../engine/desks/computer/picture.ts';
import { deskPlan } from '../../engine/desks/computer/plan.ts';
import { boardOf } from '../../engine/desks/relay/assembly.ts';
import { bellsOf, relayPicture } from '../../engine/desks/relay/picture.ts';
import { remotesView } from '../../engine/desks/remote/remotes.ts';
import { humpView } from '../../engine/hump/picture.ts';
import { describeAccident } from '../../engine/safety/monitor.ts';
import { attendedPosts } from '../../engine/seat.ts';
import type { Layout, Post } from '../../engine/track/layout.ts';
import { farEnd } from '../../engine/track/walk.ts';
import { countTrains } from '../../engine/traffic/runs.ts';
import { postState, type World } from '../../engine/world.ts';
import type { Session } from '../session.ts';
import { chartPlan } from './calls.ts';
import { cameraViews, crossingRows } from './crossings.ts';
import { faultRows, faultsView } from './faults.ts';
import { fieldPlan } from './field-plan.ts';
import { fieldView } from './field.ts';
import { radioView } from './radio.ts';
import { registersView } from './registers.ts';
import { swdrView } from './swdr.ts';
import { telephoneView } from './telephone.ts';
import { timetableView } from './timetable.ts';

export type SessionTopic = Exclude<Topic, 'workstation'>;

function relayPosts(world: World): Post[] {
  return world.layout.seat.filter((post) => postState(world, post).panel);
}

function absentPanels({ seat }: Layout): Panel[] {
  const crossings = seat.flatMap((post) => post.crossings);
  const filmed =
    crossings.some(({ camera }) => camera) || seat.some(({ lineEnds }) => lineEnds.some(({ skp }) => skp));
  const present = { crossings: crossings.length > 0, cameras: filmed, hump: seat.some(({ hump }) => hump) };
  return (['crossings', 'cameras', 'hump'] as const).filter((panel) => !present[panel]);
}

function shiftView({ world, serial, stoppedBy, pace, paused, unsaved, news, selection }: Session): ShiftView {
  const { state, layout } = world;
  const attended = attendedPosts(world);
  return {
    serial,
    station: layout.name,
    date: state.date,
    endsAt: state.endsAt,
    stoppedBy,
    pace,
    paused,
    unsaved,
    operator: attended.length > 0 ? 'person' : 'simulated',
    dispatcher: state.dispatcher,
    selection,
    automaticTelephone: postState(world, layout.home).automaticTelephone,
    ringing: attended.flatMap(linksOf).some((link) => isRinging(world, link)),
    inCall: attended.some((post) => exchangeOf(world, post).call !== null),
    desk: relayPosts(world).length > 0 ? 'relay' : 'computer',
    absent: absentPanels(layout),
    bells: attended.flatMap((post) => bellsOf(world, post)),
    trains: countTrains(world),
    accidents: state.safety.accidents.map(describeAccident),
    news,
  };
}

function picturesOf(world: World, kind: PictureKind): Record<string, DeskView> {
  return Object.fromEntries(world.layout.seat.map((post) => [post.id, deskPicture(world, post, kind)]));
}

/** How each view is made, and a stamp that changes whenever it might have. */
const MAKERS: {
  [Name in SessionTopic]: { make: (session: Session) => Views[Name]; stamp?: (session: Session) => string };
} = {
  shift: {
    make: shiftView,
    stamp: (s) => [s.revision, s.pace, s.paused, s.stoppedBy, s.unsaved, s.selection?.serial].join(),
  },
  clock: { make: ({ world }) => ({ tick: world.state.tick }) },
  deskPlan: { make: ({ world }) => deskPlan(world.layout.home), stamp: () => '' },
  desk: { make: ({ world }) => deskPicture(world, world.layout.home) },
  deskPlans: { make: ({ world }) => world.layout.seat.map(deskPlan), stamp: () => '' },
  desks: { make: ({ world }) => picturesOf(world, 'detailed') },
  overviews: { make: ({ world }) => picturesOf(world, 'overview') },
  alarms: { make: ({ world }) => alarmList(world, ...attendedPosts(world)) },
  fieldPlan: { make: ({ world }) => fieldPlan(world.layout), stamp: () => '' },
  field: { make: ({ world }) => fieldView(world) },
  timetable: { make: ({ world }) => timetableView(world) },
  swdr: { make: ({ world }) => swdrView(world) },
  traffic: {
    make: ({ world: { layout } }) => ({
      charts: chartPlan(layout),
      lines: layout.seat.flatMap(({ id, lineEnds }) =>
        lineEnds.map((end) => ({ post: id, address: end.address, neighbour: farEnd(end).post.name })),
      ),
    }),
    stamp: () => '',
  },
  telephone: { make: ({ world }) => telephoneView(world) },
  faultRows: { make: ({ world }) => faultRows(world), stamp: () => '' },
  faults: { make: ({ world }) => faultsView(world) },
  registers: {
    make: ({ world }) => registersView(world),
    stamp: ({ world }) => String(world.state.registers.revision),
  },
  relayPlans: { make: ({ world }) => relayPosts(world).map((post) => boardOf(post).plan), stamp: () => '' },
  relays: {
    make: ({ world }) =>
      Object.fromEntries(relayPosts(world).map((post) => [post.id, relayPicture(world, post)])),
  },
  radio: { make: ({ world }) => radioView(world) },
  orders: { make: ({ world }) => structuredClone(world.state.orders) },
  crossings: { make: ({ world }) => crossingRows(world) },
  remotes: { make: ({ world }) => remotesView(world, world.layout.seat) },
  humps: {
    make: ({ world }) => world.layout.seat.flatMap(({ hump }) => (hump ? [humpView(world, hump)] : [])),
  },
  cameras: { make: ({ world }) => cameraViews(world) },
};

/** Makes a view only when a window asks for it, and once for all windows. */
export function viewsOf(session: Session): (topic: SessionTopic) => unknown {
  const made = new Map<SessionTopic, { stamp: string; view: unknown }>();
  return (topic) => {
    const maker = MAKERS[topic];
    const stamp = maker.stamp?.(session) ?? String(session.revision);
    if (made.get(topic)?.stamp !== stamp) made.set(topic, { stamp, view: maker.make(session) });
    return made.get(topic)?.view;
  };
}
