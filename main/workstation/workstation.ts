import type { ToWindow } from '#shared/ipc.ts';
import { message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';
import type { Language } from '#shared/translate.ts';
import type { Topic, WorkstationView } from '#shared/views/index.ts';
import { Classroom, type OpenDoor } from '../classroom/classroom.ts';
import { roomDesks, roomView } from '../classroom/views.ts';
import type { World } from '../engine/world.ts';
import { Recorder, recorderFile } from '../recorder/recorder.ts';
import { Library } from '../storage/library.ts';
import type { Shift } from '../storage/saves.ts';
import { SettingsStore } from '../storage/settings.ts';
import { Client, type Connection } from './client.ts';
import { type Facilities, handleRequest } from './requests.ts';
import { habitsOf, Session } from './session.ts';
import { Viewpoint } from './viewpoint.ts';
import { type Outlook, outlookFrom } from './views/session-views.ts';

const FRAME_MS = 33;
const HEARTBEAT_MS = 500;

export interface WorkstationOptions {
  readonly dataDir: string;
  readonly systemLanguage: Language;
  /** From the command line. It outranks the setting until the user changes that. */
  readonly language?: Language;
  /** How this host lets a classroom's trainees in. */
  readonly openDoor?: OpenDoor;
}

export type { Connection };

/** The running product, whatever hosts it: requests in, views out. */
export class Workstation implements Facilities {
  readonly library: Library;
  readonly settings: SettingsStore;
  readonly recorder: Recorder;
  readonly #options: WorkstationOptions;
  readonly #settingAtStart: string;
  readonly #clients = new Set<Client>();
  readonly classroom: Classroom;
  #own: Outlook | undefined;
  #serial = 0;
  #uptimeMs = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: WorkstationOptions) {
    this.#options = options;
    this.library = new Library(options.dataDir);
    this.settings = new SettingsStore(options.dataDir);
    this.recorder = new Recorder(recorderFile(options.dataDir));
    this.#settingAtStart = this.settings.current.language;
    this.classroom = new Classroom(options.openDoor, {
      nextSerial: () => ++this.#serial,
      settings: () => this.settings.current,
      language: () => this.language(),
    });
  }

  language(): Language {
    const { language } = this.settings.current;
    const forced = language === this.#settingAtStart ? this.#options.language : undefined;
    return forced ?? (language === 'system' ? this.#options.systemLanguage : language);
  }

  /** A trainee's desk while the instructor watches it, and otherwise this PC's own shift. */
  get #shown(): Outlook | undefined {
    return this.classroom.room?.watched?.overShoulder ?? this.#own;
  }

  viewpoint(): Viewpoint {
    if (!this.#shown) throw new InputError({ cause: message('problem.no-shift') });
    return this.#shown.viewpoint;
  }

  session(): Session {
    return this.viewpoint().session;
  }

  /** Whether closing now would lose part of a shift. */
  get unsaved(): boolean {
    return [this.#own?.viewpoint.session, ...(this.classroom.room?.sessions ?? [])].some(
      (session) => session?.unsaved,
    );
  }

  replaceShift(shift: Shift, paused: boolean): void {
    const beginRun = ({ layout, state }: World): void =>
      this.recorder.begin(layout.name, state.date, state.tick);
    beginRun(shift.world);
    const session = new Session(shift, ++this.#serial, paused, {
      record: (events) => this.recorder.append(events),
      slowsDownForAttention: () => this.settings.current.slowDownForAttention,
      rewound: beginRun,
    });
    this.#own = outlookFrom(new Viewpoint(session, 'owner', session.serial));
    this.classroom.room?.watch(null);
  }

  connect(send: (message: ToWindow) => void): Connection {
    const client = new Client(send);
    this.#clients.add(client);
    return {
      receive: (raw) => client.answer(raw, (name, input) => handleRequest(name, input, this, client)),
      close: () => {
        this.#clients.delete(client);
        client.close();
        if (this.#clients.size === 0) this.#leaveOwnShift();
      },
    };
  }

  /** Trains must not run on with nobody there to see them. */
  #leaveOwnShift(): void {
    this.#own?.viewpoint.session.setClock({ paused: true });
  }

  /** Lets real time pass, then sends each window what has changed. */
  frame(elapsedMs: number): void {
    this.#uptimeMs += elapsedMs;
    const { room } = this.classroom;
    if (room?.watched) this.#leaveOwnShift();
    const session = this.#own?.viewpoint.session;
    session?.guarded(() => {
      session.keepHabits(habitsOf(this.settings.current));
      session.advance(elapsedMs);
      session.noteRecorder(this.recorder.failure === null);
    });
    const own = this.#ownView();
    this.classroom.frame(elapsedMs, own.heartbeat);
    const viewOf = (topic: Topic): unknown => {
      if (topic === 'workstation') return own;
      if (topic === 'room') return room && roomView(room);
      return topic === 'roomDesks'
        ? room && roomDesks(room, own.heartbeat)
        : (this.#shown?.viewOf(topic) ?? null);
    };
    for (const client of this.#clients) client.update(viewOf);
  }

  #ownView(): WorkstationView {
    return {
      settings: this.settings.current,
      language: this.language(),
      undocked: [...this.#clients].flatMap(({ panel }) => panel ?? []),
      recorderFailure: this.recorder.failure,
      recorded: this.recorder.written,
      heartbeat: Math.floor(this.#uptimeMs / HEARTBEAT_MS),
    };
  }

  /** Runs frames on the real clock until closed. */
  start(): void {
    let last = performance.now();
    this.#timer = setInterval(() => {
      const now = performance.now();
      this.frame(now - last);
      last = now;
    }, FRAME_MS);
  }

  close(): void {
    clearInterval(this.#timer);
    this.classroom.close();
    this.recorder.close();
  }
}
