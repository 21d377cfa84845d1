import type { ComponentProps, ReactNode } from 'react';
import { useText } from '../link/text.ts';

export function CloseButton(
  props: Pick<ComponentProps<'button'>, 'onClick' | 'className' | 'autoFocus'>,
): ReactNode {
  return (
    <button type="button" {...props}>
      {useText().t('dialog.close')}
    </button>
  );
}
