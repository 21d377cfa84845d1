import * as Menu from '@radix-ui/react-dropdown-menu';
import type { ReactNode } from 'react';
import { CATALOGUE } from '#shared/catalogues/index.ts';
import type { SeatCommand } from '#shared/commands.ts';
import type { Message, MessageCode } from '#shared/message.ts';
import { WARNING_PLATES } from '#shared/relay.ts';
import type { FaultKind } from '#shared/state/equipment.ts';
import type { RelayPlan } from '#shared/views/relay.ts';
import { useText } from '../link/text.ts';
import { AnchoredMenu, FaultItems, GroundItems, Submenu } from '../ui/Menus.tsx';
import type { Spot } from './RelayCanvas.tsx';

/** How near, in cubes, equipment must be for the menu to offer its faults and the work on the ground. */
const NEAR = 3;
const MOST_OFFERED = 5;

function nameOf(kind: string, address: string): Message {
  const code = `element.${kind}`;
  return { code: code in CATALOGUE ? (code as MessageCode) : 'relay.element', params: { address } };
}

interface Props {
  plan: RelayPlan;
  spot: Spot;
  anchor: { x: number; y: number };
  onCommand: (command: SeatCommand) => void;
  onFault: (address: string, fault: FaultKind | null) => void;
  onChoose: (next: 'cap' | 'own-plate') => void;
  onDismiss: () => void;
}

export function RelayMenu({ plan, spot, anchor, onCommand, onFault, onChoose, onDismiss }: Props): ReactNode {
  const { t, say } = useText();
  const { at, button, plate } = spot;
  const item = (name: string, command: SeatCommand): ReactNode => (
    <Menu.Item key={name} onSelect={() => onCommand(command)}>
      {name}
    </Menu.Item>
  );
  const distance = (element: RelayPlan['elements'][number]): number =>
    Math.hypot(element.at[0] - at[0], element.at[1] - at[1]);
  const near = plan.elements
    .filter((element) => distance(element) <= NEAR && element.faults.length + element.ground.length > 0)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MOST_OFFERED);
  return (
    <AnchoredMenu at={anchor} onDismiss={onDismiss}>
      {plate !== undefined && item(t('relay.remove-plate'), { type: 'plate', serial: plate, plate: null })}
      {button && item(t('relay.remove-cap'), { type: 'cap', button: button.name, on: false })}
      {plate === undefined && !button && (
        <>
          <Submenu name={t('relay.add-plate')}>
            {WARNING_PLATES.map((text) => item(text, { type: 'plate', plate: { text, at } }))}
            <Menu.Item onSelect={() => onChoose('own-plate')}>{t('relay.own-plate')}</Menu.Item>
          </Submenu>
          <Menu.Item onSelect={() => onChoose('cap')}>{t('relay.add-cap')}</Menu.Item>
          {near.length > 0 && <Menu.Separator />}
          {near.map(({ address, kind, ground, faults }) => (
            <Submenu key={address} name={say(nameOf(kind, address))}>
              {ground.length > 0 && <Menu.Label className="heading">{t('desk.on-the-ground')}</Menu.Label>}
              <GroundItems
                actions={ground}
                onAction={(action) => onCommand({ type: 'ground', address, action })}
              />
              {faults.length > 0 && <Menu.Label className="heading">{t('desk.faults')}</Menu.Label>}
              {faults.length > 0 && (
                <FaultItems faults={faults} onFault={(fault) => onFault(address, fault)} />
              )}
            </Submenu>
          ))}
        </>
      )}
    </AnchoredMenu>
  );
}
