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

  const again = words.length === 1 && fold(start ?? '') === fold(address);
  if (!own && !again && routesBetween(plan, address).length > 0) return { addresses: [address], codes: [] };
  const codes = elementsOf(plan).find((element) => element.address === address)?.commands ?? [];
  return codes.length > 0 ? { addresses: [address], codes } : null;
}

/** The ends that can follow a lone start, for the prompt. */
export function endsAfter(plan: DeskPlan, words: readonly string[]): string[] {
  const [start] = words;
  return start !== undefined && words.length === 1
    ? [...new Set(routesBetween(plan, start).map(({ to }) => to))]
    : [];
}
