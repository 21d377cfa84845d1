import type { ReactNode } from 'react';

interface Props {
  className?: string;
  onSubmit: () => void;
  children: ReactNode;
}

/** A form that is checked by the browser and handled by the page. */
export function Form({ className, onSubmit, children }: Props): ReactNode {
  return (
    <form
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
