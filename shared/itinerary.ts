import { fold } from './ids.ts';

// Which routes an order means. The engine and the desk's preview must agree, so both ask here.

/** A route, by the names that an order can use for it. */
export interface Leg {
  readonly from: string;
  /** Every address that names its end, the object there first. */
  readonly ends: readonly string[];
  /** The points and sections that it runs over. */
  readonly through: readonly string[];
  /** Of two ways between the same places, the cheaper is the basic one. */
  readonly cost: number;
}

/**
 * The cheapest run of routes from a signal to an end that passes everything named in `via`.
 * One route is always preferred to a chain. Kilometres only rise or only fall along a chain, so the search ends.
 */
export function findItinerary<Route>(
  routes: readonly Route[],
  legOf: (route: Route) => Leg,
  [start = '', ...rest]: readonly string[],
): Route[] | undefined {
  const [end, ...via] = rest.map(fold).reverse();
  const starting = Map.groupBy(routes, (route) => fold(legOf(route).from));
  const costOf = (chain: readonly Route[]): number =>
    chain.reduce((sum, route) => sum + legOf(route).cost, 0);
  const search = (isEnd: (leg: Leg) => boolean, chained: boolean): Route[] | undefined => {
    const known = new Map<string, Route[] | undefined>();
    const best = (from: string, unmet: readonly string[]): Route[] | undefined => {
      const key = [from, ...unmet].join(' ');
      if (known.has(key)) return known.get(key);
      const chains = (starting.get(from) ?? []).flatMap((route): Route[][] => {
        const leg = legOf(route);
        const to = fold(leg.ends[0] ?? '');
        const left = unmet.filter((name) => name !== to && !leg.through.some((one) => fold(one) === name));
        if (isEnd(leg) && left.length === 0) return [[route]];
        const onward = chained && best(to, left);
        return onward ? [[route, ...onward]] : [];
      });
      const [cheapest] = chains.sort((a, b) => costOf(a) - costOf(b));
      known.set(key, cheapest);
      return cheapest;
    };
    return best(fold(start), [...new Set(via)]);
  };
  const byObject = ({ ends: [object = ''] }: Leg): boolean => fold(object) === end;
  const byAnyName = ({ ends }: Leg): boolean => ends.some((name) => fold(name) === end);
  return (
    search(byObject, false) ?? search(byAnyName, false) ?? search(byObject, true) ?? search(byAnyName, true)
  );
}
