import { type ReactNode, useCallback, useState } from 'react';
import { describeProblem, type Problem, problemsOf } from '#shared/problem.ts';
import { useText } from '../link/text.ts';

export function Problems({ problems }: { problems: readonly Problem[] }): ReactNode {
  const { language } = useText();
  if (problems.length === 0) return null;
  return (
    <ul className="problems" role="alert">
      {problems.map((problem, index) => (
        <li key={index}>{describeProblem(language, problem)}</li>
      ))}
    </ul>
  );
}

interface Attempts {
  /** Runs some work, and keeps the problems with which it fails. */
  attempt: (work: () => Promise<unknown>) => void;
  busy: boolean;
  problems: readonly Problem[];
}

export function useAttempts(): Attempts {
  const [{ busy, problems }, setState] = useState<Omit<Attempts, 'attempt'>>({ busy: false, problems: [] });
  const attempt = useCallback((work: () => Promise<unknown>) => {
    setState({ busy: true, problems: [] });
    work().then(
      () => setState({ busy: false, problems: [] }),
      (error: unknown) => setState({ busy: false, problems: problemsOf(error) }),
    );
  }, []);
  return { attempt, busy, problems };
}
