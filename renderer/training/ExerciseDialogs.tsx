import { type ReactNode, useState } from 'react';
import { must } from '#shared/must.ts';
import type { ExerciseView } from '#shared/views/training.ts';
import { UnsavedNote } from '../dialogs/UnsavedNote.tsx';
import { useAnswer } from '../link/asking.ts';
import { request, tell, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { uploadsOf } from '../link/upload.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';

export function ExercisesDialog({
  onClose,
  onStarted,
}: {
  onClose: () => void;
  onStarted: () => void;
}): ReactNode {
  const { t, word } = useText();
  const [added, setAdded] = useState<string>();
  const [listing, failure] = useAnswer(() => request('exercise.list', {}), added);
  const [picked, setPicked] = useState<string>();
  const [exam, setExam] = useState(false);
  const { attempt, busy, problems } = useAttempts();
  const chosen = listing?.exercises.find(({ id }) => id === picked) ?? listing?.exercises[0];
  const add = (files: File[]): void =>
    attempt(async () => {
      const { id } = await request('library.add', must((await uploadsOf(files))[0]));
      setAdded(id);
      setPicked(id);
    });
  return (
    <Dialog wide title={t('training.exercises')} onClose={onClose}>
      <div className="columns">
        <ul className="choices tall">
          {listing?.exercises.map(({ id, title, minutes, own }) => (
            <li key={id}>
              <button type="button" aria-pressed={id === chosen?.id} onClick={() => setPicked(id)}>
                <span className="grow clipped">{word(title)}</span>
                <span className="quiet">
                  {own && `${t('training.own')} · `}
                  {minutes} min
                </span>
              </button>
            </li>
          ))}
        </ul>
        {chosen && (
          <div>
            <h3>{word(chosen.title)}</h3>
            <p className="prose">{word(chosen.briefing)}</p>
            <Checkbox label={t('training.exam')} checked={exam} onChange={setExam} />
          </div>
        )}
      </div>
      <Problems problems={[...problems, ...failure, ...(listing?.problems ?? [])]} />
      <UnsavedNote />
      <div className="actions">
        <FileButton label={t('training.add')} onPick={add} />
        <span className="grow" />
        <button type="button" onClick={onClose}>
          {t('dialog.cancel')}
        </button>
        <button
          type="button"
          className="primary"
          disabled={!chosen || busy}
          onClick={() =>
            attempt(() => request('exercise.start', { id: must(chosen).id, exam }).then(onStarted))
          }
        >
          {t('training.open')}
        </button>
      </div>
    </Dialog>
  );
}

export function Goals({ goals }: Pick<ExerciseView, 'goals'>): ReactNode {
  const { t, word } = useText();
  return (
    <ul className="goals">
      {goals.map(({ text, met }, index) => (
        <li key={index}>
          <span
            role="img"
            className={met ? 'good' : 'quiet'}
            aria-label={t(met ? 'training.met' : 'training.unmet')}
          >
            {met ? '✓' : '○'}
          </span>{' '}
          {word(text)}
        </li>
      ))}
    </ul>
  );
}

export function BriefingDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t, word } = useText();
  const exercise = useViewPart('training', (training) => training.exercise);
  const paused = useViewPart('shift', (shift) => shift.paused);
  const guest = useViewPart('workstation', (view) => view.guest !== undefined);
  if (!exercise) return null;
  const begins = paused && !guest && !exercise.over;
  const close = (): void => {
    if (begins) tell('clock.set', { paused: false });
    onClose();
  };
  return (
    <Dialog title={word(exercise.title)} onClose={onClose}>
      <p className="prose">{word(exercise.briefing)}</p>
      {exercise.said.map((text, index) => (
        <p key={index} className="warning prose">
          {word(text)}
        </p>
      ))}
      <Goals goals={exercise.goals} />
      <p className="quiet">
        {t('training.pass', { pass: exercise.pass })} {exercise.exam && t('training.exam-note')}
      </p>
      <div className="actions">
        <button type="button" className="primary" onClick={close}>
          {t(begins ? 'training.begin' : 'dialog.close')}
        </button>
      </div>
    </Dialog>
  );
}
