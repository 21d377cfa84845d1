import { type ReactNode, useState } from 'react';
import { describeFinding, PENALTIES, RULES } from '#shared/rules.ts';
import type { Finding } from '#shared/state/assessment.ts';
import { formatClockSeconds } from '#shared/time.ts';
import type { Tick } from '#shared/units.ts';
import { useView } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { momentBefore, seek, takeOver } from './help.ts';

export function FindingText({ finding }: { finding: Finding }): ReactNode {
  const { t, say } = useText();
  const [weight, source] = RULES[finding.rule];
  return (
    <div className="grow finding">
      <p>
        <time className="mono">{formatClockSeconds(finding.tick)}</time>{' '}
        <b className={weight}>{say(describeFinding(finding))}</b>
      </p>
      <p>{t(`advice.${finding.rule}`)}</p>
      <p className="quiet">
        {source} · {t(`weight.${weight}`)}, −{PENALTIES[weight]}
      </p>
    </div>
  );
}

interface TimelineProps {
  findings: readonly Finding[];
  from: Tick;
  to: Tick;
  onPick?: (finding: Finding) => void;
}

export function Timeline({ findings, from, to, onPick }: TimelineProps): ReactNode {
  const { say } = useText();
  return (
    <div className="timeline">
      {findings
        .filter(({ tick }) => tick >= from)
        .map((finding, index) => {
          const label = `${formatClockSeconds(finding.tick)} ${say(describeFinding(finding))}`;
          return (
            <button
              key={index}
              type="button"
              className={RULES[finding.rule][0]}
              style={{ left: `${(100 * (finding.tick - from)) / Math.max(1, to - from)}%` }}
              title={label}
              aria-label={label}
              onClick={() => onPick?.(finding)}
            />
          );
        })}
    </div>
  );
}

const MOST_AT_ONCE = 3;

/** The latest mistakes, as they are made. Outside an exercise they wait in the status bar, and cover nothing. */
export function FindingNotice(): ReactNode {
  const { t, say } = useText();
  const [unfolded, setUnfolded] = useState(false);
  const training = useView('training');

  const count = training?.findings.length;
  // Neither what a loaded shift brings with it is news, nor what is left after going back.
  const [seen, setSeen] = useState(Infinity);
  if (count !== undefined && (count < seen || (training?.replay && count !== seen))) setSeen(count);
  const fresh = training?.findings.slice(seen).slice(-MOST_AT_ONCE) ?? [];
  const [first] = fresh;
  if (!training || !first) return null;
  if (!training.exercise && !unfolded)
    return (
      <button
        type="button"
        className={`plain clipped mistake ${RULES[first.rule][0]}`}
        onClick={() => setUnfolded(true)}
      >
        ⚠ {say(describeFinding(first))}
      </button>
    );
  const noted = (): void => {
    setSeen(training.findings.length);
    setUnfolded(false);
  };
  const retry = async (): Promise<void> => {
    await seek(Math.min(...fresh.map(momentBefore)));
    takeOver();
  };
  return (
    <aside className="notice floating" role="alert">
      {fresh.map((finding, index) => (
        <FindingText key={index} finding={finding} />
      ))}
      <div className="row">
        <span className="grow" />
        {training.rewinds && (
          <button type="button" className="primary" onClick={() => void retry()}>
            {t('training.try-again')}
          </button>
        )}
        <button type="button" onClick={noted}>
          {t('training.noted')}
        </button>
      </div>
    </aside>
  );
}
