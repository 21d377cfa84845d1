import type { DeskOrder } from '#shared/commands.ts';
import { fold } from '#shared/ids.ts';
import { type Message, message } from '#shared/message.ts';
import { findMnemonic, type Mnemonic } from '#shared/mnemonics.ts';
import { BLOCK_SYSTEMS } from '../../blocks/blocks.ts';
import { close, reopen } from '../../interlocking/closures.ts';
import { clearTrailing, stopDevice, throwByCommand } from '../../interlocking/devices.ts';
import { setRoute } from '../../interlocking/routes.ts';
import {
  cancelTimedRelease,
  extinguishSubstitute,
  liftStop,
  lightSubstitute,
  putToStop,
  releaseAtOnce,
  startTimedRelease,
  stopSignal,
} from '../../interlocking/signals.ts';
import type { Device, Element, Post, Route, Signal } from '../../track/layout.ts';
import { elementAt } from '../../track/walk.ts';
import type { Refusal, World } from '../../world.ts';

// Ie-104 §12: which mnemonic asks what of the interlocking, for each kind of device.

type Table<Target> = Partial<Record<Mnemonic, (world: World, target: Target) => Refusal>>;

const ANY_SIGNAL: Table<Signal> = { Stój: putToStop, Stop: stopSignal, oStop: liftStop };
const MAIN_SIGNAL: Table<Signal> = {
  ZCZ: startTimedRelease,
  oZCZ: cancelTimedRelease,
  ZDP: (world, signal) => releaseAtOnce(world, signal, 'train'),
};
const WITH_MS2: Table<Signal> = { ZDM: (world, signal) => releaseAtOnce(world, signal, 'shunt') };
const WITH_SZ: Table<Signal> = { SZ: lightSubstitute, oSZ: extinguishSubstitute };

const ANY_DEVICE: Table<Device> = {
  Plus: (world, device) => throwByCommand(world, device, 'plus', 'checked'),
  Minus: (world, device) => throwByCommand(world, device, 'minus', 'checked'),
  Stop: stopDevice,
  oStop: liftStop,
  PlusBZ: (world, device) => throwByCommand(world, device, 'plus', 'bypass'),
  MinBZ: (world, device) => throwByCommand(world, device, 'minus', 'bypass'),
};
const CLOSABLE: Table<Element> = { Zmk: close, oZmk: reopen };
const POINT: Table<Device> = { KSR: clearTrailing, ...CLOSABLE };

export const ROUTE_CODES = { train: 'Pociąg', shunt: 'Manewr' } as const satisfies Record<
  Route['kind'],
  Mnemonic
>;

type Action = (world: World) => Refusal;

function aimedAt<Target>(target: Target, ...tables: (Table<Target> | false)[]): Map<Mnemonic, Action> {
  const entries = tables.flatMap((table) => Object.entries(table || {}));
  return new Map(entries.map(([code, act]) => [code as Mnemonic, (world) => act(world, target)]));
}

/** The commands that take this one address. */
export function commandsFor(element: Element): Map<Mnemonic, Action> {
  switch (element.kind) {
    case 'main':
    case 'shunt':
      return aimedAt(
        element,
        ANY_SIGNAL,
        element.kind === 'main' && MAIN_SIGNAL,
        element.ms2 && WITH_MS2,
        element.sz && WITH_SZ,
      );
    case 'point':
    case 'derailer':
      return aimedAt(element, ANY_DEVICE, element.kind === 'point' && POINT);
    case 'line':
      return aimedAt(element, BLOCK_SYSTEMS[element.line.block].commands, CLOSABLE);
    case 'section':
      return aimedAt(element, CLOSABLE);
    default:
      return new Map();
  }
}

/** A route's end is named by the object there, by its last section, or by that track's number. */
export function endNames({ to, destination }: Route): string[] {
  return [to.address, destination?.address, destination?.track?.number].filter((name) => name !== undefined);
}

/** An order that is well formed and well addressed. Whether it can be carried out is not yet known. */
export interface Understood {
  readonly code: Mnemonic;
  /** In the spelling of the station file and of Ie-104. */
  readonly order: DeskOrder;
  readonly run: Action;
}

function understandRoute(
  start: Element,
  code: Mnemonic,
  kind: Route['kind'],
  ends: string[],
): Understood | Message {
  const [end] = ends;
  if (end === undefined || ends.length > 1) return message('refusal.needs-start-and-end', { code });
  const routes = start.post.routes.filter((route) => route.from === start && route.kind === kind);
  const route =
    routes.find(({ to }) => fold(to.address) === fold(end)) ??
    routes.find((candidate) => endNames(candidate).some((name) => fold(name) === fold(end)));
  if (!route) return message(`refusal.no-such-${kind}-route`, { from: start.address, to: end });
  return {
    code,
    order: { addresses: [start.address, route.to.address], code },
    run: (world) => setRoute(world, route),
  };
}

/** Ie-104 §11.20: bad syntax, a bad address or a code that does not suit the device is refused with its reason. */
export function understand(post: Post, order: DeskOrder): Understood | Message {
  const [address, ...more] = order.addresses;
  const code = findMnemonic(order.code);
  if (address === undefined) return message('refusal.syntax');
  if (!code && elementAt(post, order.code)) return message('refusal.syntax');
  if (!code) return message('refusal.unknown-code', { code: order.code });
  const element = elementAt(post, address);
  if (!element) return message('refusal.unknown-address', { address });

  if (code === ROUTE_CODES.train) return understandRoute(element, code, 'train', more);
  if (code === ROUTE_CODES.shunt) {
    // The desk labels a shunting signal with its number alone.
    return understandRoute(elementAt(post, `Tm${address}`) ?? element, code, 'shunt', more);
  }
  if (more.length > 0) return message('refusal.needs-one-address', { code });
  const run = commandsFor(element).get(code);
  if (!run) return message('refusal.code-not-for', { code, address: element.address });
  return { code, order: { addresses: [element.address], code }, run };
}
