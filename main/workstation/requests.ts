import { randomInt } from 'node:crypto';
import { z } from 'zod';
import {
  type RequestInput,
  type RequestName,
  type RequestResult,
  REQUESTS,
  type Upload,
} from '#shared/ipc.ts';
import { message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';
import { parseClock } from '#shared/time.ts';
import type { Language } from '#shared/translate.ts';
import { HOUR } from '#shared/units.ts';
import { previewSpeech } from '../engine/comms/calls.ts';
import { interlockingTable } from '../engine/interlocking/conflicts.ts';
import { exclusionTable } from '../engine/interlocking/exclusions.ts';
import { seatPost } from '../engine/seat.ts';
import { record } from '../engine/world.ts';
import { exportRecords } from '../recorder/export.ts';
import type { Recorder } from '../recorder/recorder.ts';
import { type Document, parseSource } from '../storage/documents.ts';
import { isFile, type Source, sourceFrom, writeAtomically } from '../storage/files.ts';
import type { Library } from '../storage/library.ts';
import { formatSave, newShift, type Shift, shiftFrom } from '../storage/saves.ts';
import type { SettingsStore } from '../storage/settings.ts';
import type { Client } from './client.ts';
import { conversationsText, registerCsv } from './exports.ts';
import type { Session } from './session.ts';
import { TIMETABLE_HANDLERS } from './timetable-requests.ts';

/** What requests may use of the workstation. */
export interface Facilities {
  readonly library: Library;
  readonly settings: SettingsStore;
  readonly recorder: Recorder;
  language(): Language;
  /** Throws an `InputError` if no shift is running. */
  session(): Session;
  /** Only a shift that has been read and checked in full gets here, so bad input never disturbs the running one. */
  replaceShift(shift: Shift, paused: boolean): void;
}

function uploaded({ name, base64 }: Upload): Source {
  return sourceFrom(name, Buffer.from(base64, 'base64'));
}

/** A loaded shift waits, so that the trainee can take in the situation. */
function resume(facilities: Facilities, save: Document): void {
  const shift = shiftFrom(save);
  const { home } = shift.world.layout;
  record(shift.world, home, 'shift', message('event.duty-resumed', { post: home.name }));
  facilities.replaceShift(shift, true);
}

export type Handlers = {
  [Name in RequestName]: (
    input: RequestInput<Name>,
    facilities: Facilities,
    client: Client,
  ) => RequestResult<Name> | Promise<RequestResult<Name>>;
};

const HANDLERS: Handlers = {
  'view.subscribe': ({ topic }, _facilities, client) => client.subscribe(topic),
  'view.unsubscribe': ({ topic }, _facilities, client) => client.unsubscribe(topic),
  'window.hold': ({ panel }, _facilities, client) => void (client.panel = panel),
  'settings.change': (changes, { settings }) => settings.change(changes),

  'library.list': (_nothing, { library, settings }) => {
    const listing = library.list();
    return { ...listing, problems: [...settings.problems, ...listing.problems] };
  },
  'library.add': (upload, { library }) => library.add(uploaded(upload)),
  ...TIMETABLE_HANDLERS,

  'shift.start': (
    { date, time, hours, delays, automaticTelephone, desk, faults, automaticRegisters, takenOver, ...chosen },
    facilities,
  ) => {
    const station = facilities.library.station(chosen.station);
    const timetable =
      chosen.timetable === null ? null : facilities.library.timetable(chosen.timetable, station);
    const clock = { date, time: parseClock(time), length: Math.round(hours * HOUR) };
    const setup = {
      ...clock,
      seed: randomInt(2 ** 31),
      delays,
      operator: 'person',
      automaticTelephone,
      desk,
      faults,
      automaticRegisters,
      takenOver,
    } as const;
    facilities.replaceShift(newShift(station, timetable, setup), false);
  },
  'shift.command': (command, facilities) => facilities.session().command(command),
  'shift.fault': (fault, facilities) => facilities.session().fault(fault),
  'shift.scene': (scene, facilities) => facilities.session().scene(scene),

  'shift.save': ({ name, overwrite }, facilities) => {
    const session = facilities.session();
    const file = facilities.library.newSaveFile(name);
    if (!overwrite && isFile(file)) return { status: 'exists' };
    writeAtomically(file, formatSave(session.shift));
    session.markSaved();
    return { status: 'saved', file };
  },
  'shift.load': ({ name }, facilities) => resume(facilities, facilities.library.existingSave(name)),
  'shift.open': (upload, facilities) => resume(facilities, parseSource(uploaded(upload))),
  'clock.set': (clock, facilities) => facilities.session().setClock(clock),

  'interlocking.table': (_nothing, facilities) =>
    facilities.session().world.layout.seat.flatMap(interlockingTable),
  'interlocking.exclusions': (_nothing, facilities) =>
    facilities
      .session()
      .world.layout.seat.map(exclusionTable)
      .filter(({ groups }) => groups.length > 0),
  'telephone.preview': ({ post, ...formula }, facilities) => {
    const { world } = facilities.session();
    return previewSpeech(world, seatPost(world, post) ?? world.layout.home, { type: 'speak', ...formula });
  },
  'telephone.export': (_nothing, facilities) => conversationsText(facilities.session().world),
  'registers.export': ({ page }, facilities) =>
    registerCsv(facilities.session().world, page, facilities.language()),
  'station.instructions': (_nothing, facilities) => facilities.session().shift.station.instructions,
  'desk.select': (selection, facilities) => facilities.session().select(selection),
  'recorder.export': (filter, facilities) =>
    exportRecords(facilities.recorder, filter, facilities.language()),
  'recorder.shifts': (_nothing, { recorder }) => recorder.shifts(),
  'recorder.read': (query, facilities) => facilities.recorder.read(query, facilities.language()),
};

/** Nothing that a window sends is trusted: the name and the input are both checked against the contract. */
export function handleRequest(name: string, input: unknown, facilities: Facilities, client: Client): unknown {
  const refuse = (detail: string): InputError =>
    new InputError({ cause: message('problem.bad-request', { detail }) });
  if (!Object.hasOwn(REQUESTS, name)) throw refuse(name.slice(0, 100));
  const parsed = REQUESTS[name as RequestName].safeParse(input);
  if (!parsed.success) throw refuse(z.prettifyError(parsed.error).slice(0, 500));
  return HANDLERS[name as RequestName](parsed.data as never, facilities, client);
}
