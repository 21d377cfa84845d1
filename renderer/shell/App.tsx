import './shell.css';
import { type ReactNode, useEffect } from 'react';
import { PICTURE_PARAMETER } from '#shared/bridge.ts';
import type { Panel } from '#shared/views/index.ts';
import { JoinPage } from '../classroom/Joining.tsx';
import { tell, useConnected, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Pointer } from '../training/Pointer.tsx';
import { Clock } from './Clock.tsx';
import { useKeys } from './keys.ts';
import { MainWindow } from './MainWindow.tsx';
import { useOnTop } from './menus.ts';
import { PanelContent } from './panels.tsx';
import { IS_DESKTOP, toggleFullScreen, useDockingOnRequest } from './windows.ts';

/** While this window is connected, the main window leaves its panel out. Closing it docks the panel again. */
function UndockedWindow({ panel }: { panel: Panel }): ReactNode {
  const { t } = useText();
  const connected = useConnected();

  const [onTop, toggleOnTop] = useOnTop();
  useDockingOnRequest(panel);
  useKeys((chord, passedOn) => {
    if (chord === 'F11' && !passedOn) toggleFullScreen();
    return chord === 'F11';
  });
  useEffect(() => {
    if (connected && !new URLSearchParams(location.search).has(PICTURE_PARAMETER))
      tell('window.hold', { panel });
  }, [connected, panel]);
  return (
    <div className="panel">
      <header className="bar toolbar">
        <h1 className="grow clipped">
          {connected ? t(`panel.${panel}`) : <span className="bad">{t('window.disconnected')}</span>}
        </h1>
        <Clock />
        {IS_DESKTOP && (
          <button type="button" aria-pressed={onTop} onClick={toggleOnTop}>
            {t('menu.on-top-short')}
          </button>
        )}
        <button
          type="button"
          title={`${t('menu.full-screen')} (F11)`}
          aria-label={t('menu.full-screen')}
          onClick={toggleFullScreen}
        >
          <svg className="icon" viewBox="0 0 16 16" aria-hidden>
            <path d="M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4" />
          </svg>
        </button>
        <button type="button" onClick={() => close()}>
          {t('window.dock')}
        </button>
      </header>
      <main className="dock">
        <PanelContent panel={panel} />
      </main>
    </div>
  );
}

export function App({ panel }: { panel: Panel | undefined }): ReactNode {
  const { t, language } = useText();
  const seat = useViewPart('workstation', ({ guest }) => guest?.seat);

  useEffect(() => {
    document.documentElement.lang = language;
    document.title = panel ? `${t(`panel.${panel}`)} – Nastawnia` : 'Nastawnia';
  }, [language, panel, t]);
  if (seat === null) return <JoinPage />;
  return (
    <>
      {panel ? <UndockedWindow panel={panel} /> : <MainWindow />}
      <Pointer />
    </>
  );
}
