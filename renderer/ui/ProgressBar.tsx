import type { ReactNode } from 'react';
import { useProgress } from '../link/link.ts';
import { useText } from '../link/text.ts';

export function ProgressBar({ busy }: { busy: boolean }): ReactNode {
  const { t } = useText();
  const progress = useProgress();
  return (
    busy && (
      <span className="row grow">
        <progress className="grow" aria-label={t('import.progress')} max={100} value={progress?.percent} />
        <span className="quiet">{progress?.what}</span>
      </span>
    )
  );
}
