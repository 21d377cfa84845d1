import { Fragment, type ReactNode } from 'react';
import { type Mnemonic, MNEMONICS } from '#shared/mnemonics.ts';
import { css } from '../computer-desk/colours.ts';
import { useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';

const TOPICS = ['commands', 'receiving', 'sending', 'telephone', 'keys'] as const;
const RELAY_COLUMNS = [
  ['buttons', 'relay-routes', 'relay-blocks', 'slits', 'telephone'],
  ['emergency', 'plates', 'crossings', 'shunting', 'faults'],
] as const;

type Topic = (typeof TOPICS)[number] | (typeof RELAY_COLUMNS)[number][number];

function Topics({ topics }: { topics: readonly Topic[] }): ReactNode {
  const { t } = useText();
  return topics.map((topic) => (
    <section key={topic}>
      <h3>{t(`help.${topic}`)}</h3>
      <p>{t(`help.${topic}-text`)}</p>
    </section>
  ));
}

const COLOURS = ['grey', 'green', 'yellow', 'red', 'pink', 'white'] as const;

function ComputerHelp(): ReactNode {
  const { t } = useText();
  return (
    <div className="columns">
      <div className="scrolled" tabIndex={0}>
        <Topics topics={[...TOPICS, 'crossings', 'shunting', 'faults']} />
        <section>
          <h3>{t('help.colours')}</h3>
          <dl className="terms">
            {COLOURS.map((colour) => (
              <Fragment key={colour}>
                <dt className="swatch" style={{ background: css(colour) }} />
                <dd>{t(`help.${colour}`)}</dd>
              </Fragment>
            ))}
          </dl>
        </section>
        <section>
          <h3>{t('help.symbols')}</h3>
          <p>{t('help.symbols-text')}</p>
        </section>
      </div>
      <div className="scrolled" tabIndex={0}>
        <section>
          <h3>{t('help.mnemonics')}</h3>
          <dl className="terms">
            {(Object.keys(MNEMONICS) as Mnemonic[]).map((code) => (
              <Fragment key={code}>
                <dt className={MNEMONICS[code] === 'special' ? 'mono warning' : 'mono'}>{code}</dt>
                <dd>{t(`mnemonic.${code}`)}</dd>
              </Fragment>
            ))}
          </dl>
        </section>
      </div>
    </div>
  );
}

export function HelpDialog({
  onClose,
  onSymbols,
}: {
  onClose: () => void;
  onSymbols: () => void;
}): ReactNode {
  const { t } = useText();
  const relay = useViewPart('shift', ({ desk }) => desk === 'relay');
  return (
    <Dialog title={t('help.title')} onClose={onClose} wide>
      {relay ? (
        <div className="columns">
          {RELAY_COLUMNS.map((topics, index) => (
            <div key={index}>
              <Topics topics={topics} />
            </div>
          ))}
        </div>
      ) : (
        <ComputerHelp />
      )}
      <div className="actions">
        <p className="grow quiet">{t('help.disclaimer')}</p>
        <button type="button" onClick={onSymbols}>
          {t('catalogue.title')}
        </button>
        <CloseButton onClick={onClose} />
      </div>
    </Dialog>
  );
}
