import './virtual-table.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type HTMLAttributes, type ReactNode, useEffect, useEffectEvent, useRef } from 'react';

/** Each row is this tall, so that none has to be measured. The style sheet has the same figure. */
const ROW_HEIGHT = 24;

interface Props extends Pick<HTMLAttributes<HTMLElement>, 'onKeyDown' | 'onPaste'> {
  className: string;
  label: string;
  /** In pixels. */
  columns: readonly { heading: ReactNode; width: number; hint?: string }[];
  count: number;
  row: (index: number) => ReactNode;
  /** This row is brought into view whenever it changes. */
  show?: number;
  centred?: boolean;
}

/** A table of any length, of which only the rows in view exist. */
export function VirtualTable({
  className,
  label,
  columns,
  count,
  row,
  show,
  centred,
  ...handlers
}: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- about React Compiler, which the build does not use
  const rows = useVirtualizer({
    count,
    getScrollElement: () => frame.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
  });
  const visible = (rows.scrollRect?.height ?? 0) > 0;
  const scrollTo = useEffectEvent((index: number) =>
    rows.scrollToIndex(index, { align: centred ? 'center' : 'auto' }),
  );
  useEffect(() => {
    if (visible && show !== undefined && show >= 0) scrollTo(show);
  }, [show, visible]);
  const items = rows.getVirtualItems();
  const gap = (many: number): ReactNode =>
    many > 0 && <tr aria-hidden style={{ height: many * ROW_HEIGHT }} />;
  return (
    <div ref={frame} className={`fill virtual ${className}`} tabIndex={0} {...handlers}>
      <table
        aria-label={label}
        aria-rowcount={count + 1}
        style={{ width: columns.reduce((sum, { width }) => sum + width, 0) }}
      >
        <thead>
          <tr>
            {columns.map(({ heading, width, hint }, index) => (
              <th key={index} scope="col" title={hint} style={{ width }}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {gap(items[0]?.index ?? 0)}
          {items.map(({ index }) => row(index))}
          {gap(count - 1 - (items.at(-1)?.index ?? -1))}
        </tbody>
      </table>
    </div>
  );
}
