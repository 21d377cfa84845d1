import type { ToWindow } from '#shared/ipc.ts';
import { message, type Message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { InputError, problemsOf } from '#shared/problem.ts';
import type { Language } from '#shared/translate.ts';
import { MINUTE } from '#shared/units.ts';
import type { Topic, WorkstationView } from '#shared/views/index.ts';
import { Classroom, type OpenDoor } from '../classroom/classroom.ts';
import { roomDesks, roomView } from '../classroom/views.ts';
import type { World } from '../engine/world.ts';
import { Recorder, recorderFile } from '../recorder/recorder.ts';
import { Autosaves } from '../storage/autosaves.ts';
import { ownFolder } from '../storage/folders.ts';
import { Library, readDocument } from '../storage/library.ts';
import type { Shift } from '../storage/saves.ts';
import { SettingsStore } from '../storage/settings.ts';
import { Client, type Connection, type Shell } from './client.ts';
import { keepHeapSmall } from './heap.ts';
import { type Facilities, handleRequest, resume } from './requests.ts';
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
  /** Of this PC, among those that share the data folder. */
  readonly seat?: number;
  /** How this host lets a classroom's trainees in. */
  readonly openDoor?: OpenDoor;
}

export type { Connection };

/** The running product, whatever hosts it: requests in, views out. */
export class Workstation implements Facilities {
  readonly library: Library;
  readonly settings: SettingsStore;
  readonly recorder: Recorder;
  readonly autosaves: Autosaves;
  readonly #options: WorkstationOptions;
  readonly #settingAtStart: string;
  readonly #clients = new Set<Client>();
  readonly classroom: Classroom;
  #own: Outlook | undefined;
  #serial = 0;
  #autosaved = { tick: 0, revision: 0 };
  #autosaveFailure: Message | null = null;
  #recording = true;
  #uptimeMs = 0;
  #timer: NodeJS.Timeout | undefined;
  #early: NodeJS.Immediate | undefined;
  #lastFrame = 0;
  #published: { serial?: number; turn?: number } = {};

  constructor(options: WorkstationOptions) {
    this.#options = options;
    this.library = new Library(options.dataDir);
    const own = ownFolder(options.dataDir, options.seat);
    this.settings = new SettingsStore(own);
    this.recorder = new Recorder(recorderFile(own));
    this.autosaves = new Autosaves(this.library.savesFolder, options.seat);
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
    this.#autosave();
    this.autosaves.settle();
    this.#autosaved = { tick: shift.world.state.tick, revision: 0 };
    beginRun(shift.world);
    this.#recording = true;
    this.#followRecording(shift.world);
    const session = new Session(shift, ++this.#serial, paused, {
      record: (events) => this.#recording && this.recorder.append(events),
      slowsDownForAttention: () => this.settings.current.slowDownForAttention,
      rewound: beginRun,
    });
    this.#own = outlookFrom(new Viewpoint(session, 'owner', session.serial));
    this.classroom.room?.watch(null);
  }

  /** Opens a save that the operating system has handed over. Throws an `InputError`. */
  openSave(file: string): void {
    resume(this, readDocument(file));
  }

  /** An exam is not saved, since a save would let it be sat again. */
  #autosave(): void {
    const viewpoint = this.#own?.viewpoint;
    if (!viewpoint?.helps || this.settings.current.autosaveMinutes === 0) return;
    const { shift, unsaved, revision } = viewpoint.session;
    const changed = unsaved && revision !== this.#autosaved.revision;
    this.#autosaved = { tick: shift.world.state.tick, revision };
    if (!changed) return;
    try {
      this.autosaves.save(shift);
      this.#autosaveFailure = null;
    } catch (error) {
      this.#autosaveFailure = message('autosave.failed', { cause: must(problemsOf(error)[0]).cause });
    }
  }

  /** A gap in the record is itself recorded. */
  #followRecording({ state: { tick }, layout: { home } }: World): void {
    const { recording } = this.settings.current;
    if (recording === this.#recording) return;
    this.#recording = recording;
    const what = message(recording ? 'event.recording-on' : 'event.recording-off');
    this.recorder.append([{ tick, post: home.id, kind: 'shift', what, urgent: false }]);
  }

  connect(send: (message: ToWindow) => void, shell?: Shell): Connection {
    const client = new Client(send, shell);
    this.#clients.add(client);
    return {
      receive: (raw) => {
        client.answer(raw, (name, input) => handleRequest(name, input, this, client));
        this.#hasten();
      },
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
      this.#followRecording(session.shift.world);
      session.keepHabits(habitsOf(this.settings.current));
      session.advance(elapsedMs);
      session.noteRecorder(this.recorder.failure === null);
      const since = Math.abs(session.shift.world.state.tick - this.#autosaved.tick);
      if (since >= this.settings.current.autosaveMinutes * MINUTE) this.#autosave();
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
    // A new shift's views must arrive together.
    const { serial, session: shown } = this.#shown?.viewpoint ?? {};
    const hurry = serial === this.#published.serial && shown?.turn !== this.#published.turn;
    this.#published = { serial, turn: shown?.turn };
    for (const client of this.#clients) client.update(viewOf, hurry);
  }

  #ownView(): WorkstationView {
    return {
      settings: this.settings.current,
      language: this.language(),
      undocked: [...this.#clients].flatMap(({ panel }) => panel ?? []),
      recorderFailure: this.recorder.failure,
      autosaveFailure: this.#autosaveFailure,
      recovery: this.autosaves.leftByCrash?.name ?? null,
      recorded: this.recorder.written,
      heartbeat: Math.floor(this.#uptimeMs / HEARTBEAT_MS),
    };
  }

  /** Runs frames on the real clock until closed. */
  start(): void {
    keepHeapSmall();
    this.#lastFrame = performance.now();
    this.#timer = setInterval(() => this.#frameNow(), FRAME_MS);
  }

  #frameNow(): void {
    const [before, now] = [this.#lastFrame, performance.now()];
    this.#lastFrame = now;
    this.frame(now - before);
  }

  /** What a request has changed is sent at once, and does not wait for the next frame. */
  #hasten(): void {
    if (!this.#timer) return;
    this.#early ??= setImmediate(() => {
      this.#early = undefined;
      this.#frameNow();
    });
  }

  close(): void {
    clearInterval(this.#timer);
    clearImmediate(this.#early);
    this.#timer = undefined;
    this.#autosave();
    this.autosaves.close();
    this.classroom.close();
    this.recorder.close();
  }
}
