import { fold } from '#shared/ids.ts';
import { type Message, message } from '#shared/message.ts';
import { EFFORT_STEP_KMH, type Performance } from '#shared/state/trains.ts';
import { fromKmh, type Kmh, type Metres } from '#shared/units.ts';

export const GRAVITY = 9.80665;

interface Vehicle {
  readonly role: keyof typeof ROLES;
  readonly tonnes: number;
  readonly length: Metres;
  readonly topSpeed: Kmh;
  readonly traction?: { readonly kW: number; readonly kN: number; readonly electric: boolean };
}

/** Estimates for each kind of vehicle: resistance in ‰, the factor for rotating mass, and braking in m/s². */
const ROLES = {
  unit: { rolling: 2.2, air: 3.0, rotating: 1.08, braking: 0.6 },
  locomotive: { rolling: 2.5, air: 5.0, rotating: 1.15, braking: 0.6 },
  coach: { rolling: 1.6, air: 2.2, rotating: 1.04, braking: 0.55 },
  wagon: { rolling: 1.3, air: 2.0, rotating: 1.03, braking: 0.3 },
} as const;

const electric = (kW: number, kN: number): Vehicle['traction'] => ({ kW, kN, electric: true });
const diesel = (kW: number, kN: number): Vehicle['traction'] => ({ kW, kN, electric: false });

/**
 * Mass, length, power and speed of traction are published figures, as is the starting effort of locomotives.
 * The starting effort of units and everything about wagons, which are taken as loaded, are estimates.
 * A diesel locomotive's power is what reaches the rails: for the SM42, an estimated 80% of its engine's.
 */
const VEHICLES: Readonly<Record<string, Vehicle>> = {
  EN57: { role: 'unit', tonnes: 126.5, length: 64.97, topSpeed: 110, traction: electric(580, 72) },
  EN76: { role: 'unit', tonnes: 135, length: 75.25, topSpeed: 160, traction: electric(2000, 150) },
  SA134: { role: 'unit', tonnes: 76, length: 41.7, topSpeed: 120, traction: diesel(720, 60) },
  EU07: { role: 'locomotive', tonnes: 80, length: 15.915, topSpeed: 125, traction: electric(2000, 280) },
  EP09: { role: 'locomotive', tonnes: 83.5, length: 16.74, topSpeed: 160, traction: electric(2940, 206) },
  ET22: { role: 'locomotive', tonnes: 120, length: 19.24, topSpeed: 125, traction: electric(3000, 411) },
  ET41: { role: 'locomotive', tonnes: 167, length: 31.86, topSpeed: 125, traction: electric(4000, 500) },
  SM42: { role: 'locomotive', tonnes: 74, length: 14.24, topSpeed: 90, traction: diesel(480, 228) },
  ST44: { role: 'locomotive', tonnes: 115.1, length: 17.55, topSpeed: 100, traction: diesel(1271, 300) },
  '111A': { role: 'coach', tonnes: 44, length: 24.5, topSpeed: 160 },
  Eaos: { role: 'wagon', tonnes: 72, length: 14.04, topSpeed: 80 },
  Sgs: { role: 'wagon', tonnes: 55, length: 19.9, topSpeed: 80 },
  Zas: { role: 'wagon', tonnes: 68, length: 12.5, topSpeed: 80 },
};

/** The longest train that the Polish network takes. */
const LONGEST: Metres = 750;

function performanceOf(vehicles: readonly Vehicle[]): Performance {
  const sum = (value: (vehicle: Vehicle) => number): number =>
    vehicles.reduce((total, one) => total + value(one), 0);
  const massBy = (factor: 'rolling' | 'air' | 'rotating'): number =>
    sum((one) => one.tonnes * 1000 * ROLES[one.role][factor]);
  const topSpeed = Math.min(...vehicles.map((one) => one.topSpeed));
  const effort = Array.from({ length: Math.ceil(topSpeed / EFFORT_STEP_KMH) + 1 }, (_, step) =>
    sum(({ traction }) =>
      traction ? 1000 * Math.min(traction.kN, traction.kW / fromKmh(step * EFFORT_STEP_KMH)) : 0,
    ),
  );
  return {
    length: sum((one) => one.length),
    mass: sum((one) => one.tonnes * 1000),
    inertia: massBy('rotating'),
    topSpeed: fromKmh(topSpeed),
    effort,
    rolling: (GRAVITY * massBy('rolling')) / 1000,
    air: (GRAVITY * massBy('air')) / 1000,
    braking: Math.min(...vehicles.map((one) => ROLES[one.role].braking)),
    electric: vehicles.every(({ traction }) => traction?.electric ?? true),
  };
}

/** Reads a consist such as `EN57`, `2xEN57` or `ET22+30xEaos`, or says what is wrong with it. */
export function parseConsist(consist: string): Performance | Message {
  const vehicles: Vehicle[] = [];
  for (const part of consist.split('+')) {
    const [, count = '1', name = ''] = /^\s*(?:([1-9]\d?)\s*[x×]\s*)?(.*?)\s*$/i.exec(part) ?? [];
    const vehicle = Object.entries(VEHICLES).find(([known]) => fold(known) === fold(name))?.[1];
    if (!vehicle)
      return message('problem.unknown-vehicle', { name, known: Object.keys(VEHICLES).join(', ') });
    vehicles.push(...Array.from({ length: Number(count) }, () => vehicle));
  }
  if (!vehicles.some(({ traction }) => traction)) return message('problem.no-traction', { consist });
  const performance = performanceOf(vehicles);
  return performance.length > LONGEST
    ? message('problem.too-long', { consist, metres: LONGEST })
    : performance;
}

const KNOWN = new Map<string, Performance>();

/** For a consist that has already been checked. Staff ask about the same few all day. */
export function performanceFor(consist: string): Performance {
  const parsed = KNOWN.get(consist) ?? parseConsist(consist);
  if ('code' in parsed) throw new Error(`Unchecked consist ${consist}`);
  KNOWN.set(consist, parsed);
  return parsed;
}
