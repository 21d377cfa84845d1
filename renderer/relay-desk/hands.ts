import { useEffect, useEffectEvent, useRef } from 'react';
import type { SeatCommand } from '#shared/commands.ts';
import type { Move } from '#shared/relay.ts';
import type { ButtonFace, RelayView } from '#shared/views/relay.ts';

// The mouse as a pair of hands: the ISDR manual's §2.3.2.1.1.

/** The left button presses and the right one pulls. Either turns a switch. */
export function moveFor({ name, build }: ButtonFace, view: RelayView, mouseButton: number): Move {
  if (build === 'switch') return view.positions[name] ? 'pull' : 'press';
  return mouseButton === 2 ? 'pull' : 'press';
}

/**
 * Returns what to call when the mouse goes down on a button. Its coming up lets go of everything, unless Shift is down
 * or the button is one that is held while another is worked. Nothing stays held once the window is left.
 */
export function useHands(
  view: RelayView,
  send: (command: SeatCommand) => void,
): (button: ButtonFace, move: Move) => void {
  const down = useRef<'keeps' | 'springs' | null>(null);
  const holding = useRef(false);
  const letGo = useEffectEvent(() => {
    if (holding.current) send({ type: 'let-go' });
    holding.current = false;
  });
  useEffect(() => {
    const listening = new AbortController();
    const onUp = ({ shiftKey }: MouseEvent): void => {
      if (down.current === 'springs' && !shiftKey) letGo();
      down.current = null;
    };
    addEventListener('mouseup', onUp, listening);
    addEventListener('blur', () => letGo(), listening);
    addEventListener('keydown', ({ key }) => key === 'Escape' && letGo(), listening);
    return () => {
      listening.abort();
      letGo();
    };
  }, []);
  return ({ name, build, guard }, move) => {
    const springs = build === 'springing' || build === 'helper';
    if (springs && view.positions[name]) return send({ type: 'let-go', button: name });
    send({ type: 'button', button: name, move });
    if (!springs) return;
    holding.current = true;
    down.current = build === 'helper' && guard?.move === move ? 'keeps' : 'springs';
  };
}
