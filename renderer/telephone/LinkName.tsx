import type { ReactNode } from 'react';
import type { LinkView } from '#shared/views/telephone.ts';
import { useText } from '../link/text.ts';

export function LinkName({ link: { name, kind, terms, ringing } }: { link: LinkView }): ReactNode {
  const { t, say } = useText();
  const named = kind === 'keepers' ? t('exchange.keepers', { crossings: name }) : name;
  return (
    <span
      className="clipped"
      title={[named, ...terms.map(say)].join('\n')}
      aria-label={ringing ? t('event.ringing', { name: named }) : undefined}
    >
      {terms.length > 0 && <b aria-hidden>! </b>}
      {named}
    </span>
  );
}
