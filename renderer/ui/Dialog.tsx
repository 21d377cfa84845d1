import './dialog.css';
import * as Radix from '@radix-ui/react-dialog';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  /** It takes the whole window. */
  full?: boolean;

  children: ReactNode;
}

export function Dialog({ title, onClose, wide, full, children }: Props): ReactNode {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        {/* Radix's own overlay injects a style element, which the content security policy forbids. */}
        <div className="backdrop" />
        <Radix.Content
          className={full ? 'dialog full' : wide ? 'dialog wide' : 'dialog'}
          aria-describedby={undefined}

          onInteractOutside={(event) => event.preventDefault()}
        >
          <Radix.Title>{title}</Radix.Title>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
