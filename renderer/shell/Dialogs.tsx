import { lazy, type ReactNode, Suspense } from 'react';
import { OrderedVehicle } from '#shared/commands.ts';
import { JoinDialog } from '../classroom/Joining.tsx';
import { RoomDialog } from '../classroom/RoomDialog.tsx';
import { AboutDialog } from '../dialogs/AboutDialog.tsx';
import { HelpDialog } from '../dialogs/HelpDialog.tsx';
import { InstructionsDialog } from '../dialogs/InstructionsDialog.tsx';
import { LoadDialog } from '../dialogs/LoadDialog.tsx';
import { LogInDialog } from '../dialogs/LogInDialog.tsx';
import { RecoveryDialog } from '../dialogs/RecoveryDialog.tsx';
import { SaveDialog } from '../dialogs/SaveDialog.tsx';
import { SettingsDialog } from '../dialogs/SettingsDialog.tsx';
import { StartDialog } from '../dialogs/StartDialog.tsx';
import { SummaryDialog } from '../dialogs/SummaryDialog.tsx';
import { TableDialog } from '../dialogs/TableDialog.tsx';
import { WorkshopDialog } from '../dialogs/WorkshopDialog.tsx';
import { FieldDialog } from '../field/FieldDialogs.tsx';
import { useView } from '../link/link.ts';
import { ArchiveDialog } from '../orders/ArchiveDialog.tsx';
import { ArrangeDialog } from '../swdr/Tools.tsx';
import { CatalogueDialog } from '../symbol-catalogue/CatalogueDialog.tsx';
import { DebriefDialog } from '../training/DebriefDialog.tsx';
import { BriefingDialog, ExercisesDialog } from '../training/ExerciseDialogs.tsx';
import { MakerDialog } from '../training/MakerDialog.tsx';

const ManualDialog = lazy(async () => ({
  default: (await import('../manual/ManualDialog.tsx')).ManualDialog,
}));

interface Props {
  onClose: () => void;
  onOpen: (dialog: DialogName) => void;
}

function SetUpDialog({ onClose }: Props): ReactNode {
  const plan = useView('fieldPlan');
  const post = plan?.posts.find(({ own }) => own)?.id;
  return plan && post && <FieldDialog asking={{ kind: 'set-up', post }} plan={plan} onClose={onClose} />;
}

export type DialogName =
  | 'start'
  | 'load'
  | 'save'
  | 'recovery'
  | 'summary'
  | 'table'
  | 'instructions'
  | 'log-in'
  | 'help'
  | 'symbols'
  | 'manual'
  | 'about'
  | 'settings'
  | 'archive'
  | 'set-up'
  | 'workshop'
  | 'exercises'
  | 'briefing'
  | 'debrief'
  | 'maker'
  | 'room'
  | 'join'
  | OrderedVehicle
  | 'extra'
  | 'cancel';

/** The one dialog that the main window has open. */
export function Dialogs({ name, ...props }: Props & { name: DialogName }): ReactNode {
  const { onClose, onOpen } = props;
  switch (name) {
    case 'start':
      return (
        <StartDialog
          onClose={onClose}
          onLoad={() => onOpen('load')}
          onExercises={() => onOpen('exercises')}
        />
      );
    case 'load':
      return <LoadDialog {...props} />;
    case 'save':
      return <SaveDialog {...props} />;
    case 'recovery':
      return <RecoveryDialog onClose={onClose} onDecline={() => onOpen('start')} />;
    case 'summary':
      return <SummaryDialog {...props} />;
    case 'table':
      return <TableDialog {...props} />;
    case 'instructions':
      return <InstructionsDialog {...props} />;
    case 'log-in':
      return <LogInDialog {...props} />;
    case 'help':
      return <HelpDialog onClose={onClose} onSymbols={() => onOpen('symbols')} />;
    case 'symbols':
      return <CatalogueDialog {...props} />;
    case 'manual':
      return (
        <Suspense>
          <ManualDialog {...props} />
        </Suspense>
      );
    case 'about':
      return <AboutDialog {...props} />;
    case 'settings':
      return <SettingsDialog {...props} />;
    case 'archive':
      return <ArchiveDialog {...props} />;
    case 'set-up':
      return <SetUpDialog {...props} />;
    case 'workshop':
      return <WorkshopDialog {...props} />;
    case 'exercises':
      return <ExercisesDialog onClose={onClose} onStarted={() => onOpen('briefing')} />;
    case 'briefing':
      return <BriefingDialog {...props} />;
    case 'debrief':
      return <DebriefDialog {...props} />;
    case 'maker':
      return <MakerDialog {...props} />;
    case 'room':
      return <RoomDialog {...props} />;
    case 'join':
      return <JoinDialog {...props} />;
    default:
      return <ArrangeDialog kind={name} onClose={onClose} />;
  }
}
