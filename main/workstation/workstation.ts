import { ToHost, type ToWindow } from '#shared/ipc.ts';
import { message } from '#shared/message.ts';
import { detailOf, InputError, problemsOf } from '#shared/problem.ts';
import type { Language } from '#shared/translate.ts';
import type { Topic, WorkstationView } from '#shared/views/index.ts';
import { Recorder, recorderFile } from '../recorder/recorder.ts';
import { Library } from '../storage/library.ts';
import type { Shift } from '../storage/saves.ts';
import { SettingsStore } from '../storage/settings.ts';
import { Client } from './client.ts';
import { type Facilities, handleRequest } from './requests.ts';
import { Session } from './session.ts';
import { type SessionTopic, viewsOf } from './views/session-views.ts';

const FRAME_MS = 33;
const HEARTBEAT_MS = 500;

export interface WorkstationOptions {
  readonly dataDir: string;
  readonly systemLanguage: Language;
  /** From the command line. It outranks the setting until the user changes that. */
  readonly language?: Language;
}

/** A host's handle on one window. */
export interface Connection {
  receive(raw: unknown): void;
  close(): void;
}

/** The running product, whatever hosts it: requests in, views out. */
export class Workstation implements Facilities {
  readonly library: Library;
  readonly settings: SettingsStore;
  readonly recorder: Recorder;
  readonly #options: WorkstationOptions;
  readonly #settingAtStart: string;
  readonly #clients = new Set<Client>();
  #running: { session: Session; viewOf: (topic: SessionTopic) => unknown } | undefined;
  #uptimeMs = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: WorkstationOptions) {
    this.#options = options;
    this.library = new Library(options.dataDir);
    this.settings = new SettingsStore(options.dataDir);
    this.recorder = new Recorder(recorderFile(options.dataDir));
    this.#settingAtStart = this.settings.current.language;
  }

  language(): Language {
    const { language } = this.settings.current;
    const forced = language === this.#settingAtStart ? this.#options.language : undefined;
    return forced ?? (language === 'system' ? this.#options.systemLanguage : language);
  }

  session(): Session {
    if (!this.#running) throw new InputError({ cause: message('problem.no-shift') });
    return this.#running.session;
  }

  /** Whether closing now would lose part of a shift. */
  get unsaved(): boolean {
    return this.#running?.session.unsaved ?? false;
  }

  replaceShift(shift: Shift, paused: boolean): void {
    const { layout, state } = shift.world;
    this.recorder.begin(layout.name, state.date, state.tick);
    const session = new Session(shift, (this.#running?.session.serial ?? 0) + 1, paused, {
      record: (events) => this.recorder.append(events),
      slowsDownForAttention: () => this.settings.current.slowDownForAttention,
    });
    this.#running = { session, viewOf: viewsOf(session) };
  }

  connect(send: (message: ToWindow) => void): Connection {
    const client = new Client(send);
    this.#clients.add(client);
    return {
      receive: (raw) => this.#answer(client, raw),
      close: () => {
        this.#clients.delete(client);
        client.stopWork();
        // Trains must not run on with nobody there to see them.
        if (this.#clients.size === 0) this.#running?.session.setClock({ paused: true });
      },
    };
  }

  #answer(client: Client, raw: unknown): void {
    const envelope = ToHost.safeParse(raw);
    // Without an id there is nobody to answer.
    if (!envelope.success) return;
    const { id, name, input } = envelope.data;
    const reply = (answer: ToWindow): void => void (this.#clients.has(client) && client.send(answer));
    const succeed = (result: unknown): void => reply({ type: 'result', id, result });
    const fail = (error: unknown): void => reply({ type: 'failure', id, problems: problemsOf(error) });
    try {
      const result = handleRequest(name, input, this, client);
      if (result instanceof Promise) result.then(succeed).catch(fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }

  /** Lets real time pass, then sends each window what has changed. */
  frame(elapsedMs: number): void {
    this.#uptimeMs += elapsedMs;
    const session = this.#running?.session;
    try {
      const { repeatTelephonograms: repeats, sayKoniec: closings, instantRepairs } = this.settings.current;
      session?.keepHabits({ repeats, closings, instantRepairs });
      session?.advance(elapsedMs);
      session?.noteRecorder(this.recorder.failure === null);
    } catch (error) {
      session?.halt(message('problem.internal', { detail: detailOf(error) }));
    }
    const own = this.#ownView();
    const viewOf = (topic: Topic): unknown =>
      topic === 'workstation' ? own : (this.#running?.viewOf(topic) ?? null);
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
    this.recorder.close();
  }
}
