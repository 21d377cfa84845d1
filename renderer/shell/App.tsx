import './shell.css';
import { type ReactNode, useEffect } from 'react';
import { PICTURE_PARAMETER } from '#shared/bridge.ts';
import type { Panel } from '#shared/views/index.ts';
import { JoinPage } from '../classroom/Joining.tsx';
import { tell, useConnected, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Pointer } from '../training/Pointer.tsx';
import { Clock } from './Clock.tsx';
import { MainWindow } from './MainWindow.tsx';
import { PanelContent } from './panels.tsx';

/** While this window is connected, the main window leaves its panel out. Closing it docks the panel again. */
function UndockedWindow({ panel }: { panel: Panel }): ReactNode {
  const { t } = useText();
  const connected = useConnected();
  useEffect(() => {
    if (connected && !new URLSearchParams(location.search).has(PICTURE_PARAMETER))
      tell('window.hold', { panel });
  }, [connected, panel]);
  return (
    <div className="panel">
      <header className="bar toolbar">
        <b className="grow clipped">
          {connected ? t(`panel.${panel}`) : <span className="bad">{t('window.disconnected')}</span>}
        </b>
        <Clock />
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
  const paused = useViewPart('shift', (shift) => shift.paused);
  useEffect(() => {
    document.documentElement.lang = language;
    document.title = panel ? `${t(`panel.${panel}`)} – Nastawnia` : 'Nastawnia';
  }, [language, panel, t]);
  useEffect(() => {
    const toggle = ({ key }: KeyboardEvent): void => {
      if (key === 'F9' && paused !== undefined) tell('clock.set', { paused: !paused });
    };
    addEventListener('keydown', toggle);
    return () => removeEventListener('keydown', toggle);
  }, [paused]);
  if (seat === null) return <JoinPage />;
  return (
    <>
      {panel ? <UndockedWindow panel={panel} /> : <MainWindow />}
      <Pointer />
    </>
  );
}
