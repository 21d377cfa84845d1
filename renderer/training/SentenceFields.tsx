import { type ReactNode, useId } from 'react';
import type { Scenery } from '#shared/views/training.ts';
import { useText } from '../link/text.ts';
import { Picker } from '../ui/Switcher.tsx';
import { type Choice, fill, type Kind, sentenceOf } from './sentences.ts';

interface Props {
  label: string;
  kinds: readonly Kind[];
  place: Scenery['posts'][number];
  choice: Choice;
  onChange: (choice: Choice) => void;
}

export function SentenceFields({ label, kinds, place, choice, onChange }: Props): ReactNode {
  const { t, say } = useText();
  const id = useId();
  const { values } = fill(choice, place);
  return (
    <span className="row wrap sentence" role="group" aria-label={label}>
      <Picker
        label={label}
        options={kinds}
        value={choice.kind}
        name={(kind) => t(`sort.${kind}`)}
        onChange={(kind) => onChange({ kind, values: {} })}
      />
      {sentenceOf(choice.kind).blanks.map(({ name, options, pattern, label: labelOf }) => {
        const title = t(`blank.${name}`);
        const offered = options?.(place, values) ?? [];
        const set = (value: string): void => onChange({ ...choice, values: { ...values, [name]: value } });
        return pattern ? (
          <span key={name}>
            <input
              required
              aria-label={title}
              placeholder={title}
              pattern={pattern}
              maxLength={300}
              size={name === 'words' ? 36 : 12}
              list={id + name}
              value={values[name]}
              onChange={({ target }) => set(target.value)}
            />
            <datalist id={id + name}>
              {offered.map((option) => (
                <option key={option}>{option}</option>
              ))}
            </datalist>
          </span>
        ) : (
          <Picker
            key={name}
            label={title}
            options={offered}
            value={values[name] ?? ''}
            name={(option) => (labelOf ? say(labelOf(option)) : option)}
            onChange={set}
          />
        );
      })}
    </span>
  );
}

export function PostPicker({
  posts,
  value,
  onChange,
}: {
  posts: Scenery['posts'];
  value: string;
  onChange: (id: string) => void;
}): ReactNode {
  const { t } = useText();
  return (
    posts.length > 1 && (
      <Picker
        label={t('result.post')}
        options={posts.map(({ id }) => id)}
        value={value}
        name={(id) => posts.find((post) => post.id === id)?.name ?? id}
        onChange={onChange}
      />
    )
  );
}
