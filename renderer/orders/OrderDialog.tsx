import './orders.css';
import { type ReactNode, useState } from 'react';
import { type Box, BOXES, boxesOf, type Entry, FIELDS, fieldsOf, type OrderForm } from '#shared/orders.ts';
import { sendCommand } from '../link/commands.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { CommandDialog } from '../ui/CommandDialog.tsx';

const SIZES = { text: 16, signals: 8, line: 4, km: 6, speed: 3, time: 5, order: 3 };

function Fields({
  entry: { box, values },
  onChange,
}: {
  entry: Entry;
  onChange: (values: Entry['values']) => void;
}): ReactNode {
  const { t } = useText();
  return (
    <div className="row wrap">
      {fieldsOf(box).map(({ name }) => {
        const kind = FIELDS[name];
        const label = t(`order-field.${name}`);
        return kind === 'flag' ? (
          <Checkbox
            key={name}
            label={label}
            checked={values[name] === 'yes'}
            onChange={(on) => onChange({ ...values, [name]: on ? 'yes' : '' })}
          />
        ) : (
          <label key={name} className="row">
            {label}
            <input
              size={name === 'text' ? 50 : SIZES[kind]}
              maxLength={300}
              type={kind === 'time' ? 'time' : 'text'}
              value={values[name] ?? ''}
              onChange={({ target }) => onChange({ ...values, [name]: target.value })}
            />
          </label>
        );
      })}
    </div>
  );
}

interface Props {
  train: string;
  post: string;
  form: OrderForm;
  byRadio: boolean;
  onClose: () => void;
}

/** A box counts once it is ticked, and only then shows its fields. */
export function OrderDialog({ train, post, form, byRadio, onClose }: Props): ReactNode {
  const { t } = useText();
  const [entries, setEntries] = useState<Entry[]>([]);
  const boxes = boxesOf(form);
  const inOrder = entries.toSorted((a, b) => boxes.indexOf(a.box) - boxes.indexOf(b.box));
  return (
    <CommandDialog
      wide
      title={`${t('orders.title', { form: t(`order-form.${form}`) })}: ${train}`}
      action={t(byRadio ? 'orders.dictate' : 'orders.hand-over')}
      onClose={onClose}
      onSend={() => sendCommand({ type: 'order', post, train, form, entries: inOrder, byRadio })}
    >
      <div className={`order-form scrolled form-${form}`}>
        {boxes.map((box) => {
          const own = entries.filter((entry) => entry.box === box);
          const { most = 1 }: Box = BOXES[box];
          const add = (): void => setEntries([...entries, { box, values: {} }]);
          return (
            <fieldset key={box} aria-label={box}>
              <Checkbox
                label={t('order.box', { box, heading: t(`order-box.${box}`) })}
                checked={own.length > 0}
                onChange={(on) => (on ? add() : setEntries(entries.filter((entry) => entry.box !== box)))}
              />
              {own.map((entry, index) => (
                <Fields
                  key={index}
                  entry={entry}
                  onChange={(values) => setEntries(entries.with(entries.indexOf(entry), { box, values }))}
                />
              ))}
              {own.length > 0 && own.length < most && (
                <button type="button" onClick={add}>
                  {t('orders.another-row')}
                </button>
              )}
            </fieldset>
          );
        })}
      </div>
    </CommandDialog>
  );
}
