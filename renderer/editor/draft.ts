import { useCallback, useEffect, useState } from 'react';
import { must } from '#shared/must.ts';
import { type Problem, problemsOf } from '#shared/problem.ts';
import type { Draft, Findings } from '#shared/timetable-sheet.ts';
import { request } from '../link/link.ts';

const MOST_UNDONE = 200;
/** A draft is checked once typing has paused for this long. */
const PAUSE_MS = 250;

export interface History {
  draft: Draft;
  canUndo: boolean;
  canRedo: boolean;
  /** Changes that follow each other in one `field` are undone together. */
  change: (edit: (draft: Draft) => Partial<Draft>, field?: string) => void;
  undo: () => void;
  redo: () => void;
}

export function useHistory(first: Draft): History {
  const [{ versions, at }, set] = useState<{ versions: Draft[]; at: number; field?: string }>({
    versions: [first],
    at: 0,
  });
  const change = useCallback<History['change']>(
    (edit, field) =>
      set((now) => {
        const draft = must(now.versions[now.at]);
        const kept = now.versions
          .slice(0, field !== undefined && field === now.field ? now.at : now.at + 1)
          .slice(-MOST_UNDONE);
        return { versions: [...kept, { ...draft, ...edit(draft) }], at: kept.length, field };
      }),
    [],
  );
  const move = (step: number): void =>
    set((now) => (now.versions[now.at + step] ? { versions: now.versions, at: now.at + step } : now));
  return {
    draft: must(versions[at]),
    canUndo: at > 0,
    canRedo: at < versions.length - 1,
    change,
    undo: () => move(-1),
    redo: () => move(1),
  };
}

/** The latest findings, which may be a keystroke behind. */
export function useFindings(
  station: string,
  draft: Draft,
): { findings?: Findings; problems: readonly Problem[] } {
  const [state, setState] = useState<ReturnType<typeof useFindings>>({ problems: [] });
  useEffect(() => {
    const timer = setTimeout(
      () =>
        request('draft.check', { station, draft }).then(
          (findings) => setState({ findings, problems: [] }),
          (error: unknown) => setState({ problems: problemsOf(error) }),
        ),
      PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [station, draft]);
  return state;
}
