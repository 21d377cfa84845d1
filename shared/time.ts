import { DAY, HOUR, MINUTE, SECOND, type Tick } from './units.ts';

// Simulated time is the station clock. It has no time zone and no summer time, so dates are reckoned in UTC.

const MS_PER_DAY = 86_400_000;

/** Whether the text is a real calendar date written `2025-03-12`. */
export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * MS_PER_DAY).toISOString().slice(0, 10);
}

/** 1 for Monday to 7 for Sunday. */
export function weekday(date: string): number {
  return new Date(date).getUTCDay() || 7;
}

export function dayOf(tick: Tick): number {
  return Math.floor(tick / DAY);
}

export const CLOCK_TIME = /^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/;

/** The time since midnight of a text that matches {@link CLOCK_TIME}. */
export function parseClock(text: string): Tick {
  const [hours = 0, minutes = 0, secs = 0] = text.split(':').map(Number);
  return hours * HOUR + minutes * MINUTE + secs * SECOND;
}

/** `HH:MM:SS` */
export function formatClockSeconds(tick: Tick): string {
  const time = tick - dayOf(tick) * DAY;
  return [time / HOUR, (time % HOUR) / MINUTE, (time % MINUTE) / SECOND]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}

/** `HH:MM` */
export function formatClock(tick: Tick): string {
  return formatClockSeconds(tick).slice(0, 5);
}

/** `2025-03-12 04:00:00`, for a tick of the shift that began on `firstDate`. */
export function formatMoment(firstDate: string, tick: Tick): string {
  return `${addDays(firstDate, dayOf(tick))} ${formatClockSeconds(tick)}`;
}

/** Reads `90s`, `2m`, `1.5h`, `1h30m` or `7d`. */
export function parseDuration(text: string): Tick | undefined {
  const units: Record<string, Tick> = { s: SECOND, m: MINUTE, h: HOUR, d: DAY };
  if (!/^(\d{1,9}(\.\d+)?[smhd])+$/i.test(text)) return undefined;
  let total = 0;
  for (const [, count, unit = ''] of text.toLowerCase().matchAll(/([\d.]+)([smhd])/g)) {
    total += Number(count) * (units[unit] ?? 0);
  }
  return Math.round(total);
}

/** A length of time as `2:05`, in minutes and seconds. */
export function formatMinutes(time: Tick): string {
  const whole = Math.floor(time / SECOND);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

/** The nearest whole one. */
export function toMinute(tick: Tick): Tick {
  return Math.round(tick / MINUTE) * MINUTE;
}
