import type { KeeperPhrase } from '#shared/commands.ts';
import { message } from '#shared/message.ts';
import type { Keeper } from '#shared/state/equipment.ts';
import type { Train } from '#shared/state/trains.ts';
import { trainsSentFrom } from '../comms/announcements.ts';
import type { LevelCrossing, LineEnd } from '../track/layout.ts';
import { extentOf, headArc } from '../trains/position.ts';
import { notify, record, type Refusal, setListed, type World } from '../world.ts';

// A crossing keeper closes for the trains that he has been told of. No signal depends on him.

export function keeperOf({ state }: World, { id }: LevelCrossing): Keeper {
  return state.field.keepers[id] ?? { told: [], near: [], ordered: false };
}

function change(world: World, crossing: LevelCrossing, apply: (keeper: Keeper) => void): void {
  apply((world.state.field.keepers[crossing.id] = keeperOf(world, crossing)));
  notify(world, { kind: 'crossing', crossing });
}

export function keeperCloses(world: World, crossing: LevelCrossing): boolean {
  const { told, near, ordered } = keeperOf(world, crossing);
  return ordered || (told.length > 0 && near.length > 0);
}

export function nearKeeper(world: World, crossing: LevelCrossing, train: Train): void {
  change(world, crossing, ({ near }) => setListed(near, train.id, true));
}

/** He cannot read a train's number, so he takes one that he was not told of for the first that he was. */
export function passKeeper(world: World, crossing: LevelCrossing, train: Train): void {
  change(world, crossing, ({ near, told }) => {
    setListed(near, train.id, false);
    if (!setListed(told, train.number, false)) told.shift();
  });
}

/** The trains that have left by this end for a keeper's crossing, and of which he has not been told. */
export function untoldTrains(world: World, crossing: LevelCrossing, end: LineEnd): string[] {
  const { told } = keeperOf(world, crossing);
  const hasYetToCross = (number: string): boolean =>
    world.state.trains.some((train) => {
      const towards = headArc(world, train).direction === 'up' ? 1 : -1;
      return train.number === number && (crossing.place - extentOf(world, train).front) * towards > 0;
    });
  return trainsSentFrom(world, end)
    .map(({ train }) => train)
    .filter((train) => !told.includes(train) && hasYetToCross(train));
}

export function keepersOn({ line }: LineEnd): LevelCrossing[] {
  return line.crossings.filter(({ kind }) => kind === 'keeper');
}

const HEARD: Record<KeeperPhrase, (keeper: Keeper, train: string) => void> = {
  departs: ({ told }, train) => setListed(told, train, true),
  held: ({ told }, train) => setListed(told, train, false),
  close: (keeper) => (keeper.ordered = true),
  open: (keeper) => (keeper.ordered = false),
};

export function tellKeepers(world: World, end: LineEnd, phrase: KeeperPhrase, train = ''): Refusal {
  const crossings = keepersOn(end);
  if (crossings.length === 0) return message('refusal.no-keeper', { line: end.address });
  if (train === '' && (phrase === 'departs' || phrase === 'held')) return message('refusal.needs-train');
  if (phrase === 'departs' && !Object.values(world.state.traffic.runs).some(({ number }) => number === train))
    return message('refusal.unknown-train', { train });
  const waiting =
    phrase === 'open' &&
    crossings.find((crossing) => keeperCloses(world, crossing) && !keeperOf(world, crossing).ordered);
  if (waiting) return message('refusal.keeper-waits', { crossing: waiting.address });
  for (const crossing of crossings) change(world, crossing, (keeper) => HEARD[phrase](keeper, train));
  const post = crossings.map(({ address }) => address).join(', ');
  record(
    world,
    end.post,
    'telephone',
    message('event.said', { post, words: message(`keeper.${phrase}`, { train }) }),
  );
  return undefined;
}
