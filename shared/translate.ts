import { createInstance } from 'i18next';
import { CATALOGUE } from './catalogues/index.ts';
import type { Message } from './message.ts';

/** In the order of the texts in a catalogue entry. */
export const LANGUAGES = ['pl', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

const i18n = createInstance();
void i18n.init({
  initAsync: false,
  keySeparator: false,
  nsSeparator: false,
  // The result is only ever used as text; React and the terminal need no HTML escaping.
  interpolation: { escapeValue: false },
  // A stored message lacks any optional fragment that its text has gained since.
  missingInterpolationHandler: () => '',
  resources: Object.fromEntries(
    LANGUAGES.map((language, column) => [
      language,
      {
        translation: Object.fromEntries(
          Object.entries(CATALOGUE).map(([code, texts]) => [code, texts[column]]),
        ),
      },
    ]),
  ),
});

export function translate(language: Language, { code, params }: Message): string {
  const replace = Object.fromEntries(
    Object.entries(params).map(([name, value]) => [
      name,
      typeof value === 'object' ? translate(language, value) : value,
    ]),
  );
  return i18n.t(code, { lng: language, replace });
}

/** The language for a system locale such as `pl_PL.UTF-8` or `en-GB`. */
export function languageOf(locale: string): Language {
  return locale.toLowerCase().startsWith('pl') ? 'pl' : 'en';
}
