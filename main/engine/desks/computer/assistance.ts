import { type Confirmation, CONFIRMATIONS, type Mnemonic } from '#shared/mnemonics.ts';
import { must } from '#shared/must.ts';
import type { AssistedPicture } from '#shared/views/desk.ts';
import { assessed } from '../../assessment/acts.ts';
import {
  confirmState,
  indicationsOn,
  lockingObstacle,
  withdrawConfirmation,
} from '../../interlocking/assisted.ts';
import { assistanceOf, assistedRoutes } from '../../interlocking/holdings.ts';
import type { Element, Post } from '../../track/layout.ts';
import type { Refusal, World } from '../../world.ts';

// Ie-130 on the computer desk.

const CODES: Partial<Record<Element['kind'], readonly Confirmation[]>> = {
  section: ['PN'],
  main: ['PUS'],
  point: ['PPP', 'PPM'],
  derailer: ['PPP', 'PPM'],
  crossing: ['PZP'],
  ssp: ['PSP'],
  line: ['PWW'],
  consent: ['PSBS'],
};

/** They are in no device's menu: the picture offers each while it is wanted. */
export function confirmationFor(element: Element, code: Mnemonic): ((world: World) => Refusal) | undefined {
  const codes = (element.post.wszGroups.length > 0 && CODES[element.kind]) || [];
  const given = codes.find((one) => one === code);
  if (given) return (world) => assessed(world, element, given, () => confirmState(world, element, given));
  return codes.some((one) => CONFIRMATIONS[one] === code)
    ? (world) => withdrawConfirmation(world, element)
    : undefined;
}

export function assistedPictures(world: World, post: Post): AssistedPicture[] {
  return assistedRoutes(world, post).map((held) => {
    const { route, state, claims } = held;
    const { confirmed } = must(assistanceOf(state));
    const marked = state.phase === 'marked';
    const frames = indicationsOn(world, held).flatMap(
      ({ element: { address }, code, contrary }): AssistedPicture['frames'] => {
        const done = confirmed.includes(address);
        if (!marked) return done ? [{ address, paint: 'green', offers: null }] : [];
        return [
          {
            address,
            paint: done ? 'brown' : 'flashing-brown',
            offers: done ? CONFIRMATIONS[code] : contrary ? null : code,
          },
        ];
      },
    );
    return {
      route: route.name,
      frames,
      marking: marked
        ? {
            until: state.until,
            edges: [...route.arcs, ...route.overlapArcs].map(({ edge }) => edge.id),
            flank: [
              ...claims.filter(({ role }) => role === 'flank').map(({ device }) => device),
              ...route.flankSignals,
            ].map(({ address }) => address),
            obstacle: lockingObstacle(world, held) ?? null,
          }
        : null,
    };
  });
}
