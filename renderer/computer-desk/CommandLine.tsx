import { type KeyboardEvent, type ReactNode, type Ref, useState } from 'react';
import { useText } from '../link/text.ts';
import { completed } from './selection.ts';

interface Props {
  ref: Ref<HTMLInputElement>;
  line: string;
  /** The orders sent so far, oldest first. */
  history: readonly string[];
  /** What the word being typed could be. */
  candidates: readonly string[];
  onChange: (line: string) => void;
  onEnter: () => void;
  onEscape: () => void;
}

/** Tab completes a word, and the arrow keys go through earlier orders. */
export function CommandLine({
  ref,
  line,
  history,
  candidates,
  onChange,
  onEnter,
  onEscape,
}: Props): ReactNode {
  const { t } = useText();
  const [recalled, setRecalled] = useState(0);

  const onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    if (key === 'Enter') onEnter();
    if (key === 'Escape') onEscape();
    if (key === 'ArrowUp' || key === 'ArrowDown') {
      // Counted back from the newest; any other text on the line starts the count again.
      const from = recalled > 0 && history.at(-recalled) === line ? recalled : 0;
      const back = Math.min(history.length, Math.max(0, from + (key === 'ArrowUp' ? 1 : -1)));
      event.preventDefault();
      setRecalled(back);
      if (back !== from) onChange(back === 0 ? '' : (history.at(-back) ?? ''));
    }
    // With nothing to add, Tab moves on as it does anywhere else.
    const longer = key === 'Tab' && !event.shiftKey ? completed(line, candidates) : line;
    if (longer !== line) {
      event.preventDefault();
      onChange(longer);
    }
  };

  return (
    <input
      ref={ref}
      className="command-line mono"
      aria-label={t('desk.command-line')}
      placeholder={t('desk.placeholder')}
      maxLength={200}
      autoComplete="off"
      spellCheck={false}
      value={line}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={onKey}
    />
  );
}
