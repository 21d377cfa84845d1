import { useMemo } from 'react';
import { worded, type Wording } from '#shared/files/lesson.ts';
import { type Message, message, type MessageCode, type ParamsFor } from '#shared/message.ts';
import { type Language, languageOf, translate } from '#shared/translate.ts';
import { useViewPart } from './link.ts';

export interface Text {
  readonly language: Language;
  t<Code extends MessageCode>(code: Code, ...params: ParamsFor<Code>): string;
  /** For a message that came from the workstation. */
  say(said: Message): string;
  /** For a text of an exercise. */
  word(wording: Wording): string;
}

export function useText(): Text {
  const language = useViewPart('workstation', (view) => view.language) ?? languageOf(navigator.language);
  return useMemo(
    () => ({
      language,
      t: (code, ...params) => translate(language, message(code, ...params)),
      say: (said) => translate(language, said),
      word: (wording) => worded(wording, language),
    }),
    [language],
  );
}
