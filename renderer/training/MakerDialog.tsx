import { type ReactNode, useEffect, useState } from 'react';
import type { Lesson, Wording } from '#shared/files/lesson.ts';
import { message, type Message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { InputError } from '#shared/problem.ts';
import { translate } from '#shared/translate.ts';
import type { Scenery } from '#shared/views/training.ts';
import { useAnswer } from '../link/asking.ts';
import { request, tell } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { PostPicker, SentenceFields } from './SentenceFields.tsx';
import { ACTS, type Choice, CONDITIONS, fill, type Kind } from './sentences.ts';

type Part = 'events' | 'goals' | 'steps';
type Entry = { [Name in Part]: { part: Name; item: Lesson[Name][number]; words: string } }[Part];

const inBoth = (words: Message): Wording => ({ pl: translate('pl', words), en: translate('en', words) });

/** Either language will do alone. */
function wordingOf(form: FormData, name: string): Wording {
  const [pl, en] = ['pl', 'en'].map((language) => String(form.get(`${name}-${language}`)).trim());
  return { pl: pl || (en ?? ''), ...(en && { en }) };
}

function Adder({
  part,
  scenery: { posts },
  onAdd,
}: {
  part: Part;
  scenery: Scenery;
  onAdd: (entry: Entry) => void;
}): ReactNode {
  const { t, say } = useText();
  const [post, setPost] = useState(must(posts[0]).id);
  const [act, setAct] = useState<Choice>({ kind: 'fault', values: {} });
  const [condition, setCondition] = useState<Choice>({ kind: 'progress', values: {} });
  const [conditional, setConditional] = useState(part !== 'events');
  const [after, setAfter] = useState('0');
  const [text, setText] = useState('');
  const place = must(posts.find(({ id }) => id === post));
  const add = (): void => {
    const [done, when] = [fill(act, place), fill(condition, place)];
    const at = posts.length > 1 ? `${place.name}: ` : '';
    const trigger = say(
      conditional
        ? message('maker.after-when', { after, when: when.words })
        : message('maker.after', { after }),
    );
    if (part === 'goals')
      onAdd({
        part,
        item: { post, text: inBoth(when.words), when: [when.line] },
        words: at + say(when.words),
      });
    else if (part === 'steps')
      onAdd({
        part,
        item: { post, text: { pl: text }, point: when.address ? [when.address] : [], until: [when.line] },
        words: `${at}${text} → ${say(when.words)}`,
      });
    else
      onAdd({
        part,
        item: { post, after: Number(after), do: [done.line], ...(conditional && { when: [when.line] }) },
        words: `${at}${trigger}: ${say(done.words)}`,
      });
    setText('');
  };
  return (
    <Form className="row wrap adder" onSubmit={add}>
      <PostPicker posts={posts} value={post} onChange={setPost} />
      {part === 'events' && (
        <>
          <SentenceFields
            label={t('maker.act')}
            kinds={Object.keys(ACTS) as Kind[]}
            place={place}
            choice={act}
            onChange={setAct}
          />
          <label className="check">
            {t('maker.from-minute')}
            <input
              required
              type="number"
              min={0}
              max={1440}
              step="any"
              value={after}
              onChange={({ target }) => setAfter(target.value)}
            />
          </label>
          <Checkbox label={t('maker.when')} checked={conditional} onChange={setConditional} />
        </>
      )}
      {part === 'steps' && (
        <input
          required
          className="grow"
          pattern=".*\S.*"
          maxLength={500}
          aria-label={t('maker.instruction')}
          placeholder={t('maker.instruction')}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
      {conditional && (
        <SentenceFields
          label={t('maker.condition')}
          kinds={Object.keys(CONDITIONS) as Kind[]}
          place={place}
          choice={condition}
          onChange={setCondition}
        />
      )}
      <button type="submit">{t(`maker.add-${part}`)}</button>
    </Form>
  );
}

/** Makes an exercise that starts from the situation on the desk. */
export function MakerDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useText();
  const [scenery, failure] = useAnswer(() => request('training.scenery', { room: false }));
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  const [stored, setStored] = useState<string>();
  const { attempt, busy, problems } = useAttempts();
  useEffect(() => tell('clock.set', { paused: true }), []);
  const itemsOf = <Name extends Part>(name: Name): Lesson[Name] =>
    entries.filter(({ part }) => part === name).map(({ item }) => item) as Lesson[Name];
  const store = (form: FormData): void =>
    attempt(async () => {
      const [title, briefing] = [wordingOf(form, 'title'), wordingOf(form, 'briefing')];
      if (title.pl === '' || itemsOf('goals').length === 0)
        throw new InputError({ cause: message('maker.incomplete') });
      const lesson = {
        title,
        briefing: briefing.pl === '' ? title : briefing,
        minutes: Number(form.get('minutes')),
        pass: Number(form.get('pass')),
        events: itemsOf('events'),
        goals: itemsOf('goals'),
        steps: itemsOf('steps'),
      };
      setStored((await request('exercise.make', { lesson })).file);
    });
  return (
    <Dialog wide title={t('maker.title')} onClose={onClose}>
      <p className="quiet">{t('maker.note')}</p>
      <form
        id="exercise"
        onSubmit={(event) => {
          event.preventDefault();
          store(new FormData(event.currentTarget));
        }}
      >
        <div className="columns">
          {(['pl', 'en'] as const).map((language) => (
            <div key={language} className="fields">
              <label>
                {t(`maker.title-${language}`)}
                <input name={`title-${language}`} maxLength={120} />
              </label>
              <label>
                {t(`maker.briefing-${language}`)}
                <textarea name={`briefing-${language}`} rows={2} maxLength={4000} />
              </label>
            </div>
          ))}
        </div>
        <div className="row adder">
          <label className="check">
            {t('maker.minutes')}
            <input required name="minutes" type="number" min={1} max={1440} defaultValue={30} />
          </label>
          <label className="check">
            {t('maker.pass')}
            <input required name="pass" type="number" min={1} max={100} defaultValue={70} />
          </label>
        </div>
      </form>
      {scenery &&
        (['events', 'goals', 'steps'] as const).map((part) => (
          <section key={part} aria-label={t(`maker.${part}`)}>
            <h3>{t(`maker.${part}`)}</h3>
            <ul className="entries">
              {entries.map(
                (entry, index) =>
                  entry.part === part && (
                    <li key={index} className="row">
                      <span className="grow">{entry.words}</span>
                      <button
                        type="button"
                        className="plain"
                        onClick={() => setEntries(entries.toSpliced(index, 1))}
                      >
                        {t('maker.remove')}
                      </button>
                    </li>
                  ),
              )}
            </ul>
            <Adder part={part} scenery={scenery} onAdd={(entry) => setEntries([...entries, entry])} />
          </section>
        ))}
      <Problems problems={[...failure, ...problems]} />
      {stored && (
        <p className="good" role="status">
          {t('maker.stored', { file: stored })}
        </p>
      )}
      <div className="actions">
        <CloseButton onClick={onClose} />
        <button type="submit" form="exercise" className="primary" disabled={busy}>
          {t('maker.store')}
        </button>
      </div>
    </Dialog>
  );
}
