import { useEffect, useRef } from 'react';
import { useViewPart } from '../link/link.ts';

const RING_EVERY_MS = 3000;
let context: AudioContext | undefined;

/** Strikes each pitch in turn, like a small bell. */
function strike(pitches: readonly number[], gapSeconds: number): void {
  // A browser keeps silent until the user has done something on the page.
  if (!navigator.userActivation.hasBeenActive) return;
  const audio = (context ??= new AudioContext());
  pitches.forEach((frequency, index) => {
    const at = audio.currentTime + index * gapSeconds;
    const tone = new OscillatorNode(audio, { frequency, type: 'triangle' });
    const level = new GainNode(audio, { gain: 0 });
    level.gain.setValueAtTime(0.08, at).exponentialRampToValueAtTime(0.001, at + 0.3);
    tone.connect(level).connect(audio.destination);
    tone.start(at);
    tone.stop(at + 0.3);
  });
}

function ringTelephone(): void {
  strike(
    Array.from({ length: 16 }, (_, index) => (index % 2 === 0 ? 1320 : 1570)),
    0.05,
  );
}

/** The telephone's bell, and a chime for each block request or alarm. Only the main window sounds them. */
export function useSounds(): void {
  const on = useViewPart('workstation', ({ settings }) => settings.sound);
  const ringing = useViewPart('shift', (shift) => shift.ringing && !shift.paused);
  const alarm = useViewPart('shift', ({ alarms }) => alarms.at(-1));
  const heard = useRef(alarm);

  useEffect(() => {
    if (!on || !ringing) return undefined;
    ringTelephone();
    const timer = setInterval(ringTelephone, RING_EVERY_MS);
    return () => clearInterval(timer);
  }, [on, ringing]);

  useEffect(() => {
    if (on && alarm && alarm !== heard.current && !(ringing && alarm.kind === 'telephone')) {
      strike(alarm.kind === 'alarm' ? [440, 330, 440, 330] : [880, 880], 0.18);
    }
    heard.current = alarm;
  }, [on, alarm, ringing]);
}
