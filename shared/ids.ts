import { z } from 'zod';

/**
 * Equipment is identified world-wide as `post/address`, such as `Lp/A`.
 * The address alone is what a dispatcher types, and is unique only within its post.
 */
export const PostId = z.string().brand<'PostId'>();
export const SignalId = z.string().brand<'SignalId'>();
export const SectionId = z.string().brand<'SectionId'>();
/** A point or a derailer. */
export const DeviceId = z.string().brand<'DeviceId'>();
export const RouteId = z.string().brand<'RouteId'>();
export const LineId = z.string().brand<'LineId'>();
export const ArcId = z.string().brand<'ArcId'>();
export const TrainId = z.string().brand<'TrainId'>();
/** One day's working of a timetabled train. */
export const RunId = z.string().brand<'RunId'>();

export type PostId = z.infer<typeof PostId>;
export type SignalId = z.infer<typeof SignalId>;
export type SectionId = z.infer<typeof SectionId>;
export type DeviceId = z.infer<typeof DeviceId>;
export type RouteId = z.infer<typeof RouteId>;
export type LineId = z.infer<typeof LineId>;
export type ArcId = z.infer<typeof ArcId>;
export type TrainId = z.infer<typeof TrainId>;
export type RunId = z.infer<typeof RunId>;

/** The form in which typed names are compared: without case or Polish diacritics. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /\P{ASCII}/u.test(lower)
    ? lower.replaceAll('ł', 'l').normalize('NFD').replace(/\p{M}/gu, '')
    : lower;
}
