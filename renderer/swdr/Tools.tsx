import * as Menu from '@radix-ui/react-dropdown-menu';
import { type ReactNode, useState } from 'react';
import { OrderedVehicle } from '#shared/commands.ts';
import { MINUTE } from '#shared/units.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { PlanDialog } from '../timetable/PlanDialog.tsx';
import { CancelTrainDialog, ExtraTrainDialog, OrderVehicleDialog } from './ArrangeDialogs.tsx';

const ARRANGEMENTS = [...OrderedVehicle.options, 'extra', 'cancel'] as const;

interface Props {
  /** Left out, the first. */
  post?: string;
  /** The number of the train that is picked. */
  suggested?: string;
}

export function ArrangeDialog({
  kind,
  post: named,
  suggested = '',
  onClose,
}: Props & { kind: (typeof ARRANGEMENTS)[number]; onClose: () => void }): ReactNode {
  const all = useView('swdr');
  const lines = useViewPart('traffic', (traffic) => traffic.lines);
  const now = useViewPart('clock', ({ tick }) => tick - (tick % MINUTE));
  const post = named ?? lines?.[0]?.post;
  if (!all || !lines || !post || now === undefined) return null;
  const taken = new Set(Object.values(all).map(({ call }) => call.number));
  const props = { post, now, taken, onClose, lines: lines.filter((line) => line.post === post) };
  if (kind === 'cancel') return <CancelTrainDialog {...props} suggested={suggested} />;
  return kind === 'extra' ? (
    <ExtraTrainDialog {...props} />
  ) : (
    <OrderVehicleDialog {...props} vehicle={kind} />
  );
}

/** The menu of what is done beside SWDR, with its dialogs. */
export function Tools(props: Props): ReactNode {
  const { t } = useText();
  const [dialog, setDialog] = useState<(typeof ARRANGEMENTS)[number] | 'extract' | 'notes' | null>(null);
  const onClose = (): void => setDialog(null);
  return (
    <>
      <Menu.Root modal={false}>
        <Menu.Trigger>{t('swdr.tools')} ▾</Menu.Trigger>
        <Menu.Portal>
          <Menu.Content className="menu" align="end" collisionPadding={8}>
            <Menu.Item onSelect={() => setDialog('extract')}>{t('extract.title')}…</Menu.Item>
            <Menu.Item onSelect={() => setDialog('notes')}>{t('extract.own-notes')}…</Menu.Item>
            <Menu.Separator />
            {ARRANGEMENTS.map((one) => (
              <Menu.Item key={one} onSelect={() => setDialog(one)}>
                {t(`arrange.${one}`)}…
              </Menu.Item>
            ))}
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      {dialog === 'extract' || dialog === 'notes' ? (
        <PlanDialog notesOnly={dialog === 'notes'} onClose={onClose} />
      ) : (
        dialog && <ArrangeDialog {...props} kind={dialog} onClose={onClose} />
      )}
    </>
  );
}
