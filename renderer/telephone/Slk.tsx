import { type ReactNode, useState } from 'react';
import { BELL_CODES } from '#shared/telephone.ts';
import type { LinkView } from '#shared/views/telephone.ts';
import { sendCommand } from '../link/commands.ts';
import { useText } from '../link/text.ts';
import { CommandDialog } from '../ui/CommandDialog.tsx';
import { bellMarks, departureBell, type Handset } from './handset.ts';
import { LinkName } from './LinkName.tsx';

const USUAL_PLATES = ['Tor nr 1 zajęty', 'Tor nr 2 zajęty', 'Telefoniczne zapowiadanie', 'Tor zamknięty'];

function PlateDialog({ link, onClose }: { link: LinkView; onClose: () => void }): ReactNode {
  const { t } = useText();
  const [text, setText] = useState(link.plate);
  return (
    <CommandDialog
      title={t('exchange.plate', { name: link.name })}
      action={t('set-up.do')}
      onClose={onClose}
      onSend={() =>
        sendCommand({ type: 'link-plate', post: link.post, line: link.line, to: link.kind, text })
      }
    >
      <div className="fields">
        <label>
          {t('exchange.plate-text')}
          <input list="plates" maxLength={40} value={text} onChange={({ target }) => setText(target.value)} />
        </label>
        <datalist id="plates">
          {USUAL_PLATES.map((plate) => (
            <option key={plate}>{plate}</option>
          ))}
        </datalist>
      </div>
    </CommandDialog>
  );
}

function minutesAndSeconds(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** The ISDR manual's §2.4.1.1.1.2: one touch calls, and the keepers' link has a key for each bell code. */
export function Slk({ handset }: { handset: Handset }): ReactNode {
  const [plated, setPlated] = useState<LinkView | null>(null);
  const { call } = handset;
  const colour = (link: LinkView): string =>
    link === handset.link
      ? call?.stage === 'ringing'
        ? 'yellow'
        : 'green'
      : link.ringing
        ? 'flashing'
        : 'white';
  return (
    <section className="exchange slk" aria-label="SLK">
      <div className="links">
        {handset.links.flatMap((link) =>
          (link.kind === 'keepers' ? [departureBell(link), BELL_CODES.all] : ['']).map((bell) => (
            <button
              key={link.id + bell}
              type="button"
              data-colour={colour(link)}
              className={link.plate ? 'plated' : undefined}
              aria-pressed={link === handset.link}
              onClick={() => handset.toggle(link, bell)}
              onContextMenu={(event) => {
                event.preventDefault();
                setPlated(link);
              }}
            >
              <LinkName link={link} />
              <small className="row">
                <span className="grow clipped" title={link.plate}>
                  {bellMarks(bell)} {link.plate}
                </span>
                {link.lastCall !== null && minutesAndSeconds(link.lastCall)}
              </small>
            </button>
          )),
        )}
      </div>
      {plated && <PlateDialog link={plated} onClose={() => setPlated(null)} />}
    </section>
  );
}
