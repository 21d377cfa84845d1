import './print.css';
import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { useText } from '../link/text.ts';

/** Prints what `sheet` gives, in place of the window. */
export function PrintButton({ sheet }: { sheet: () => ReactNode }): ReactNode {
  const { t } = useText();
  const [printing, setPrinting] = useState<{ content: ReactNode } | null>(null);
  useEffect(() => {
    if (!printing) return undefined;
    const done = (): void => setPrinting(null);
    addEventListener('afterprint', done);
    print();
    return () => removeEventListener('afterprint', done);
  }, [printing]);
  return (
    <>
      <button type="button" onClick={() => setPrinting({ content: sheet() })}>
        {t('dialog.print')}
      </button>
      {printing && createPortal(<div className="sheet">{printing.content}</div>, document.body)}
    </>
  );
}
