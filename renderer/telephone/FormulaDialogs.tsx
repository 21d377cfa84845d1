import { type ReactNode, useEffect, useState } from 'react';
import type { Message } from '#shared/message.ts';
import { translate } from '#shared/translate.ts';
import type { LinkView } from '#shared/views/telephone.ts';
import { sendCommand } from '../link/commands.ts';
import { request } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { ChoiceField, CommandDialog } from '../ui/CommandDialog.tsx';
import type { Formula } from './formula.ts';

interface Props {
  link: LinkView;
  formula: Formula;
  onClose: () => void;
}

/** Shows a telephonogram before it is said. For holding trains back, it also asks which. */
export function FormulaDialog({ link: { post, beyond }, formula: given, onClose }: Props): ReactNode {
  const { t, say, language } = useText();
  const [formula, setFormula] = useState(given);
  const [words, setWords] = useState<Message>();
  useEffect(
    () => void request('telephone.preview', { post, ...formula }).then(setWords, () => undefined),
    [post, formula],
  );
  const { phrase, details } = formula;
  const change = (changes: Formula['details']): void =>
    setFormula({ ...formula, details: { ...details, ...changes } });
  return (
    <CommandDialog
      title={t(`phrase.${phrase}`)}
      action={t('telephone.say')}
      onClose={onClose}
      onSend={() => sendCommand({ type: 'speak', post, ...formula })}
    >
      {phrase === 'hold-back' && (
        <div className="fields">
          <ChoiceField
            label={t('telephone.towards')}
            value={details.towards ?? ''}
            onChange={(towards) => change({ towards })}
            options={[['', t('telephone.anywhere')], ...beyond.map((name) => [name, name] as const)]}
          />
          {(['goods', 'terminating'] as const).map((name) => (
            <Checkbox
              key={name}
              label={t(`telephone.${name}`)}
              checked={Boolean(details[name])}
              onChange={(on) => change({ [name]: on ? 'yes' : '' })}
            />
          ))}
        </div>
      )}
      <p lang="pl">{words && translate('pl', words)}</p>
      {language !== 'pl' && <p className="quiet">{words && say(words)}</p>}
    </CommandDialog>
  );
}
