import * as Menu from '@radix-ui/react-dropdown-menu';
import type { ReactNode } from 'react';
import { type Mnemonic, MNEMONICS } from '#shared/mnemonics.ts';
import { useText } from '../link/text.ts';
import type { Choice } from './selection.ts';

interface Props {
  choice: Choice;
  /** Within the desk. */
  at: { x: number; y: number };
  onChoose: (code: Mnemonic) => void;
  onDismiss: () => void;
}

export function CommandMenu({ choice, at, onChoose, onDismiss }: Props): ReactNode {
  const { t } = useText();
  return (
    <Menu.Root open modal={false}>
      <Menu.Trigger asChild>
        <span className="menu-anchor" style={{ left: at.x, top: at.y }} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content
          className="menu"
          align="start"
          sideOffset={18}
          collisionPadding={8}
          onEscapeKeyDown={onDismiss}
          onInteractOutside={onDismiss}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onContextMenu={(event) => event.preventDefault()}
        >
          <Menu.Label className="heading mono">{choice.addresses.join(' → ')}</Menu.Label>
          {choice.codes.map((code) => (
            <Menu.Item key={code} onSelect={() => onChoose(code)}>
              <span className={MNEMONICS[code] === 'special' ? 'code mono warning' : 'code mono'}>
                {code}
              </span>
              <span className="quiet">
                {t(`mnemonic.${code}`)}
                {MNEMONICS[code] === 'special' && ` (${t('desk.special')})`}
              </span>
            </Menu.Item>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
