import * as Menu from '@radix-ui/react-dropdown-menu';
import type { ReactNode } from 'react';
import type { GroundAction } from '#shared/commands.ts';
import type { FaultKind } from '#shared/state/equipment.ts';
import { useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';

interface AnchoredProps {
  /** Within the nearest positioned element. */
  at: { x: number; y: number };
  /** How far below that place it opens. */
  below?: number;
  /** For a long menu: it opens to one side, clear of what was clicked, and uses the window's whole height. */
  beside?: boolean;
  onDismiss: () => void;
  children: ReactNode;
}

/** A menu that opens where a canvas was clicked. */
export function AnchoredMenu({ at, below = 0, beside, onDismiss, children }: AnchoredProps): ReactNode {
  return (
    <Menu.Root open modal={false}>
      <Menu.Trigger asChild>
        <span className="menu-anchor" style={{ left: at.x, top: at.y }} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content
          className="menu commands"
          align="start"
          side={beside ? 'right' : 'bottom'}
          sideOffset={beside ? 90 : below}
          collisionPadding={8}
          onEscapeKeyDown={onDismiss}
          onInteractOutside={onDismiss}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onContextMenu={(event) => event.preventDefault()}
        >
          {children}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}

export function Submenu({
  name,
  quiet,
  children,
}: {
  name: string;
  quiet?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Menu.Sub>
      <Menu.SubTrigger className={quiet ? 'quiet' : undefined}>{name} ›</Menu.SubTrigger>
      <Menu.Portal>
        <Menu.SubContent className="menu" collisionPadding={8}>
          {children}
        </Menu.SubContent>
      </Menu.Portal>
    </Menu.Sub>
  );
}

/** Null stands for repairing. */
export function FaultItems({
  faults,
  onFault,
}: {
  faults: readonly FaultKind[];
  onFault: (fault: FaultKind | null, name: string) => void;
}): ReactNode {
  const { t } = useText();
  const setsScene = useViewPart('shift', (shift) => shift.setsScene);
  if (!setsScene) return <Menu.Label className="heading">{t('training.no-faults')}</Menu.Label>;
  return [...faults, null].map((fault) => {
    const name = t(`fault.${fault ?? 'repair'}`);
    return (
      <Menu.Item key={fault} onSelect={() => onFault(fault, name)}>
        {name}
      </Menu.Item>
    );
  });
}

export function GroundItems({
  actions,
  onAction,
}: {
  actions: readonly GroundAction[];
  onAction: (action: GroundAction, name: string) => void;
}): ReactNode {
  const { t } = useText();
  return actions.map((action) => (
    <Menu.Item key={action} onSelect={() => onAction(action, t(`ground.${action}`))}>
      {t(`ground.${action}`)}
    </Menu.Item>
  ));
}
