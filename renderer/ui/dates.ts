import type { Language } from '#shared/translate.ts';
import { MINUTE, type Tick } from '#shared/units.ts';

const LOCALES: Record<Language, string> = { pl: 'pl-PL', en: 'en-GB' };

/** A date of the station's calendar, with its day of the week. */
export function formatDay(language: Language, date: string): string {
  return new Date(date).toLocaleDateString(LOCALES[language], {
    timeZone: 'UTC',
    weekday: 'short',
    day: 'numeric',
    month: 'short',
  });
}

/** For 1, Monday. */
export function formatWeekday(language: Language, day: number): string {
  // 1 January 2024 was a Monday.
  return new Date(Date.UTC(2024, 0, day)).toLocaleDateString(LOCALES[language], {
    timeZone: 'UTC',
    weekday: 'long',
  });
}

/** A moment of real time. */
export function formatStamp(language: Language, milliseconds: number): string {
  return new Date(milliseconds).toLocaleString(LOCALES[language], {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** To half a minute, as a timetable writes it. */
export function minutesOf(time: Tick): string {
  return (Math.round((2 * time) / MINUTE) / 2).toFixed(1).replace('.', ',');
}
