import { useMemo } from 'react';
import { type Message, message, type MessageCode, type ParamsFor } from '#shared/message.ts';
import { type Language, languageOf, translate } from '#shared/translate.ts';
import { useViewPart } from './link.ts';

export interface Text {
  readonly language: Language;
  t<Code extends MessageCode>(code: Code, ...params: ParamsFor<Code>): string;
  /** For a message that came from the workstation. */
  say(said: Message): string;
}

export function useText(): Text {
  const language = useViewPart('workstation', (view) => view.language) ?? languageOf(navigator.language);
  return useMemo(
    () => ({
      language,
      t: (code, ...params) => translate(language, message(code, ...params)),
      say: (said) => translate(language, said),
    }),
    [language],
  );
}
