import type { Wording } from '../files/lesson.ts';
import type { Finding } from '../state/assessment.ts';
import type { Tick } from '../units.ts';
import type { DeskPlan } from './plan.ts';
import type { Score } from './training.ts';

export interface SeatView {
  name: string;
  online: boolean;
  /** Null until the trainee has something to work. */
  work: {
    /** In a shared world, his own. */
    post: string | null;
    tick: Tick;
    paused: boolean;
    relieved: boolean;
    goals: [met: number, of: number] | null;
    score: Score;
    findings: Finding[];
  } | null;
}

export interface RoomView {
  code: string;
  /** At which trainees can reach it, as `192.168.1.20:8105`. */
  addresses: readonly string[];
  /** What has been handed out. */
  work: {
    serial: number;
    station: string;
    title: Wording | null;
    shared: boolean;
    exam: boolean;
    plans: DeskPlan[];
  } | null;
  held: boolean;
  unsaved: boolean;
  /** Rises with each save of it. */
  saves: number;
  pace: number;
  seats: Record<string, SeatView>;
  /** The seat that the instructor's own windows show. */
  watched: string | null;
}
