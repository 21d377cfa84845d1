import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { HelpDialog } from '../dialogs/HelpDialog.tsx';
import { InstructionsDialog } from '../dialogs/InstructionsDialog.tsx';
import { LoadDialog } from '../dialogs/LoadDialog.tsx';
import { LogInDialog } from '../dialogs/LogInDialog.tsx';
import { SaveDialog } from '../dialogs/SaveDialog.tsx';
import { StartDialog } from '../dialogs/StartDialog.tsx';
import { SummaryDialog } from '../dialogs/SummaryDialog.tsx';
import { TableDialog } from '../dialogs/TableDialog.tsx';
import { useNoShift, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { CatalogueDialog } from '../symbol-catalogue/CatalogueDialog.tsx';
import { Clock } from './Clock.tsx';
import { Dock } from './Dock.tsx';
import { SettingsMenu } from './SettingsMenu.tsx';
import { useSounds } from './sounds.ts';
import { StatusBar } from './StatusBar.tsx';

type DialogName =
  | 'start'
  | 'load'
  | 'save'
  | 'summary'
  | 'table'
  | 'instructions'
  | 'log-in'
  | 'help'
  | 'symbols';

export function MainWindow(): ReactNode {
  const { t } = useText();
  const station = useViewPart('shift', (shift) => shift.station);
  const stopped = useViewPart('shift', (shift) => shift.stoppedBy);
  const noShift = useNoShift();
  const [dialog, setDialog] = useState<DialogName | null>(null);
  useSounds();

  // Two situations open a dialog by themselves, each once as it arises.
  const situation = noShift ? 'start' : stopped ? 'summary' : null;
  const [seen, setSeen] = useState<typeof situation>(null);
  if (situation !== seen) {
    setSeen(situation);
    if (situation) setDialog(situation);
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const withControl: Partial<Record<string, DialogName>> = { o: 'load', s: noShift ? undefined : 'save' };
    const wanted =
      event.key === 'F1' ? 'help' : event.ctrlKey || event.metaKey ? withControl[event.key] : undefined;
    if (!wanted) return;
    event.preventDefault();
    setDialog(wanted);
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  const onClose = (): void => setDialog(null);
  const opener = (name: DialogName, label: string, keys?: string): ReactNode => (
    <button
      type="button"
      className="plain"
      title={keys}
      disabled={['save', 'table', 'instructions'].includes(name) && noShift}
      onClick={() => setDialog(name)}
    >
      {label}
    </button>
  );
  return (
    <div className="panel">
      <header className="bar toolbar">
        <b className="clipped">{station ?? 'Nastawnia'}</b>
        {opener('start', t('start.title'))}
        {opener('load', t('load.open'), 'Ctrl+O')}
        {opener('save', t('save.save'), 'Ctrl+S')}
        <span className="grow" />
        <Clock />
        <span className="grow" />
        {opener('instructions', t('instructions.open'), t('instructions.title'))}
        {opener('table', t('table.open'), t('table.title'))}
        <SettingsMenu />
        {opener('help', t('help.title'), 'F1')}
      </header>
      <Dock />
      <StatusBar onOpen={setDialog} />
      {dialog === 'start' && <StartDialog onClose={onClose} onLoad={() => setDialog('load')} />}
      {dialog === 'load' && <LoadDialog onClose={onClose} />}
      {dialog === 'save' && <SaveDialog onClose={onClose} />}
      {dialog === 'summary' && <SummaryDialog onClose={onClose} onOpen={setDialog} />}
      {dialog === 'table' && <TableDialog onClose={onClose} />}
      {dialog === 'instructions' && <InstructionsDialog onClose={onClose} />}
      {dialog === 'log-in' && <LogInDialog onClose={onClose} />}
      {dialog === 'help' && <HelpDialog onClose={onClose} onSymbols={() => setDialog('symbols')} />}
      {dialog === 'symbols' && <CatalogueDialog onClose={onClose} />}
    </div>
  );
}
