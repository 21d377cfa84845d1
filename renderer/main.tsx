import './no-eval.ts';
import '@fontsource/inter/400.css';
import '@fontsource/inter/600.css';
import '@fontsource/jetbrains-mono/500.css';
import 'dockview-react/dist/styles/dockview.css';
import './ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { PANEL_PARAMETER } from '#shared/bridge.ts';
import { must } from '#shared/must.ts';
import { PANELS } from '#shared/views/index.ts';
import { CANVAS_FONT } from './canvas/font.ts';
import { spareCopyingWithoutGpu } from './canvas/software.ts';
import { App } from './shell/App.tsx';

spareCopyingWithoutGpu();

const wanted = new URLSearchParams(location.search).get(PANEL_PARAMETER);

// A canvas does not redraw when a font arrives, so its font comes first, Polish letters included.
await document.fonts.load(`16px ${CANVAS_FONT}`, 'Aą').catch(() => undefined);

createRoot(must(document.getElementById('root'))).render(
  <StrictMode>
    <App panel={PANELS.find((panel) => panel === wanted)} />
  </StrictMode>,
);
