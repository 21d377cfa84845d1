import type { EventKind } from '../events.ts';
import type { Settings } from '../files/settings.ts';
import { Direction } from '../files/station.ts';
import type { StopKind } from '../files/timetable.ts';
import type { Message } from '../message.ts';
import { DeskKind } from '../relay.ts';
import type { ListedAlarm } from '../state/alarms.ts';
import { WrittenOrder } from '../state/radio.ts';
import type { Run } from '../state/trains.ts';
import type { Language } from '../translate.ts';
import type { Tick } from '../units.ts';
import type { CameraView, CrossingRow, RemotesView } from './crossings.ts';
import type { DeskView } from './desk.ts';
import type { FaultRow, FaultsView } from './faults.ts';
import type { FieldPlan, FieldView } from './field.ts';
import type { HumpView } from './hump.ts';
import type { DeskPlan } from './plan.ts';
import type { RegistersView } from './registers.ts';
import type { Bell, RelayPlan, RelayView } from './relay.ts';
import type { RoomView } from './room.ts';
import type { Conversation, TelephoneView } from './telephone.ts';
import type { ChartPlan, SwdrRow } from './traffic.ts';
import type { TrainingView } from './training.ts';

export const PANELS = [
  'desk',
  'field',
  'timetable',
  'swdr',
  'graph',
  'telephone',
  'registers',
  'faults',
  'radio',
  'alarms',
  'crossings',
  'cameras',
  'hump',
  'recorder',
] as const;
export type Panel = (typeof PANELS)[number];

export interface WorkstationView {
  settings: Settings;
  /** The language in force. */
  language: Language;
  /** The panels that have a window of their own. */
  undocked: Panel[];
  /** Why the recorder is not recording. */
  recorderFailure: Message | null;
  autosaveFailure: Message | null;
  /** The automatic save that a crash has left, until a shift is started. */
  recovery: string | null;
  /** Rises whenever the recorder has something new. */
  recorded: number;
  /** Rises twice a second while the workstation lives. */
  heartbeat: number;
  /** Only for windows that have come in by a classroom's door. They have no seat until they give its code. */
  guest?: { seat: { name: string; held: boolean; shared: boolean } | null };
}

export interface TrainCounts {
  due: number;
  handled: number;
  stuck: number;
}

export interface ShiftView {
  /** Differs for each shift started or loaded. */
  serial: number;
  station: string;
  date: string;
  endsAt: Tick | null;
  /** Why the clock has stopped by itself, until it is started again. */
  stoppedBy: 'end' | 'accident' | null;
  pace: number;
  paused: boolean;
  unsaved: boolean;
  /** `simulated` while the simulated dispatcher works every post of the desk. */
  operator: 'person' | 'simulated';
  /** Who is logged in; empty for a trainee who has given no name. */
  dispatcher: string | null;
  /** The addresses last picked on any window's picture. */
  selection: { post: string; line: string; window: string; serial: number } | null;
  desk: DeskKind;
  /** Whether faults and trains can be made to order. */
  setsScene: boolean;
  /** The panels for equipment that the station lacks. */
  absent: Panel[];
  automaticTelephone: boolean;
  ringing: boolean;
  /** While one call is under way, another only flashes. */
  inCall: boolean;
  /** The bells of the relay desks that the trainee works. */
  bells: Bell[];
  trains: TrainCounts;
  accidents: Message[];
  /** The latest call, alarm or incident. */
  news: { tick: Tick; kind: EventKind; what: Message } | null;
}

export interface TimetableRow extends Pick<
  Run,
  'number' | 'consist' | 'arrival' | 'departure' | 'track' | 'actual'
> {
  category: string;
  /** In a control centre, the post's name. */
  post: string | null;
  /** The neighbours' names. */
  from: string | null;
  to: string | null;
  stop: StopKind;
  origin: string;
  destination: string;
  notes: string;
  progress: 'planned' | 'waiting' | 'approaching' | 'here' | 'handled' | 'wrecked';
  /** Whole minutes behind the timetable. */
  delay: number;
}

export interface RadioView {
  alarm: boolean;
  /** By serial number. */
  log: Conversation;
  /** Those in range. `toBox` is the way that "to me" would send each. */
  crews: { name: string; vehicles: string[]; post: string; toBox: Direction; readyForOrder: boolean }[];
}

/** Everything that a window can subscribe to. All but the first are null until a shift starts. */
export interface Views {
  workstation: WorkstationView;
  shift: ShiftView | null;
  clock: { tick: Tick } | null;
  /** These two are the first post's. */
  deskPlan: DeskPlan | null;
  desk: DeskView | null;
  deskPlans: DeskPlan[] | null;
  /** The detailed pictures and the overviews, by post. */
  desks: Record<string, DeskView> | null;
  overviews: Record<string, DeskView> | null;
  alarms: ListedAlarm[] | null;
  fieldPlan: FieldPlan | null;
  field: FieldView | null;
  /** By run. */
  timetable: Record<string, TimetableRow> | null;
  swdr: Record<string, SwdrRow> | null;
  /** What never changes in a shift: the charts' plan, and the lines by which trains can be sent for. */
  traffic: { charts: ChartPlan; lines: { post: string; address: string; neighbour: string }[] } | null;
  telephone: TelephoneView | null;
  faultRows: FaultRow[] | null;
  faults: FaultsView | null;
  registers: RegistersView | null;
  /** The relay desks, by post. Both are empty in a shift at the computer desk. */
  relayPlans: RelayPlan[] | null;
  relays: Record<string, RelayView> | null;
  radio: RadioView | null;
  orders: WrittenOrder[] | null;
  crossings: CrossingRow[] | null;
  remotes: RemotesView | null;
  cameras: CameraView[] | null;
  humps: HumpView[] | null;
  training: TrainingView | null;
  /** The instructor's, and null until a room is open. The overviews are by seat, and then by post. */
  room: RoomView | null;
  roomDesks: Record<string, Record<string, DeskView>> | null;
}

export const TOPICS = [
  'workstation',
  'shift',
  'clock',
  'deskPlan',
  'desk',
  'deskPlans',
  'desks',
  'overviews',
  'alarms',
  'fieldPlan',
  'field',
  'timetable',
  'swdr',
  'traffic',
  'telephone',
  'faultRows',
  'faults',
  'registers',
  'relayPlans',
  'relays',
  'radio',
  'orders',
  'crossings',
  'remotes',
  'cameras',
  'humps',
  'training',
  'room',
  'roomDesks',
] as const satisfies readonly (keyof Views)[];
export type Topic = (typeof TOPICS)[number];
