import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hashOf } from '#main/storage/hash.ts';
import { formatClockSeconds } from '#shared/time.ts';
import { TOPICS } from '#shared/views/index.ts';
import { windowOn, workstationIn } from '../../support/workstation.ts';
import { failureOf, LIPOWIEC_TEXT, send, START, temporaryFolder, WEEKLY_TEXT } from '../../support/world.ts';

const upload = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') });

function started(start = {}, dataDir = undefined) {
  const workstation = workstationIn(dataDir);
  const window = windowOn(workstation, ...TOPICS);
  window.ask('shift.start', { ...START, ...start });
  const pass = (seconds) => {
    for (let frame = 0; frame < seconds * 10; frame++) workstation.frame(100);
  };
  return { workstation, window, pass, time: () => formatClockSeconds(window.views.clock.tick) };
}

describe('the clock', () => {
  test.each([
    [0.5, '06:00:05'],
    [1, '06:00:10'],
    [100, '06:16:40'],
  ])('at %s× ten seconds bring it to %s', (pace, expected) => {
    const { window, pass, time } = started({ timetable: null });
    window.ask('clock.set', { pace });
    pass(10);
    window.ask('clock.set', { paused: true });
    pass(10);
    expect(time()).toBe(expected);
  });

  test('drops to 1× at the very tick of a call, unless that is turned off', () => {
    const { window, pass } = started();
    window.ask('clock.set', { pace: 100 });
    while (!window.views.shift?.ringing) pass(0.1);
    expect([window.views.shift.pace, window.views.shift.news.tick]).toEqual([1, window.views.clock.tick]);

    window.ask('settings.change', { slowDownForAttention: false });
    window.ask('clock.set', { pace: 100 });
    window.order('A SZ');
    pass(2);
    expect(window.views.shift.pace).toBe(100);
  });

  test('stops exactly at the end of the shift, and can be run on', () => {
    const { window, pass, time } = started({ timetable: null, hours: 0.25 });
    window.ask('clock.set', { pace: 70 });
    pass(20);
    expect([time(), window.views.shift.stoppedBy]).toEqual(['06:15:00', 'end']);
    window.ask('clock.set', { paused: false, pace: 1 });
    pass(1);
    expect([time(), window.views.shift.stoppedBy]).toEqual(['06:15:01', null]);
  });

  test('stops at an accident, and the timetable says which train it befell', () => {
    const { workstation, window, pass } = started({ timetable: null });
    send(workstation.session().world, { type: 'place-train', number: '1', consist: 'SA134', signal: 'B' });
    for (const order of ['3 Minus', '2 Minus', 'B SZ']) window.order(order);
    pass(6);
    window.ask('shift.command', { type: 'confirm' });
    window.ask('clock.set', { pace: 100 });
    pass(5);
    expect(window.views.shift).toMatchObject({ paused: true, stoppedBy: 'accident' });
    expect(window.views.clock.tick).toBe(workstation.session().world.state.safety.accidents[0].tick);
    expect(Object.values(window.views.timetable)).toMatchObject([{ number: '1', progress: 'wrecked' }]);
  });

  test('pauses when the last window goes', () => {
    const { workstation, window } = started();
    window.close();
    expect(workstation.session().paused).toBe(true);
  });
});

describe('views', () => {
  test('a window that has followed every patch holds what a new window is sent whole', () => {
    const { workstation, window, pass } = started();
    window.ask('shift.command', { type: 'hand-over', to: 'simulated' });
    window.ask('clock.set', { pace: 100 });
    for (let round = 0; round < 12; round++) {
      pass(1);
      const fresh = windowOn(workstation, ...TOPICS);
      workstation.frame(0);
      expect(window.views).toEqual(fresh.views);
      fresh.close();
    }
    expect(window.views.shift.trains.handled).toBe(2);
  });

  test('only what changed is sent, and only to those who follow it', () => {
    const { workstation, window, pass } = started({ timetable: null });
    const desk = windowOn(workstation, 'desk');
    pass(3);
    window.order('Tm2 Stop');
    pass(3);
    expect(desk.updates.slice(1)).toEqual([{ desk: [[['signals', 'Tm2'], 'pink']] }]);
  });

  test('the desk shows what is detected, and the field what is true', () => {
    const { workstation, window, pass } = started({ timetable: null });
    workstation.session().world.state.faults['Lp/1'] = ['no-detection'];
    pass(1);
    expect([window.views.desk.devices['1'].position, window.views.field.blades['Lp/1']]).toEqual([
      null,
      'plus',
    ]);
  });
});

describe('bad input leaves the running shift untouched', () => {
  test.each([
    [
      'shift.open',
      upload('cut.nastawnia', '{\n "format": "nastawnia-save",\n "vers'),
      'cut.nastawnia:3: The file is truncated',
    ],
    [
      'shift.open',
      upload('s.yaml', LIPOWIEC_TEXT),
      'This is a nastawnia-station file, where a nastawnia-save file is needed.',
    ],
    ['shift.load', { name: '../settings' }, 'There is no such file.'],
    ['shift.save', { name: '../outside', overwrite: true }, 'will not do as a file name'],
    ['shift.start', { ...START, station: 'stations/lipowiec.yaml' }, 'There is no station or file'],
    ['shift.start', { ...START, date: '2025-02-30' }, 'makes no sense'],
    ['library.add', upload('s.yaml', LIPOWIEC_TEXT.replace('of: A', 'of: Z')), 'Unknown signal “Z”'],
    ['shift.command', { type: 'fault', address: 'it1', kind: 'occupied' }, 'makes no sense'],
    ['clock.set', { pace: 101 }, 'makes no sense'],
    ['constructor', {}, 'makes no sense'],
  ])('%s %#', (name, input, message) => {
    const { workstation, window, pass } = started();
    window.order('A F Pociąg');
    pass(1);
    const before = hashOf(workstation.session().world.state);
    expect(failureOf(() => window.ask(name, input))).toMatch(message);
    expect(hashOf(workstation.session().world.state)).toBe(before);
  });
});

describe('stored data', () => {
  test('a save opens, paused, on a PC that has neither its station nor its timetable', () => {
    const workstation = workstationIn();
    const window = windowOn(workstation);
    const station = window.ask(
      'library.add',
      upload('own.yaml', LIPOWIEC_TEXT.replace('id: lipowiec', 'id: own')),
    ).id;
    const timetable = window.ask(
      'library.add',
      upload('Mój plan.yaml', WEEKLY_TEXT.replace('station: lipowiec', 'station: own')),
    ).id;
    window.ask('shift.start', { ...START, station, timetable });
    window.order('B D Pociąg');
    const { file } = window.ask('shift.save', { name: 'Próba 1', overwrite: false });
    expect([station, timetable, workstation.unsaved]).toEqual(['own', 'moj-plan', false]);
    expect(window.ask('shift.save', { name: 'Próba 1', overwrite: false })).toEqual({ status: 'exists' });

    const other = workstationIn();
    windowOn(other).ask('shift.open', upload('a', readFileSync(file)));
    expect([other.session().world.state, other.session().paused]).toEqual([
      workstation.session().world.state,
      true,
    ]);
  });

  test('an added file overwrites nothing, and a broken one is listed as a problem', () => {
    const dataDir = temporaryFolder();
    const window = windowOn(workstationIn(dataDir));
    const ids = ['A', 'B', 'A'].map(
      (name) =>
        window.ask('library.add', upload('lipowiec.yaml', WEEKLY_TEXT.replace('name: ', `name: ${name}`))).id,
    );
    writeFileSync(join(dataDir, 'timetables', 'bad.yaml'), 'format: nastawnia-timetable\nversion: 9');
    const { stations, problems } = window.ask('library.list');
    expect(ids).toEqual(['lipowiec-2', 'lipowiec-3', 'lipowiec-2']);
    expect(stations[0].timetables.map(({ id }) => id)).toEqual(['lipowiec', 'lipowiec-2', 'lipowiec-3']);
    expect(problems.map(({ line, cause }) => [line, cause.code])).toEqual([[2, 'problem.newer']]);
  });

  test('settings outlast a restart, and a newer settings file is never overwritten', () => {
    const dataDir = temporaryFolder();
    windowOn(workstationIn(dataDir)).ask('settings.change', { language: 'pl' });
    expect(workstationIn(dataDir).language()).toBe('pl');

    const newer = '{ "format": "nastawnia-settings", "version": 2 }';
    writeFileSync(join(dataDir, 'settings.json'), newer);
    const window = windowOn(workstationIn(dataDir));
    window.ask('settings.change', { sound: false });
    expect(window.ask('library.list').problems).toHaveLength(1);
    expect(readFileSync(join(dataDir, 'settings.json'), 'utf8')).toBe(newer);
  });

  test('the recorder gets commands, refusals and aspects, but not a command that was backed out of', () => {
    const { window } = started({ timetable: null });
    for (const order of ['a e pociag', '1 Minus', 'B SZ']) window.order(order);
    window.ask('shift.command', { type: 'cancel' });
    const events = window.ask('recorder.read', {
      shift: 1,
      kinds: ['shift', 'command', 'special', 'equipment'],
      search: '',
      limit: 99,
    });
    expect(events.map(({ what }) => what.code.slice(6)).reverse()).toEqual([
      'duty-taken',
      'command',
      'route-locked',
      'aspect',
      'refused',
      'special-started',
    ]);
  });

  test('Sz is recorded with the road ahead of it', () => {
    const { workstation, window, pass } = started({ timetable: null });
    send(workstation.session().world, { type: 'fault', address: 'it2b', kind: 'occupied' });
    for (const order of ['3 Minus', 'B SZ']) window.order(order);
    pass(6);
    window.ask('shift.command', { type: 'confirm' });
    expect(window.ask('recorder.export', { shift: 1, kinds: ['special'], search: 'road' })).toMatch(
      'Road for Sz from B to D. Occupied: it2b. Facing points: 3−, 2+',
    );
    expect(window.ask('recorder.export', { shift: 1, kinds: ['special'], search: 'power' })).toMatch(
      'Sz at B. Point power: on. Open crossings: –',
    );
  });

  test('a control centre has one record and one alarm list, and the list only for the posts that it controls', () => {
    const { window, pass } = started({ station: 'lcs-jaworek', timetable: null });
    window.ask('view.subscribe', { topic: 'alarms' });
    for (const post of ['Kl', 'Ol']) window.ask('shift.fault', { post, address: '11', kind: 'no-detection' });
    pass(1);
    expect(window.views.alarms.map(({ post }) => post)).toEqual(['Kl', 'Ol']);
    window.ask('shift.command', { type: 'hand-over', to: 'simulated', post: 'Ol' });
    pass(1);
    expect(window.views.alarms.map(({ post }) => post)).toEqual(['Kl']);
    expect(window.ask('recorder.export', { shift: 1, kinds: ['alarm', 'shift'], search: '[Ol]' })).toMatch(
      /Duty taken at Olszyny[^]*Detection of 11 lost[^]*Olszyny handed to the simulated/,
    );
    expect(window.ask('shift.command', { type: 'cancel', post: 'Br' }).reason.code).toBe(
      'refusal.unknown-post',
    );
  });

  test('loading a save begins a new record, and rewrites nothing', () => {
    const { window } = started({ timetable: null });
    window.ask('shift.save', { name: 'a', overwrite: false });
    window.order('1 Minus');
    const read = (shift) =>
      window.ask('recorder.read', { shift, kinds: ['shift', 'command'], search: '', limit: 9 });
    const before = read(1);
    window.ask('shift.load', { name: 'a' });
    expect([read(1), read(2).map(({ what }) => what.code)]).toEqual([before, ['event.duty-resumed']]);
  });

  test('alarms are listed unacknowledged first, then those that last, then the rest', () => {
    const { workstation, window, pass } = started({ timetable: null });
    const { world } = workstation.session();
    for (const address of ['1', '2', '3']) send(world, { type: 'fault', address, kind: 'no-detection' });
    send(world, { type: 'repair', address: '3' });
    for (const alarm of [2, 3]) window.ask('shift.command', { type: 'acknowledge', alarm });
    pass(1);
    expect(window.views.alarms.map(({ serial }) => serial)).toEqual([1, 2, 3]);
  });

  test('a shift runs on when the recorder cannot', () => {
    const dataDir = temporaryFolder({ 'recorder.sqlite': 'rubbish '.repeat(200) });
    const { window, pass } = started({}, dataDir);
    expect(window.order('A E Pociąg')).toEqual({ accepted: true });
    pass(1);
    expect([window.views.desk.signals.A, window.views.workstation.recorderFailure.code]).toEqual([
      'green',
      'problem.recorder',
    ]);
    expect(window.views.alarms).toMatchObject([
      { kind: 'object', ongoing: true, what: { code: 'event.recorder-failed' } },
    ]);
    expect(readdirSync(dataDir)).toEqual(['recorder.sqlite']);
  });
});
