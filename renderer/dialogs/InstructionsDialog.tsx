import { type ReactNode, useEffect, useState } from 'react';
import type { Instruction } from '#shared/files/station.ts';
import { request, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { PrintButton } from '../ui/PrintButton.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';

export function InstructionsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t, language } = useText();
  const station = useViewPart('shift', (shift) => shift.station) ?? '';
  const [chapters, setChapters] = useState<Instruction[]>();
  const { attempt, problems } = useAttempts();
  useEffect(() => attempt(() => request('station.instructions', {}).then(setChapters)), [attempt]);
  const title = `${t('instructions.title')}: ${station}`;
  const sections = (): ReactNode =>
    chapters?.map((chapter, index) => (
      <section key={index}>
        <h3>{chapter.title[language] ?? chapter.title.pl}</h3>
        <p>{chapter.text[language] ?? chapter.text.pl}</p>
      </section>
    ));
  return (
    <Dialog title={title} onClose={onClose} wide>
      <div className="scrolled columns" tabIndex={0}>
        {sections()}
      </div>
      {chapters?.length === 0 && <p className="quiet">{t('instructions.none')}</p>}
      <Problems problems={problems} />
      <div className="actions">
        <PrintButton
          sheet={() => (
            <>
              <h2>{title}</h2>
              {sections()}
            </>
          )}
        />
        <CloseButton onClick={onClose} />
      </div>
    </Dialog>
  );
}
