import * as Menu from '@radix-ui/react-dropdown-menu';
import type { ReactNode } from 'react';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { askWhatNow, seek } from './help.ts';

export type TrainingDialog = 'exercises' | 'briefing' | 'debrief' | 'maker' | 'room' | 'join';

export function TrainingMenu({ onOpen }: { onOpen: (dialog: TrainingDialog) => void }): ReactNode {
  const { t } = useText();
  const training = useView('training');
  const guest = useViewPart('workstation', (view) => view.guest !== undefined);
  const item = (label: string, enabled: unknown, onSelect: () => void, keys?: string): ReactNode => (
    <Menu.Item disabled={!enabled} onSelect={onSelect}>
      <span className="grow">{label}</span>
      <span className="quiet">{keys}</span>
    </Menu.Item>
  );
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="plain">{t('training.title')}</Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="menu" align="start" sideOffset={4}>
          {!guest && item(t('training.exercises'), true, () => onOpen('exercises'))}
          {item(t('training.what-now'), training?.helps, askWhatNow, 'F4')}
          {item(t('training.debrief'), training?.helps, () => onOpen('debrief'))}
          {item(t('training.replay'), training?.replays, () => void seek(Number.MAX_SAFE_INTEGER))}
          {!guest && (
            <>
              <Menu.Separator />
              {item(t('maker.title'), training, () => onOpen('maker'))}
              {item(t('room.title'), true, () => onOpen('room'))}
              {item(t('join.title'), true, () => onOpen('join'))}
            </>
          )}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
