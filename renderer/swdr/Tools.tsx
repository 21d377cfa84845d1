import * as Menu from '@radix-ui/react-dropdown-menu';
import { type ReactNode, useState } from 'react';
import { OrderedVehicle } from '#shared/commands.ts';
import { useText } from '../link/text.ts';
import { PlanDialog } from '../timetable/PlanDialog.tsx';
import {
  type ArrangeProps,
  CancelTrainDialog,
  ExtraTrainDialog,
  OrderVehicleDialog,
} from './ArrangeDialogs.tsx';

const ARRANGEMENTS = [...OrderedVehicle.options, 'extra', 'cancel'] as const;

/** The menu of what is done beside SWDR, with its dialogs. `suggested` is the number of the train that is picked. */
export function Tools({
  suggested,
  ...known
}: Omit<ArrangeProps, 'onClose'> & { suggested: string }): ReactNode {
  const { t } = useText();
  const [dialog, setDialog] = useState<(typeof ARRANGEMENTS)[number] | 'extract' | 'notes' | null>(null);
  const props = { ...known, onClose: () => setDialog(null) };
  const vehicle = OrderedVehicle.safeParse(dialog).data;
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
      {vehicle && <OrderVehicleDialog {...props} vehicle={vehicle} />}
      {dialog === 'extra' && <ExtraTrainDialog {...props} />}
      {dialog === 'cancel' && <CancelTrainDialog {...props} suggested={suggested} />}
      {(dialog === 'extract' || dialog === 'notes') && (
        <PlanDialog notesOnly={dialog === 'notes'} onClose={props.onClose} />
      )}
    </>
  );
}
