import { CLI } from './cli.ts';
import { DIALOGS } from './dialogs.ts';
import { DRILLS } from './drills.ts';
import { EVENTS } from './events.ts';
import { GTFS } from './gtfs.ts';
import { LAUNCHER } from './launcher.ts';
import { PROBLEMS } from './problems.ts';
import { RAILWAY } from './railway.ts';
import { RECORDER } from './recorder.ts';
import { REFUSALS } from './refusals.ts';
import { WINDOWS } from './windows.ts';

export const CATALOGUE = {
  ...CLI,
  ...DIALOGS,
  ...DRILLS,
  ...EVENTS,
  ...GTFS,
  ...LAUNCHER,
  ...PROBLEMS,
  ...RAILWAY,
  ...RECORDER,
  ...REFUSALS,
  ...WINDOWS,
} as const;
