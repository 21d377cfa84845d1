import { GroundAction } from '#shared/commands.ts';
import { fold } from '#shared/ids.ts';
import { findItinerary } from '#shared/itinerary.ts';
import { type Mnemonic, WORD_COUNTS } from '#shared/mnemonics.ts';
import { must } from '#shared/must.ts';
import { FaultKind } from '#shared/state/equipment.ts';
import type { AssistedPicture } from '#shared/views/desk.ts';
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
    ...plan.fixtures,
    ...plan.plant,
  ];
}

function elementNamed(plan: DeskPlan, name: string): PlanElement | undefined {
  return elementsOf(plan).find(({ address }) => fold(address) === fold(name));
}

/** What the addresses mean as a train route and as a shunting route, where they mean either. */
function chainsFor(plan: DeskPlan, addresses: readonly string[]): PlanRoute[][] {
  if (addresses.length < 2 || !elementNamed(plan, addresses[0] ?? '')?.commands.length) return [];
  const ofKind = (code: PlanRoute['code']): PlanRoute[] | undefined =>
    findItinerary(
      plan.routes.filter((route) => route.code === code),
      (route) => route,
      addresses,
    );
  return [ofKind('Pociąg'), ofKind('Manewr')].filter((chain) => chain !== undefined);
}

/** PWSZ takes one train route, and no chain. */
function codesFor(plan: DeskPlan, chain: readonly PlanRoute[]): Mnemonic[] {
  const { code } = must(chain[0]);
  return plan.wsz && code === 'Pociąg' && chain.length === 1 ? [code, 'PWSZ'] : [code];
}

/** The last word may be a code, or the start of one. */
function chainMeant(plan: DeskPlan, words: readonly string[]): PlanRoute[] {
  const [whole] = chainsFor(plan, words);
  const last = fold(words.at(-1) ?? '');
  return (
    whole ??
    chainsFor(plan, words.slice(0, -1)).find((chain) =>
      codesFor(plan, chain).some((code) => fold(code).startsWith(last)),
    ) ??
    []
  );
}

/** Ie-104 §11.11: the devices whose addresses have been entered. */
export function selectedBy(plan: DeskPlan, words: readonly string[]): string[] {
  const first = elementNamed(plan, words[0] ?? '')?.address;
  return first === undefined ? [] : [first, ...chainMeant(plan, words).map(({ to }) => to)];
}

/** Ie-104 §5.4: the edges of the routes whose ends have been entered. */
export function previewOf(plan: DeskPlan, words: readonly string[]): string[] {
  return chainMeant(plan, words).flatMap(({ edges }) => edges);
}

/** Ie-130 §6.3: from its start and its end, until some other code is given. */
export function mayBecomeWsz(plan: DeskPlan, words: readonly string[]): boolean {
  const chain = chainMeant(plan, words);
  const coded = chainsFor(plan, words).length === 0;
  return (
    chain.length > 0 &&
    codesFor(plan, chain).includes('PWSZ') &&
    (!coded || 'pwsz'.startsWith(fold(words.at(-1) ?? '')))
  );
}

/** The plan, with the confirmations that are wanted just now at the head of their devices' commands. */
export function withOffers(plan: DeskPlan, frames: AssistedPicture['frames']): DeskPlan {
  const offering = <Item extends PlanElement>(items: Item[]): Item[] =>
    items.map((item) => {
      const code = frames.find(({ address }) => address === item.address)?.offers;
      return code ? { ...item, commands: [code, ...item.commands] } : item;
    });
  const lists = ['signals', 'points', 'derailers', 'lines', 'sections', 'fixtures'] as const;
  return frames.length === 0
    ? plan
    : { ...plan, ...Object.fromEntries(lists.map((list) => [list, offering<PlanElement>(plan[list])])) };
}

export interface Choice {
  addresses: string[];
  /** Empty while the start of a route waits for its end. */
  codes: Mnemonic[];
  /** For each other way of a train route, the addresses to put between its start and its end. */
  variants?: string[][];
  ground?: GroundAction[];
  faults?: FaultKind[];
}

function variantsOf(plan: DeskPlan, chain: readonly PlanRoute[]): string[][] {
  return chain.flatMap((leg, index) => {
    const before = index > 0 ? [leg.from] : [];
    const after = index < chain.length - 1 ? [leg.to] : [];
    const others = plan.routes.filter(
      ({ code, from, to, via }) => code === leg.code && from === leg.from && to === leg.to && via.length > 0,
    );
    return others.map(({ via }) => [...before, ...via, ...after]);
  });
}

/** What a click on a device makes of the words so far. `own` asks for the device's own commands in any case. */
export function afterClick(
  plan: DeskPlan,
  words: readonly string[],
  address: string,
  own: boolean,
): Choice | null {
  const [start] = words;
  // A point may bear the number of a track, and a click on it does not mean that track.
  const mayEnd =
    start !== undefined &&
    words.length === 1 &&
    !own &&
    !plan.points.some((point) => point.address === address);
  const chains = mayEnd ? chainsFor(plan, [start, address]) : [];
  const [chain] = chains;
  if (chain) {
    const variants = variantsOf(plan, chain);
    const to = must(chain.at(-1)).to;
    const codes = chains.filter((one) => one.at(-1)?.to === to).flatMap((one) => codesFor(plan, one));
    return { addresses: [must(chain[0]).from, to], codes, ...(variants.length > 0 && { variants }) };
  }
  // A section is a large target, easily hit by accident, so only the right button opens its menu.
  if (!own && plan.sections.some((section) => section.address === address)) return null;
  const again = words.length === 1 && fold(start ?? '') === fold(address);
  if (!own && !again && endsAfter(plan, [address]).length > 0) return { addresses: [address], codes: [] };
  const {
    commands: codes = [],
    ground = [],
    faults = [],
  } = elementsOf(plan).find((element) => element.address === address) ?? {};
  if (codes.length + ground.length + faults.length === 0) return null;
  return {
    addresses: [address],
    codes,
    ...(ground.length > 0 && { ground }),
    ...(faults.length > 0 && { faults }),
  };
}

/** The ends of the routes that start at a lone address. A chain may go further. */
export function endsAfter(plan: DeskPlan, words: readonly string[]): string[] {
  const start = words.length === 1 ? elementNamed(plan, words[0] ?? '') : undefined;
  const routes = start?.commands.length ? plan.routes.filter(({ from }) => from === start.address) : [];
  return [...new Set(routes.map(({ to }) => to))];
}

function wordInHand(line: string): string {
  return /\S*$/.exec(line)?.[0] ?? '';
}

/** What can stand in the place of the word being typed, or after a space, of the next. */
export function candidatesFor(plan: DeskPlan, line: string): string[] {
  const typed = wordInHand(line);
  const before = wordsOf(line.slice(0, line.length - typed.length));
  const [start] = before;
  if (line.trim() === '') return [];
  let words: string[];
  if (start === undefined)
    words = elementsOf(plan)
      .filter(({ commands }) => commands.length > 0)
      .map(({ address }) => address);
  else if (before.length === 1)
    words = [...endsAfter(plan, before), ...(elementNamed(plan, start)?.commands ?? [])];
  else {
    const withWords =
      elementNamed(plan, start)?.commands.filter(
        (code) => before.length - 1 <= (WORD_COUNTS[code]?.[1] ?? 0),
      ) ?? [];
    // PWSZ waits for its second letter, so that Tab still gives Pociąg.
    const codes = chainsFor(plan, before).flatMap((chain) =>
      codesFor(plan, chain).slice(0, Math.max(1, typed.length)),
    );
    words = [...codes, ...withWords];
  }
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
