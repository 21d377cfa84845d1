import * as Menu from '@radix-ui/react-dropdown-menu';
import type { ReactNode } from 'react';
import { SeatCommand } from '#shared/commands.ts';
import { isSpecial, type Mnemonic } from '#shared/mnemonics.ts';
import { FaultKind } from '#shared/state/equipment.ts';
import { useText } from '../link/text.ts';
import { AnchoredMenu, FaultItems, GroundItems, Submenu } from '../ui/Menus.tsx';
import type { Choice } from './selection.ts';
import type { Target } from './targets.ts';

interface Props {
  choice: Choice;
  kind: Target['kind'];
  /** Within the desk. */
  at: { x: number; y: number };
  onOrder: (addresses: string[], code: Mnemonic) => void;
  onCommand: (command: SeatCommand, name: string) => void;
  /** The addresses of the item under the pointer, so that its route can be shown. */
  onPreview: (addresses: string[]) => void;
  onFault: (address: string, kind: FaultKind | null, name: string) => void;
  onDismiss: () => void;
}

export function CommandMenu({
  choice,
  kind,
  at,
  onOrder,
  onCommand,
  onPreview,
  onFault,
  onDismiss,
}: Props): ReactNode {
  const { t } = useText();
  const { addresses, codes, variants = [], ground = [], faults = [] } = choice;
  const [address = '', ...ends] = addresses;
  const item = (code: Mnemonic, words: string[], meaning: string): ReactNode => {
    const special = isSpecial(code, kind);
    return (
      <Menu.Item
        key={[code, ...words].join()}
        onSelect={() => onOrder(words, code)}
        onFocus={() => onPreview(ends.length > 0 ? [...words, code] : words)}
      >
        <span className={special ? 'code mono warning' : 'code mono'}>{code}</span>
        <span className="quiet">
          {meaning}
          {special && ` (${t('desk.special')})`}
        </span>
      </Menu.Item>
    );
  };
  return (
    <AnchoredMenu at={at} below={18} onDismiss={onDismiss}>
      <Menu.Label className="heading mono">{addresses.join(' → ')}</Menu.Label>
      {codes.map((code) => item(code, addresses, t(`mnemonic.${code}`)))}
      {variants.length > 0 && <Menu.Label className="heading">{t('desk.variants')}</Menu.Label>}
      {variants.flatMap((via) =>
        codes
          .filter((code) => code !== 'Manewr')
          .map((code) =>
            item(code, [address, ...via, ...ends], t('desk.by-way-of', { via: via.join(', ') })),
          ),
      )}
      {ground.length > 0 && <Menu.Label className="heading">{t('desk.on-the-ground')}</Menu.Label>}
      <GroundItems
        actions={ground}
        onAction={(action, name) => onCommand({ type: 'ground', address, action }, `${address}: ${name}`)}
      />
      {kind === 'post' && (
        <>
          <Menu.Separator />
          <Menu.Item onSelect={() => onCommand({ type: 'call-relief' }, t('desk.call-relief'))}>
            {t('desk.call-relief')}
          </Menu.Item>
        </>
      )}
      {faults.length > 0 && (
        <Submenu quiet name={t('desk.faults')}>
          <FaultItems
            faults={faults}
            onFault={(fault, name) => onFault(address, fault, `${address}: ${name}`)}
          />
        </Submenu>
      )}
    </AnchoredMenu>
  );
}
