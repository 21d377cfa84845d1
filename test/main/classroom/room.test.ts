import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { GUEST_HANDLERS } from '#main/classroom/guest-requests.ts';
import { REQUESTS } from '#shared/ipc.ts';
import { translate } from '#shared/translate.ts';
import { MINUTE } from '#shared/units.ts';
import { TOPICS } from '#shared/views/index.ts';
import { windowOn, workstationIn } from '../../support/workstation.ts';
import { temporaryFolder } from '../../support/world.ts';

/** A room whose door is no network, and whose time passes by hand. */
async function roomWith(exercise, { shared = false, exam = false, dataDir = temporaryFolder() } = {}) {
  let admit;
  const workstation = workstationIn(
    dataDir,
    async (given) => ((admit = given), { addresses: ['here'], close() {} }),
  );
  workstation.settings.change({ slowDownForAttention: false });
  expect(admit, 'the door is shut until the room opens').toBeUndefined();
  await workstation.classroom.open();
  const instructor = windowOn(workstation, 'room', 'roomDesks', 'faults', 'shift');
  const { room } = workstation.classroom;
  if (exercise) instructor.ask('room.deal', { exercise, shared, exam });
  const hungUp = [];
  const knock = (address = '10.0.0.2', topics = TOPICS) =>
    windowOn({ connect: (send) => admit({ address, send, hangUp: () => hungUp.push(address) }) }, ...topics);
  const join = (name, topics = undefined) => {
    const window = knock(undefined, topics);
    const { token } = window.ask('room.join', { code: room.code.text, name });
    const send = (command) => window.ask('shift.command', command);
    return Object.assign(window, { token, send, refusal: (command) => send(command).reason?.code });
  };
  const pass = (seconds = 0) => {
    for (let frame = 0; frame <= seconds * 2; frame++) workstation.frame(frame === 0 ? 0 : 500);
  };
  const run = (pace = 1) => instructor.ask('room.clock', { held: false, pace });
  return { workstation, room, instructor, knock, join, pass, run, hungUp, dataDir };
}

const FEW = ['workstation', 'shift', 'clock', 'training', 'telephone', 'faults', 'radio'];
const heard = ({ views }) =>
  Object.values(views.telephone.log)
    .filter(({ ours }) => !ours)
    .map(({ words }) => translate('pl', words));

describe('separate copies', () => {
  test('each trainee has a world of his own, and the instructor sees its desk and findings', async () => {
    const { instructor, join, pass, run } = await roomWith('01-first-train');
    const [ala, bob] = [join('Ala', FEW), join('Bob', FEW)];
    expect(ala.order('A SZ').reason.code).toBe('refusal.room-held');
    run();
    ala.order('A SZ');
    pass(6);
    ala.send({ type: 'confirm' });
    pass(2);
    const { room, roomDesks } = instructor.views;
    expect(Object.values(room.seats).map(({ name, work }) => [name, work.findings.length])).toEqual([
      ['Ala', 2],
      ['Bob', 0],
    ]);
    expect(roomDesks[1].Lp.signals.A).not.toEqual(roomDesks[2].Lp.signals.A);
    expect([ala, bob].map(({ views }) => views.training.score.points)).toEqual([0, 0]);
  });

  test('a copy waits for a trainee who has dropped out, who comes back by his token or his name', async () => {
    const { instructor, join, knock, pass, run } = await roomWith('01-first-train');
    const ala = join('Ala', FEW);
    run();
    pass(3);
    expect(() => join('ala')).toThrow(/in the room already/);
    ala.close();
    pass(60);
    expect(instructor.views.room.seats[1].online).toBe(false);
    const back = knock('10.0.0.3', FEW);
    back.ask('room.rejoin', { token: ala.token });
    pass();
    expect(back.views.clock).toEqual(ala.views.clock);
    back.close();
    join('ALA');
    pass();
    expect(Object.keys(instructor.views.room.seats)).toEqual(['1']);
  });

  test('the simulated dispatcher can be given an absent trainee’s post, and the result says so', async () => {
    const { instructor, join, pass, run } = await roomWith('01-first-train');
    join('=1+1', FEW).close();
    instructor.ask('room.seat', { seat: '1', action: 'relieve' });
    run(100);
    pass(10);
    expect(instructor.ask('room.results').split('\r\n')[1]).toMatch(
      /^"'=1\+1","Lipowiec","A first train: the computer desk","3","3","100","done with the simulated/,
    );
  });

  test('faults, delays, trains and voices reach one seat or all, and a refusal names the seat', async () => {
    const { instructor, room, join, pass, run } = await roomWith('03-crossing');
    const [ala, bob] = [join('Ala', FEW), join('Bob', FEW)];
    const intervene = (seat, step) => instructor.ask('room.intervene', { seat, post: 'Lp', step });
    const runs = () => room.sessions.map(({ world }) => world.state.traffic.runs);
    expect(intervene('1', 'delay 66205 by 10')).toEqual([]);
    expect(runs()[0]['66205@0'].readyAt - runs()[1]['66205@0'].readyAt).toBe(10 * MINUTE);
    expect(intervene('2', 'train 77 SA134 from 1B')).toEqual([]);
    expect(intervene(null, 'train 77 SA134 from 1B').map(({ name }) => name)).toEqual(['Bob']);
    expect(() => intervene(null, 'wait 5m')).toThrow(/nothing at once/);
    intervene('1', 'voice announcing 1A Halo, <b>Lipowiec</b>?');
    intervene('2', 'voice maintainer 1 Zaraz będę.');
    pass();
    expect([ala, bob].map(({ views }) => views.shift.ringing)).toEqual([true, false]);
    expect(translate('en', bob.views.shift.news.what)).toBe('The maintainer, about 1: Zaraz będę.');
    run();
    ala.send({ type: 'connect', line: '1A', to: 'announcing' });
    ala.send({ type: 'hello' });
    pass(4);
    expect(heard(ala)).toContain('Halo, <b>Lipowiec</b>?');
  });

  test('a trainee cannot replay an intervention away, or find a hidden fault by calling for everything', async () => {
    const { instructor, join, pass, run } = await roomWith('03-crossing');
    const ala = join('Ala', FEW);
    run();
    pass(5);
    ala.ask('replay.seek', { tick: 0 });
    expect(instructor.ask('room.intervene', { seat: null, post: 'Lp', step: 'fault 3 jammed' })).toEqual([]);
    expect(ala.refusal({ type: 'call-maintainer' })).toBe('refusal.not-faulty');
    pass(5);
    ala.ask('replay.seek', { tick: 0 });
    expect(() => ala.ask('replay.take-over')).toThrow(/for the instructor/);
  });

  test('the room is rewound, saved, and brought back on another day with everybody’s work', async () => {
    const { instructor, room, join, pass, run, dataDir } = await roomWith('03-crossing');
    const ala = join('Ala', FEW);
    join('Bob', FEW);
    run(10);
    ala.order('1 Minus');
    pass(15);
    ala.order('3 Minus');
    pass(3);
    instructor.ask('room.rewind', { minutes: 1 });
    const { blades } = room.sessions[0].world.state.field;
    expect([blades['Lp/1'].position, blades['Lp/3'].position, room.held]).toEqual(['minus', 'plus', true]);
    instructor.ask('room.save', { name: 'Piątek' });
    expect(() => instructor.ask('room.save', { name: 'Piątek' })).toThrow(/already saved/);
    expect(() => instructor.ask('room.save', { name: '../x' })).toThrow(/\.\.\/x/);

    const later = await roomWith(null, { dataDir });
    later.join('Bob', FEW);
    expect(later.instructor.ask('room.saves')).toEqual(['Piątek']);
    later.instructor.ask('room.load', { name: 'Piątek' });
    const states = ({ seats }) =>
      Object.fromEntries(seats.map(({ name, own }) => [name, own.viewpoint.world.state]));
    expect(states(later.room)).toEqual(states(room));
  });
});

describe('one shared world', () => {
  const threePosts = async () => {
    const classroom = await roomWith('14-three-posts', { shared: true });
    const [ola, jan] = [classroom.join('Ola', FEW), classroom.join('Jan', FEW)];
    classroom.run();
    return {
      ...classroom,
      ola,
      jan,
      posts: () =>
        Object.values(classroom.room.shared.world.state.posts)
          .slice(0, 3)
          .map(({ operator }) => operator),
    };
  };

  test('a call rings until the classmate answers, and nobody but he replies', async () => {
    const { ola, jan, pass } = await threePosts();
    jan.send({ type: 'connect', line: '1B', to: 'announcing' });
    jan.send({ type: 'ring', bell: '' });
    pass(20);
    expect([jan.views.telephone.call.stage, ola.views.shift.ringing]).toEqual(['ringing', true]);
    ola.send({ type: 'connect', line: '1A', to: 'announcing' });
    ola.send({ type: 'hello' });
    jan.send({ type: 'hello' });
    expect(jan.send({ type: 'speak', phrase: 'hold-back' })).toEqual({ accepted: true });
    pass(10);
    expect(heard(jan)).toHaveLength(1);
    expect(ola.views.telephone.call.owes).toBe(true);
    ola.send({ type: 'repeat' });
    ola.send({ type: 'chat', text: 'Na długo?' });
    pass(5);
    expect(heard(jan)).toEqual([
      expect.stringMatching(/Jaworek.*Ola/),
      expect.stringMatching(/^Powtarzam/),
      'Na długo?',
    ]);
  });

  test('a trainee commands his own post and no other', async () => {
    const { instructor, ola, jan } = await threePosts();
    instructor.ask('room.intervene', { seat: null, post: 'Ol', step: 'place 5 SA134 before E1' });
    expect(jan.refusal({ type: 'desk', post: 'Jw', order: { addresses: ['1'], code: 'Minus' } })).toBe(
      'refusal.not-your-post',
    );
    expect(jan.refusal({ type: 'hand-signal', train: '5', signal: 'D2' })).toBe('refusal.not-your-post');
    expect(jan.refusal({ type: 'log-out' })).toBe('refusal.instructor-only');
    expect(() => jan.ask('clock.set', { paused: true })).toThrow(/for the instructor/);
    expect(() => jan.ask('replay.seek', { tick: 0 })).toThrow(/for the instructor/);
    // One desk's special command holds up no other.
    expect([ola.order('A SZ'), jan.order('E1 1B Pociąg')]).toEqual([{ accepted: true }, { accepted: true }]);
  });

  test('posts without a trainee are simulated, and seating outlasts a swap, a rewind and a save', async () => {
    const { instructor, room, join, pass, posts } = await threePosts();
    const seated = () => room.shared.world.state.classmates;
    expect(posts()).toEqual(['person', 'person', 'simulated']);
    pass(5);
    join('Ewa', FEW);
    const spare = join('Adam', FEW);
    instructor.ask('room.assign', { seat: '1', post: 'Ol' });
    instructor.ask('room.rewind', { minutes: 30 });
    instructor.ask('room.save', { name: 'a' });
    instructor.ask('room.load', { name: 'a' });
    pass();
    expect([seated(), posts(), spare.views.shift]).toEqual([
      { Ol: 'Ola', Kl: 'Jan', Jw: 'Ewa' },
      ['person', 'person', 'person'],
      null,
    ]);
    for (const seat of ['4', '2']) instructor.ask('room.seat', { seat, action: 'remove' });
    expect(posts()).toEqual(['person', 'simulated', 'person']);
  });

  test('a post that was simulated earns its trainee no pass, and a hint is its asker’s alone', async () => {
    const { instructor, room, jan, join, pass, run } = await threePosts();
    join('Ewa', FEW);
    jan.ask('training.hint');
    instructor.ask('room.seat', { seat: '1', action: 'relieve' });
    pass(2);
    Object.assign(room.shared.world.state.exercise, { met: [0, 1] });
    run();
    pass(2);
    const rows = instructor
      .ask('room.results')
      .split('\r\n')
      .slice(1, 4)
      .map((row) => JSON.parse(`[${row}]`));
    expect(rows.map((row) => [row[0], row[6].slice(0, 6), row[14]])).toEqual([
      ['Ola', 'done w', '0'],
      ['Jan', 'passed', '1'],
      ['Ewa', 'passed', '0'],
    ]);
  });

  test('whatever the instructor does to a desk that he watches, trainees are told why they wait, and are let go on', async () => {
    const { instructor, room, jan, join, pass } = await threePosts();
    pass(5);
    instructor.ask('room.watch', { seat: '1' });
    expect(instructor.ask('shift.command', { type: 'log-out' }).accepted).toBe(false);
    instructor.ask('replay.seek', { tick: 0 });
    instructor.ask('replay.seek', { tick: null });
    pass();
    expect([jan.views.workstation.guest.seat.held, instructor.views.room.held]).toEqual([true, true]);
    instructor.ask('room.watch', { seat: null });
    expect(room.shared.paused).toBe(false);
    instructor.ask('room.watch', { seat: '1' });
    instructor.ask('replay.seek', { tick: 0 });
    join('Ewa', FEW);
    expect(room.shared.paused).toBe(false);
    join('Adam', FEW);
    instructor.ask('room.seat', { seat: '2', action: 'remove' });
    expect(room.shared.world.state.classmates.Kl).toBe('Adam');
  });

  test('a station of one post cannot be shared', async () => {
    await expect(roomWith('01-first-train', { shared: true })).rejects.toThrow(/has one post/);
  });
});

describe('safe to open', () => {
  test('without the code, a window is sent nothing of the room', async () => {
    const { knock, join, pass, room } = await roomWith('01-first-train');
    join('Ala', FEW);
    const stranger = knock();
    pass();
    const { workstation, ...rest } = stranger.views;
    expect([workstation.guest, new Set(Object.values(rest))]).toEqual([{ seat: null }, new Set([null])]);
    expect(JSON.stringify(stranger.updates)).not.toContain(room.code.text);
    expect(() => stranger.order('1 Minus')).toThrow(/no such seat/);
    expect(() => stranger.ask('room.rejoin', { token: '' })).toThrow(/no such seat/);
  });

  test('a trainee has these requests and no others, and changes no file', async () => {
    const { join, dataDir, workstation } = await roomWith('01-first-train');
    const files = readdirSync(dataDir, { recursive: true });
    const ala = join('Ala', []);
    const own = Object.keys(GUEST_HANDLERS);
    expect(
      own
        .filter((name) =>
          /^(library|draft|sheet|gtfs|recorder|room)\.|save|load|open|start|fault|scene|make|list/.test(name),
        )
        .sort(),
    ).toEqual(['room.join', 'room.rejoin']);
    for (const name of Object.keys(REQUESTS).filter((one) => !own.includes(one)))
      expect(() => ala.ask(name), `${name}`).toThrow(/from this seat/);
    ala.ask('settings.change', { language: 'pl' });
    expect([readdirSync(dataDir, { recursive: true }), workstation.language()]).toEqual([files, 'en']);
  });

  test('a hidden fault changes nothing that a trainee is sent, and neither do events to come', async () => {
    const { instructor, join, pass, run } = await roomWith('06-block-failure');
    const [ala, bob] = [join('Ala'), join('Bob')];
    for (const step of ['fault 3 jammed', 'fault F no-clear', 'fault iz1 no-release', 'fault 2 dead-motor'])
      expect(instructor.ask('room.intervene', { seat: '1', post: 'Lp', step })).toEqual([]);
    run();
    pass(3);
    instructor.ask('room.clock', { held: true });
    instructor.ask('room.watch', { seat: '1' });
    pass();
    const sent = ({ views }) =>
      JSON.stringify({ ...views, shift: { ...views.shift, serial: 0 } }).replace(/Ala|Bob/g, '');
    expect(sent(ala)).toBe(sent(bob));
    expect(JSON.stringify(ala.views.training)).not.toContain('block-failed');
    expect(Object.keys(instructor.views.faults.states)).toHaveLength(4);
  });

  test('guesses at the code run out, for one address and for all together, and come back with time', async () => {
    const { knock, room, pass } = await roomWith(null);
    const guess = (address, code) => () => knock(address, []).ask('room.join', { code, name: address });
    for (let count = 0; count < 5; count++) expect(guess('a', 'nope')).toThrow(/not this room’s code/);
    expect(guess('a', room.code.text)).toThrow(/Too many wrong codes/);
    expect(guess('b', room.code.text)()).toHaveProperty('token');
    for (let count = 0; count < 55; count++)
      expect(guess(`c${count}`, 'nope')).toThrow(/not this room’s code/);
    expect(guess('d', room.code.text)).toThrow(/Too many wrong codes/);
    pass(13);
    expect(guess('a', room.code.text)()).toHaveProperty('token');
  });

  test('a flood is refused and then cut off, and holds up nobody else', async () => {
    const { join, hungUp, run } = await roomWith('01-first-train');
    const [ala, bob] = [join('Ala', []), join('Bob', [])];
    run();
    const outcomes = Array.from({ length: 700 }, () => {
      try {
        return ala.order('1 Plus') && 'answered';
      } catch (error) {
        return error.problems[0].cause.code;
      }
    });
    expect(outcomes.indexOf('room.too-fast')).toBe(400);
    expect(hungUp).not.toEqual([]);
    expect(bob.order('1 Minus')).toEqual({ accepted: true });
  });
});
