import { useEffect, useEffectEvent } from 'react';
import { MINUTE } from '#shared/units.ts';
import { REMOTE_SOUNDS, type RemoteSound } from '#shared/views/crossings.ts';
import type { Bell } from '#shared/views/relay.ts';
import { useViewPart } from '../link/link.ts';

const REPEAT_MS = 3000;
const BURST_MS = 600;
let context: AudioContext | undefined;
/** 1 at the middle of the setting. */
let volume = 1;

/** Strikes each pitch in turn, like a small bell. */
function strike(pitches: readonly number[], gapSeconds: number, loudness = 0.07): void {
  // A browser keeps silent until the user has done something on the page.
  if (!navigator.userActivation.hasBeenActive || volume === 0) return;
  const audio = (context ??= new AudioContext());
  pitches.forEach((frequency, index) => {
    const at = audio.currentTime + index * gapSeconds;
    const tone = new OscillatorNode(audio, { frequency, type: 'triangle' });
    const level = new GainNode(audio, { gain: 0 });
    level.gain.setValueAtTime(loudness * volume, at).exponentialRampToValueAtTime(0.001 * volume, at + 0.3);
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

/** A bell that rings for as long as it has current. Each burst lasts {@link BURST_MS}. */
function trill(pitch: number): () => void {
  return () =>
    strike(
      Array.from({ length: 12 }, () => pitch),
      BURST_MS / 12_000,
      0.05,
    );
}

const BELLS: Record<Bell, () => void> = { block: trill(1760), trailing: trill(1100) };

const REMOTE_TONES: Record<Exclude<RemoteSound, 'none'>, () => void> = {
  bell: trill(2350),
  continuous: trill(620),
  intermittent: () => strike([2000], 0),
  beep: () => strike([2600], 0),
};

/** What the remote controls are sounding. */
export function useRemoteSounds(): RemoteSound[] {
  const sounds = useViewPart('remotes', ({ erp5, erp6, rasp }) =>
    [...erp5, ...erp6, ...rasp].map(({ sound }) => sound).join(),
  );
  return REMOTE_SOUNDS.filter((sound) => sound !== 'none' && sounds?.includes(sound));
}

function useRepeated(sound: (() => void) | null, everyMs = REPEAT_MS): void {
  useEffect(() => {
    if (!sound) return undefined;
    sound();
    const timer = setInterval(sound, everyMs);
    return () => clearInterval(timer);
  }, [sound, everyMs]);
}

const RADIO_KEYS: Record<string, readonly number[]> = {
  'radio.zew-1': [1160, 1160, 1160],
  'radio.zew-3': [1670, 1670, 1670],
};

function soundRadioAlarm(): void {
  strike([1160, 1400, 1670], 0.1, 0.15);
}

/** A click for each call that comes in, the tones of a selective call, and ALARM for as long as it is sent. */
function useRadioSounds(listening: boolean): void {
  const clicks = useViewPart('workstation', ({ settings }) => settings.radioSound);
  const alarm = useViewPart('radio', (radio) => radio.alarm);
  const serial = useViewPart('radio', ({ log }) => Object.keys(log).at(-1));
  const latest = useViewPart('radio', ({ log }) => Object.values(log).at(-1));
  const sound = useEffectEvent(() => {
    const pitches = latest && (RADIO_KEYS[latest.words.code] ?? (clicks && !latest.ours && [2400, 1800]));
    if (listening && pitches) strike(pitches, 0.08, 0.04);
  });
  useEffect(() => void (serial && sound()), [serial]);
  useRepeated(listening && alarm ? soundRadioAlarm : null, BURST_MS);
}

/** Bells and alarms, for as long as each waits for the trainee. Only the main window sounds them. */
export function useSounds(): void {
  const level = useViewPart('workstation', ({ settings }) => settings.volume) ?? 50;
  // The ear follows the square more nearly than the level itself.
  useEffect(() => void (volume = (level / 50) ** 2), [level]);
  const on = useViewPart('workstation', ({ settings }) => settings.sound);
  const listening = useViewPart('shift', ({ paused, operator }) => !paused && operator === 'person') && on;
  const ringing = useViewPart('shift', (shift) => shift.ringing && !shift.inCall);
  const oldest = useViewPart(
    'alarms',
    (alarms) => alarms.findLast(({ acknowledged }) => !acknowledged)?.tick,
  );
  const ignored = useViewPart('clock', ({ tick }) => tick - (oldest ?? tick) >= MINUTE);
  useRadioSounds(listening === true);
  const bells = useViewPart('shift', (shift) => shift.bells);
  const remotes = useRemoteSounds();
  const tone = (sound: keyof typeof REMOTE_TONES): (() => void) | null =>
    listening && remotes.includes(sound) ? REMOTE_TONES[sound] : null;
  useRepeated(listening && bells?.includes('block') ? BELLS.block : null, BURST_MS);
  useRepeated(listening && bells?.includes('trailing') ? BELLS.trailing : null, BURST_MS);
  useRepeated(tone('bell'), BURST_MS);
  useRepeated(tone('continuous') ?? tone('intermittent'), BURST_MS);
  useRepeated(tone('beep'));
  useRepeated(listening && ringing ? ringTelephone : null);
  useRepeated(listening && oldest !== undefined ? (ignored ? soundLoudAlarm : soundAlarm) : null);
}
