import { type ReactNode, useState } from 'react';
import type { Outcome } from '#shared/commands.ts';
import type { Message } from '#shared/message.ts';
import { useText } from '../link/text.ts';
import { Dialog } from './Dialog.tsx';
import { Form } from './Form.tsx';

interface Props {
  title: string;
  /** The word on its button. */
  action: string;
  wide?: boolean;
  onSend: () => Promise<Outcome>;
  onClose: () => void;
  children: ReactNode;
}

/** A form that sends one command. If that is refused, it stays open as it was filled in, and says why. */
export function CommandDialog({ title, action, wide, onSend, onClose, children }: Props): ReactNode {
  const { t, say } = useText();
  const [refusal, setRefusal] = useState<Message | null>(null);
  return (
    <Dialog title={title} wide={wide} onClose={onClose}>
      <Form
        onSubmit={() =>
          void onSend().then((outcome) => (outcome.accepted ? onClose() : setRefusal(outcome.reason)))
        }
      >
        {children}
        {refusal && (
          <p className="problems" role="alert">
            {say(refusal)}
          </p>
        )}
        <div className="actions">
          <button type="button" onClick={onClose}>
            {t('dialog.cancel')}
          </button>
          <button type="submit" className="primary">
            {action}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}

interface FieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function TextField({
  label,
  value,
  onChange,
  most = 200,
  pattern = '.*\\S.*',
}: FieldProps & { most?: number; pattern?: string }): ReactNode {
  return (
    <label>
      {label}
      <input
        required
        pattern={pattern}
        maxLength={most}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}

export function TimeField({
  label,
  value,
  onChange,
  optional,
  children,
}: FieldProps & { optional?: boolean; children?: ReactNode }): ReactNode {
  return (
    <label>
      {label}
      <span className="row">
        <input
          type="time"
          aria-label={label}
          required={!optional}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
        {children}
      </span>
    </label>
  );
}

/** `options` holds each value with its name. */
export function ChoiceField({
  label,
  value,
  onChange,
  options,
}: FieldProps & { options: readonly (readonly [string, string])[] }): ReactNode {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {options.map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
