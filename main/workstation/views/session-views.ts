import { SECOND } from '#shared/units.ts';
import type { PictureKind } from '#shared/views/colour-tables.ts';
import type { DeskView } from '#shared/views/desk.ts';
import type { Panel, ShiftView, Topic, Views } from '#shared/views/index.ts';
import { dispatcherAt } from '../../engine/comms/classmates.ts';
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
import { Session } from '../session.ts';
import { Viewpoint } from '../viewpoint.ts';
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
import { trainingView } from './training.ts';

export type SessionTopic = Exclude<Topic, 'workstation' | 'room' | 'roomDesks'>;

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

function shiftView({ world, serial, selection, session, who, setsScene }: Viewpoint): ShiftView {
  const { stoppedBy, pace, paused, unsaved } = session;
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
    dispatcher: dispatcherAt(world, layout.home),
    setsScene,
    selection,
    automaticTelephone: postState(world, layout.home).automaticTelephone,
    ringing: attended.flatMap(linksOf).some((link) => isRinging(world, link)),
    inCall: attended.some((post) => exchangeOf(world, post).call !== null),
    desk: relayPosts(world).length > 0 ? 'relay' : 'computer',
    absent: [...absentPanels(layout), ...(who === 'owner' ? [] : (['recorder'] as const))],
    bells: attended.flatMap((post) => bellsOf(world, post)),
    trains: countTrains(world),
    accidents: state.safety.accidents.map(describeAccident),
    news: session.newsAt(layout.seat),
  };
}

function picturesOf(world: World, kind: PictureKind): Record<string, DeskView> {
  return Object.fromEntries(world.layout.seat.map((post) => [post.id, deskPicture(world, post, kind)]));
}

/** A classroom's host has many desks to draw, so it redraws each this often, out of step, and at once after a command. */
const CLASSROOM_REDRAW = SECOND / 2;

function momentOf({ session: { revision, turn, paused, world }, who, serial }: Viewpoint): string {
  const coarse = who === 'trainee' && !paused;
  return [turn, coarse ? `~${Math.floor((world.state.tick + serial) / CLASSROOM_REDRAW)}` : revision].join();
}

/** How each view is made, and a stamp that changes whenever it might have. */
const MAKERS: {
  [Name in SessionTopic]: {
    make: (viewpoint: Viewpoint) => Views[Name];
    stamp?: (viewpoint: Viewpoint) => string;
  };
} = {
  shift: {
    make: shiftView,
    stamp: (viewpoint) => {
      const { pace, paused, stoppedBy, unsaved } = viewpoint.session;
      return [momentOf(viewpoint), pace, paused, stoppedBy, unsaved, viewpoint.selection?.serial].join();
    },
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
    make: ({ world: { layout }, session }) => ({
      charts: chartPlan(session.world.layout),
      lines: layout.seat.flatMap(({ id, lineEnds }) =>
        lineEnds.map((end) => ({ post: id, address: end.address, neighbour: farEnd(end).post.name })),
      ),
    }),
    stamp: () => '',
  },
  telephone: { make: ({ world, helps }) => telephoneView(world, helps) },
  training: { make: trainingView },
  faultRows: { make: ({ world }) => faultRows(world), stamp: () => '' },
  faults: { make: ({ world, setsScene }) => faultsView(world, setsScene) },
  registers: {
    make: ({ world }) => registersView(world),
    stamp: ({ world, session }) => [session.epoch, world.state.registers.revision].join(),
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
export function viewsOf(seen: Viewpoint | Session): (topic: SessionTopic) => unknown {
  const viewpoint = seen instanceof Viewpoint ? seen : new Viewpoint(seen, 'owner', seen.serial);
  const made = new Map<SessionTopic, { stamp: string; view: unknown }>();
  return (topic) => {
    const maker = MAKERS[topic];
    const stamp = maker.stamp?.(viewpoint) ?? momentOf(viewpoint);
    if (made.get(topic)?.stamp !== stamp) made.set(topic, { stamp, view: maker.make(viewpoint) });
    return made.get(topic)?.view;
  };
}

/** A viewpoint, with the views that have been made from it. */
export interface Outlook {
  readonly viewpoint: Viewpoint;
  readonly viewOf: (topic: SessionTopic) => unknown;
}

export function outlookFrom(viewpoint: Viewpoint): Outlook {
  return { viewpoint, viewOf: viewsOf(viewpoint) };
}
