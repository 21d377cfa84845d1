import { useEffect } from 'react';
import { MINUTE } from '#shared/units.ts';
import { useViewPart } from '../link/link.ts';

const REPEAT_MS = 3000;
let context: AudioContext | undefined;

/** Strikes each pitch in turn, like a small bell. */
function strike(pitches: readonly number[], gapSeconds: number, loudness = 0.07): void {
  // A browser keeps silent until the user has done something on the page.
  if (!navigator.userActivation.hasBeenActive) return;
  const audio = (context ??= new AudioContext());
  pitches.forEach((frequency, index) => {
    const at = audio.currentTime + index * gapSeconds;
    const tone = new OscillatorNode(audio, { frequency, type: 'triangle' });
    const level = new GainNode(audio, { gain: 0 });
    level.gain.setValueAtTime(loudness, at).exponentialRampToValueAtTime(0.001, at + 0.3);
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

function soundAlarm(): void {
  strike([880, 880], 0.18);
}

/** Ie-104 §7.6: an alarm that has gone unanswered for a minute insists. */
function soundLoudAlarm(): void {
  strike([990, 740, 990, 740, 990, 740], 0.16, 0.2);
}

function useRepeated(sound: (() => void) | null): void {
  useEffect(() => {
    if (!sound) return undefined;
    sound();
    const timer = setInterval(sound, REPEAT_MS);
    return () => clearInterval(timer);
  }, [sound]);
}

/** The telephone's bell and the desk's alarm, for as long as each waits for the trainee. Only the main window sounds them. */
export function useSounds(): void {
  const on = useViewPart('workstation', ({ settings }) => settings.sound);
  const listening = useViewPart('shift', ({ paused, operator }) => !paused && operator === 'person') && on;
  const ringing = useViewPart('shift', (shift) => shift.ringing);
  const oldest = useViewPart(
    'alarms',
    (alarms) => alarms.findLast(({ acknowledged }) => !acknowledged)?.tick,
  );
  const ignored = useViewPart('clock', ({ tick }) => tick - (oldest ?? tick) >= MINUTE);
  useRepeated(listening && ringing ? ringTelephone : null);
  useRepeated(listening && oldest !== undefined ? (ignored ? soundLoudAlarm : soundAlarm) : null);
}
