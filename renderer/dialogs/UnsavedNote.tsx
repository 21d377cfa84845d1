import type { ReactNode } from 'react';
import { useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';

export function UnsavedNote(): ReactNode {
  const { t } = useText();
  return useViewPart('shift', ({ unsaved }) => unsaved) && <p className="warning">{t('shift.unsaved')}</p>;
}
