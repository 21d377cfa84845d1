import { type ReactNode, useState } from 'react';
import type { OrderedVehicle } from '#shared/commands.ts';
import { formatClock } from '#shared/time.ts';
import { MINUTE, type Tick } from '#shared/units.ts';
import { sendCommand } from '../link/commands.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { ChoiceField, CommandDialog, TextField, TimeField } from '../ui/CommandDialog.tsx';

// What a dispatcher would agree with the line controller: the ISDR manual's §2.5.4.

const CATEGORIES: Record<OrderedVehicle, readonly [string, ...string[]]> = {
  electric: ['LPE', 'LTE'],
  diesel: ['LPS', 'LTS', 'LMS'],
  trolley: ['ZXS'],
  wiring: ['ZXS'],
};
const FIRST_NUMBER = 669_001;
const HALF_HOUR = 30 * MINUTE;

interface Journey {
  line: string;
  category: string;
  number: string;
  time: string;
}

export interface ArrangeProps {
  post: string;
  lines: readonly { address: string; neighbour: string }[];
  /** The numbers that are in use. */
  taken: ReadonlySet<string>;
  now: Tick;
  onClose: () => void;
}

/** The first free number, and the next half hour that can be made. A journey back is a `step` later. */
function usualJourney({ lines, taken, now }: ArrangeProps, category: string, step = 0): Journey {
  let number = FIRST_NUMBER;
  while (taken.has(String(number)) || taken.has(String(number + 1))) number += 2;
  const time = (Math.ceil((now + HALF_HOUR / 2) / HALF_HOUR) + step * 2) * HALF_HOUR;
  return { line: lines[0]?.address ?? '', category, number: String(number + step), time: formatClock(time) };
}

interface FieldsProps extends Pick<ArrangeProps, 'lines'> {
  leaving: boolean;
  categories?: readonly string[];
  journey: Journey;
  onChange: (journey: Journey) => void;
}

function JourneyFields({ lines, leaving, categories, journey, onChange }: FieldsProps): ReactNode {
  const { t } = useText();
  const field = (
    key: keyof Journey,
    label: string,
  ): { label: string; value: string; onChange: (value: string) => void } => ({
    label,
    value: journey[key],
    onChange: (value) => onChange({ ...journey, [key]: value }),
  });
  const category = field('category', t('heading.category'));
  return (
    <>
      <ChoiceField
        {...field('line', t(leaving ? 'timetable.to' : 'timetable.from'))}
        options={lines.map(({ address, neighbour }) => [address, `${neighbour} (${address})`])}
      />
      {categories ? (
        <ChoiceField {...category} options={categories.map((one) => [one, one])} />
      ) : (
        <TextField {...category} most={8} />
      )}
      <NumberField {...field('number', t('swdr.number'))} />
      <TimeField {...field('time', t(leaving ? 'timetable.departure' : 'timetable.arrival'))} />
    </>
  );
}

function NumberField(props: { label: string; value: string; onChange: (value: string) => void }): ReactNode {
  return <TextField {...props} most={6} pattern="\d+" />;
}

export function OrderVehicleDialog({
  vehicle,
  ...props
}: ArrangeProps & { vehicle: OrderedVehicle }): ReactNode {
  const { t } = useText();
  const { post, lines, onClose } = props;
  const categories = CATEGORIES[vehicle];
  const [coming, setComing] = useState(() => usualJourney(props, categories[0]));
  const [onClosedTrack, setOnClosedTrack] = useState(false);
  const [back, setBack] = useState<Journey>();
  return (
    <CommandDialog
      title={t(`arrange.${vehicle}`)}
      action="OK"
      onClose={onClose}
      onSend={() => sendCommand({ type: 'order-vehicle', post, vehicle, onClosedTrack, back, ...coming })}
    >
      <div className="fields">
        <JourneyFields
          lines={lines}
          leaving={false}
          categories={categories}
          journey={coming}
          onChange={setComing}
        />
        <span />
        <Checkbox label={t('arrange.closed-track')} checked={onClosedTrack} onChange={setOnClosedTrack} />
        <span />
        <Checkbox
          label={t('arrange.back')}
          checked={back !== undefined}
          onChange={(on) =>
            setBack(on ? { ...usualJourney(props, coming.category, 1), line: coming.line } : undefined)
          }
        />
        {back && (
          <JourneyFields lines={lines} leaving categories={categories} journey={back} onChange={setBack} />
        )}
      </div>
      {back && <p className="quiet">{t('arrange.give-number')}</p>}
    </CommandDialog>
  );
}

export function ExtraTrainDialog(props: ArrangeProps): ReactNode {
  const { t } = useText();
  const { post, lines, onClose } = props;
  const [journey, setJourney] = useState(() => usualJourney(props, 'LTS'));
  const [operator, setOperator] = useState('');
  const [destination, setDestination] = useState('');
  return (
    <CommandDialog
      title={t('arrange.extra')}
      action="OK"
      onClose={onClose}
      onSend={() => sendCommand({ type: 'extra-train', post, operator, destination, ...journey })}
    >
      <div className="fields">
        <JourneyFields lines={lines} leaving journey={journey} onChange={setJourney} />
        <TextField label={t('swdr.operator')} most={60} value={operator} onChange={setOperator} />
        <TextField label={t('swdr.destination')} most={60} value={destination} onChange={setDestination} />
      </div>
      <p className="quiet">{t('arrange.give-number')}</p>
    </CommandDialog>
  );
}

export function CancelTrainDialog({
  post,
  suggested,
  onClose,
}: ArrangeProps & { suggested: string }): ReactNode {
  const { t } = useText();
  const [number, setNumber] = useState(suggested);
  return (
    <CommandDialog
      title={t('arrange.cancel')}
      action="OK"
      onClose={onClose}
      onSend={() => sendCommand({ type: 'cancel-train', post, number })}
    >
      <div className="fields">
        <NumberField label={t('swdr.number')} value={number} onChange={setNumber} />
      </div>
    </CommandDialog>
  );
}
