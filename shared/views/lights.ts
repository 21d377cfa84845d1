export const LIGHT_COLOURS = ['white', 'red', 'green', 'yellow', 'orange', 'blue', 'violet'] as const;
export type LightColour = (typeof LIGHT_COLOURS)[number];

/** What a lamp of the relay desk or of a remote control shows. */
export type Light = 'off' | LightColour | `flashing-${LightColour}`;

export const LIGHTS: readonly Light[] = [
  'off',
  ...LIGHT_COLOURS.flatMap((colour) => [colour, `flashing-${colour}` as const]),
];

export function colourOf(light: Light): LightColour | null {
  return light === 'off' ? null : (light.replace('flashing-', '') as LightColour);
}

export function lit(light: Light, when: unknown): Light {
  return when ? light : 'off';
}
