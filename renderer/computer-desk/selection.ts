import { fold } from '#shared/ids.ts';
import type { Mnemonic } from '#shared/mnemonics.ts';
import type { DeskPlan, PlanElement, PlanRoute } from '#shared/views/plan.ts';

// The mouse and the keyboard build the same thing: the words of a command. What is selected follows from those.

export function wordsOf(line: string): string[] {
  return line.split(/\s+/).filter(Boolean);
}

function elementsOf(plan: DeskPlan): PlanElement[] {
  return [
    ...plan.signals,
    ...plan.points,
    ...plan.derailers,
    ...plan.lines,
    ...plan.buffers,
    ...plan.shuntLimits,
    ...plan.sections,
  ];
}

function routesBetween(plan: DeskPlan, start: string, end?: string): PlanRoute[] {
  return plan.routes.filter(
    ({ from, ends }) =>
      fold(from) === fold(start) && (end === undefined || ends.some((name) => fold(name) === fold(end))),
  );
}

/** Ie-104 §11.11: the devices whose addresses have been entered. */
export function selectedBy(plan: DeskPlan, [start, end]: readonly string[]): string[] {
  if (start === undefined) return [];
  const first = elementsOf(plan).find(({ address }) => fold(address) === fold(start))?.address;
  const last = end === undefined ? undefined : routesBetween(plan, start, end)[0]?.to;
  return [first, last].filter((address) => address !== undefined);
}

export interface Choice {
  addresses: string[];
  /** Empty while the start of a route waits for its end. */
  codes: Mnemonic[];
}

/** What a click on a device makes of the words so far. `own` asks for the device's own commands in any case. */
export function afterClick(
  plan: DeskPlan,
  words: readonly string[],
  address: string,
  own: boolean,
): Choice | null {
  const [start] = words;
  const routes = start !== undefined && words.length === 1 && !own ? routesBetween(plan, start, address) : [];
  const [route] = routes;
  if (route) return { addresses: [route.from, route.to], codes: routes.map(({ code }) => code) };

  // A section is a large target, easily hit by accident, so only the right button opens its menu.
  if (!own && plan.sections.some((section) => section.address === address)) return null;
  const again = words.length === 1 && fold(start ?? '') === fold(address);
  if (!own && !again && routesBetween(plan, address).length > 0) return { addresses: [address], codes: [] };
  const codes = elementsOf(plan).find((element) => element.address === address)?.commands ?? [];
  return codes.length > 0 ? { addresses: [address], codes } : null;
}

/** The ends that can follow a lone start. */
export function endsAfter(plan: DeskPlan, words: readonly string[]): string[] {
  const [start] = words;
  return start !== undefined && words.length === 1
    ? [...new Set(routesBetween(plan, start).map(({ to }) => to))]
    : [];
}

/** Ie-104 §5.4: the edges of the route whose two ends have been entered. */
export function previewOf(plan: DeskPlan, [start, end]: readonly string[]): string[] {
  return start === undefined || end === undefined ? [] : (routesBetween(plan, start, end)[0]?.edges ?? []);
}

function wordInHand(line: string): string {
  return /\S*$/.exec(line)?.[0] ?? '';
}

/** What can stand in the place of the word being typed, or after a space, of the next. */
export function candidatesFor(plan: DeskPlan, line: string): string[] {
  const typed = wordInHand(line);
  const [start, end, ...more] = wordsOf(line.slice(0, line.length - typed.length));
  if (line.trim() === '' || more.length > 0) return [];
  const elements = elementsOf(plan);
  let words: string[];
  if (start === undefined)
    words = elements.filter(({ commands }) => commands.length > 0).map(({ address }) => address);
  else if (end !== undefined) words = routesBetween(plan, start, end).map(({ code }) => code);
  else
    words = [
      ...endsAfter(plan, [start]),
      ...(elements.find(({ address }) => fold(address) === fold(start))?.commands ?? []),
    ];
  return words.filter((word) => fold(word).startsWith(fold(typed)));
}

/** The line with its last word taken as far as all candidates agree. */
export function completed(line: string, [first, ...others]: readonly string[]): string {
  if (first === undefined) return line;
  const typed = wordInHand(line);
  const before = line.slice(0, line.length - typed.length);
  if (others.length === 0) return `${before}${first} `;
  let shared = first;
  while (!others.every((other) => fold(other).startsWith(fold(shared)))) shared = shared.slice(0, -1);
  return shared.length > typed.length ? before + shared : line;
}
