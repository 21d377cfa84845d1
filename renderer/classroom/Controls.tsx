import { type ReactNode, useState } from 'react';
import { must } from '#shared/must.ts';
import { InputError } from '#shared/problem.ts';
import type { RoomView } from '#shared/views/room.ts';
import { useAnswer } from '../link/asking.ts';
import { download } from '../link/download.ts';
import { request, useNoShift } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { PostPicker, SentenceFields } from '../training/SentenceFields.tsx';
import { ACTS, type Choice, fill, type Kind } from '../training/sentences.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Form } from '../ui/Form.tsx';
import { Picker } from '../ui/Switcher.tsx';

// The rows of the instructor's controls.

export interface ControlProps {
  room: RoomView;
  /** Does something and says so. With a `warning`, it asks first. */
  act: (work: () => Promise<unknown>, options?: { done?: string; warning?: string }) => void;
}

const PACES = [1, 2, 5, 10];
const REWINDS = [1, 2, 5, 10, 30];

export function Dealing({ room, act }: ControlProps): ReactNode {
  const { t, word } = useText();
  const [listing] = useAnswer(() => request('exercise.list', {}));
  const [saved] = useAnswer(() => request('room.saves', {}), room.saves);
  const noShift = useNoShift();
  const [picked, setPicked] = useState<string>();
  const [shared, setShared] = useState(false);
  const [exam, setExam] = useState(false);
  const sources = new Map<string, string>([
    ...(listing?.exercises.map(({ id, title }) => [`exercise ${id}`, word(title)] as const) ?? []),
    ...(noShift ? [] : [['own ', t('room.own-shift')] as const]),
    ...(saved?.map((name) => [`room ${name}`, t('room.saved-room', { name })] as const) ?? []),
  ]);
  const source = picked ?? [...sources.keys()][0] ?? '';
  const [, kind, name = ''] = /^(\w+) (.*)$/.exec(source) ?? [];
  const deal = (): Promise<void> =>
    kind === 'room'
      ? request('room.load', { name })
      : request('room.deal', { exercise: kind === 'own' ? null : name, shared, exam });
  return (
    <div className="row wrap">
      <Picker
        label={t('room.what')}
        options={[...sources.keys()]}
        value={source}
        name={(one) => sources.get(one) ?? one}
        onChange={setPicked}
      />
      {kind !== 'room' && <Checkbox label={t('room.shared')} checked={shared} onChange={setShared} />}
      {kind !== 'room' && <Checkbox label={t('training.exam')} checked={exam} onChange={setExam} />}
      <button
        type="button"
        disabled={!kind}
        onClick={() => act(deal, { warning: room.unsaved ? t('room.loses-work') : undefined })}
      >
        {t('room.deal')}
      </button>
    </div>
  );
}

export function Running({ room: { held, pace }, act }: ControlProps): ReactNode {
  const { t } = useText();
  const [minutes, setMinutes] = useState(5);
  const [name, setName] = useState('');
  return (
    <div className="row wrap">
      <button
        type="button"
        className={held ? 'primary' : undefined}
        onClick={() => act(() => request('room.clock', { held: !held }))}
      >
        {t(held ? 'room.run' : 'room.hold')}
      </button>
      <Picker
        label={t('clock.pace')}
        options={PACES}
        value={pace}
        name={(one) => `${one}×`}
        onChange={(one) => act(() => request('room.clock', { pace: one }))}
      />
      <span className="gap" />
      <button
        type="button"
        onClick={() =>
          act(() => request('room.rewind', { minutes }), { warning: t('room.rewinds', { minutes }) })
        }
      >
        {t('room.rewind')}
      </button>
      <Picker
        label={t('blank.minutes')}
        options={REWINDS}
        value={minutes}
        name={(one) => `${one} min`}
        onChange={setMinutes}
      />
      <span className="gap" />
      <Form
        className="row adder"
        onSubmit={() =>
          act(() => request('room.save', { name: name.trim() }), { done: t('room.saved', { name }) })
        }
      >
        <input
          required
          maxLength={100}
          aria-label={t('room.save-name')}
          placeholder={t('room.save-name')}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button type="submit">{t('room.save')}</button>
      </Form>
      <span className="gap" />
      <button
        type="button"
        onClick={() => act(async () => download('wyniki.csv', await request('room.results', {})))}
      >
        {t('room.results')}
      </button>
    </div>
  );
}

export function Intervening({ room: { seats, work }, act }: ControlProps): ReactNode {
  const { t, say } = useText();
  const [scenery] = useAnswer(() => request('training.scenery', { room: true }), work?.serial);
  const [seat, setSeat] = useState('');
  const [post, setPost] = useState('');
  const [choice, setChoice] = useState<Choice>({ kind: 'fault', values: {} });
  if (!scenery) return null;
  const place = scenery.posts.find(({ id }) => id === post) ?? must(scenery.posts[0]);
  const { line, words } = fill(choice, place);
  const target = seat in seats ? seat : '';
  const intervene = async (): Promise<void> => {
    const refusals = await request('room.intervene', { seat: target || null, post: place.id, step: line });
    if (refusals.length > 0)
      throw new InputError(...refusals.map(({ name, reason }) => ({ file: name, cause: reason })));
  };
  return (
    <Form className="row wrap adder" onSubmit={() => act(intervene, { done: say(words) })}>
      {!work?.shared && (
        <Picker
          label={t('room.for')}
          options={['', ...Object.keys(seats)]}
          value={target}
          name={(id) => seats[id]?.name ?? t('room.everyone')}
          onChange={setSeat}
        />
      )}
      <PostPicker posts={scenery.posts} value={place.id} onChange={setPost} />
      <SentenceFields
        label={t('maker.act')}
        kinds={Object.keys(ACTS) as Kind[]}
        place={place}
        choice={choice}
        onChange={setChoice}
      />
      <button type="submit">{t('room.intervene')}</button>
    </Form>
  );
}
