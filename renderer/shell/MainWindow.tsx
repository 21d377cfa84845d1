import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { JoinDialog } from '../classroom/Joining.tsx';
import { RoomDialog, RoomStrip } from '../classroom/RoomDialog.tsx';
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
import { DebriefDialog } from '../training/DebriefDialog.tsx';
import { BriefingDialog, ExercisesDialog } from '../training/ExerciseDialogs.tsx';
import { askWhatNow } from '../training/help.ts';
import { MakerDialog } from '../training/MakerDialog.tsx';
import { ExerciseStrip, HintNotice, ReplayStrip } from '../training/Strips.tsx';
import { type TrainingDialog, TrainingMenu } from '../training/TrainingMenu.tsx';
import { Clock } from './Clock.tsx';
import { Dock } from './Dock.tsx';
import { SettingsMenu } from './SettingsMenu.tsx';
import { useSounds } from './sounds.ts';
import { StatusBar } from './StatusBar.tsx';

type DialogName =
  | TrainingDialog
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

  const guest = useViewPart('workstation', (view) => view.guest !== undefined);
  const serial = useViewPart('shift', (shift) => shift.serial);
  const hosting = useViewPart('room', () => true);
  const stage = useViewPart('training', ({ exercise, replay }) =>
    replay ? 'replay' : !exercise ? 'free' : exercise.over ? 'over' : 'set',
  );

  // Some situations open a dialog by themselves, each once as it arises.
  const [seen, setSeen] = useState<string | null>(null);
  const [briefed, setBriefed] = useState<number>();
  const situation = noShift
    ? guest === false
      ? 'start'
      : null
    : !stopped || !stage
      ? null
      : stage === 'free'
        ? 'summary'
        : 'debrief';
  if (situation !== seen && stage !== 'replay') {
    setSeen(situation);
    if (situation && !hosting) setDialog(situation);
  }
  if (serial !== briefed && stage) {
    setBriefed(serial);
    if (stage === 'set' && !hosting) setDialog('briefing');
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === 'F4' && !event.altKey && !noShift) return askWhatNow();
    const withControl: Partial<Record<string, DialogName>> = guest
      ? {}
      : { o: 'load', s: noShift ? undefined : 'save' };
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
        {!guest && (
          <>
            {opener('start', t('start.title'))}
            {opener('load', t('load.open'), 'Ctrl+O')}
            {opener('save', t('save.save'), 'Ctrl+S')}
          </>
        )}
        <TrainingMenu onOpen={setDialog} />
        <span className="grow" />
        <Clock />
        <span className="grow" />
        {opener('instructions', t('instructions.open'), t('instructions.title'))}
        {opener('table', t('table.open'), t('table.title'))}
        <SettingsMenu />
        {opener('help', t('help.title'), 'F1')}
      </header>
      <RoomStrip onOpen={() => setDialog('room')} />
      <ExerciseStrip onOpen={setDialog} />
      <ReplayStrip />
      <Dock />
      <HintNotice />
      <StatusBar onOpen={setDialog} />
      {dialog === 'start' && (
        <StartDialog
          onClose={onClose}
          onLoad={() => setDialog('load')}
          onExercises={() => setDialog('exercises')}
        />
      )}
      {dialog === 'exercises' && (
        <ExercisesDialog onClose={onClose} onStarted={() => setDialog('briefing')} />
      )}
      {dialog === 'briefing' && <BriefingDialog onClose={onClose} />}
      {dialog === 'debrief' && <DebriefDialog onClose={onClose} />}
      {dialog === 'maker' && <MakerDialog onClose={onClose} />}
      {dialog === 'room' && <RoomDialog onClose={onClose} />}
      {dialog === 'join' && <JoinDialog onClose={onClose} />}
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
