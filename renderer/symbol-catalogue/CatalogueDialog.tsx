import './catalogue.css';
import type { ReactNode } from 'react';
import { Layer, Stage } from 'react-konva';
import { css, ScreenContext } from '../computer-desk/colours.ts';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { type Specimen, SYMBOL_GROUPS } from './specimens.tsx';

const SIZE = { width: 112, height: 60 };
const CURRENT = { stale: false, background: css('black') };
const STALE = { ...CURRENT, stale: true };

function Figure({ specimen: { key, caption, drawing, stale } }: { specimen: Specimen }): ReactNode {
  return (
    <figure data-state={key}>
      <Stage {...SIZE} listening={false}>
        <Layer x={SIZE.width / 2} y={SIZE.height / 2} listening={false}>
          <ScreenContext value={stale ? STALE : CURRENT}>{drawing}</ScreenContext>
        </Layer>
      </Stage>
      <figcaption>{useText().say(caption)}</figcaption>
    </figure>
  );
}

export function CatalogueDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useText();
  return (
    <Dialog title={t('catalogue.title')} onClose={onClose} wide>
      <div className="scrolled catalogue" tabIndex={0}>
        {SYMBOL_GROUPS.map(({ name, clause, specimens }) => (
          <section key={name} data-symbol={name}>
            <h3>
              {t(`symbol.${name}`)} <span className="quiet">§{clause}</span>
            </h3>
            {specimens.map((specimen) => (
              <Figure key={specimen.key} specimen={specimen} />
            ))}
          </section>
        ))}
      </div>
      <div className="actions">
        <p className="grow quiet">{t('catalogue.note')}</p>
        <CloseButton onClick={onClose} />
      </div>
    </Dialog>
  );
}
