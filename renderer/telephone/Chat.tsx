import { type ReactNode, useState } from 'react';
import { useText } from '../link/text.ts';
import { Form } from '../ui/Form.tsx';
import type { Handset } from './handset.ts';

/** Words that no formula has, for a classmate. */
export function Chat({ handset, enabled }: { handset: Handset; enabled: boolean }): ReactNode {
  const { t } = useText();
  const [text, setText] = useState('');
  return (
    <Form
      className="row"
      onSubmit={() => void handset.send({ type: 'chat', text }).then((said) => said && setText(''))}
    >
      <input
        required
        className="grow"
        pattern=".*\S.*"
        maxLength={300}
        aria-label={t('telephone.own-words')}
        placeholder={t('telephone.own-words')}
        value={text}
        onChange={({ target }) => setText(target.value)}
        // Elsewhere in the panel, Enter moves the call on.
        onKeyDown={(event) => event.key === 'Enter' && event.stopPropagation()}
      />
      <button type="submit" disabled={!enabled}>
        {t('telephone.say-own')}
      </button>
    </Form>
  );
}
