import { type ReactNode, useState } from 'react';
import { DEFAULT_SETTINGS, Settings } from '#shared/files/settings.ts';
import { request, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';

type KeysOf<Value> = { [Key in keyof Settings]: Settings[Key] extends Value ? Key : never }[keyof Settings];

const RATES = [0, 0.25, 0.5, 1, 2, 4];

function Fields({ stored, onClose }: { stored: Settings; onClose: () => void }): ReactNode {
  const { t, language } = useText();
  const host = useViewPart('workstation', ({ guest }) => guest === undefined);
  // A control shows its new value at once, and not only when the workstation has answered.
  const [settings, setSettings] = useState(stored);
  const [sounded, setSounded] = useState(stored.sound);
  if (stored.sound !== sounded) {
    setSounded(stored.sound);
    setSettings({ ...settings, sound: stored.sound });
  }
  const { attempt, problems } = useAttempts();
  const change = (changes: Partial<Settings>): void => {
    setSettings({ ...settings, ...changes });
    attempt(() => request('settings.change', changes));
  };
  const switches = (...keys: KeysOf<boolean>[]): ReactNode =>
    keys.map((key) => (
      <Checkbox
        key={key}
        label={t(`settings.${key}`)}
        checked={settings[key]}
        onChange={(on) => change({ [key]: on })}
      />
    ));
  const choice = <Key extends KeysOf<string | number>>(
    key: Key,
    label: string,
    offered: readonly Settings[Key][],
    name: (option: Settings[Key]) => string,
  ): ReactNode => {
    const options = [...new Set([...offered, settings[key]])];
    return (
      <label>
        {label}
        <select
          value={settings[key]}
          onChange={({ target }) => change({ [key]: options[target.selectedIndex] })}
        >
          {options.map((option) => (
            <option key={option} value={option}>
              {name(option)}
            </option>
          ))}
        </select>
      </label>
    );
  };
  const times = (rate: number): string => `${rate.toLocaleString(language)}×`;
  const group = (title: string, content: ReactNode): ReactNode => (
    <fieldset className="fields settings">
      <legend>{title}</legend>
      {content}
    </fieldset>
  );
  return (
    <>
      <div className="columns">
        <div>
          {group(
            t('settings.general'),
            <>
              {choice('language', t('settings.language'), Settings.shape.language.options, (option) =>
                t(`settings.language-${option}`),
              )}
              {host &&
                choice('autosaveMinutes', t('settings.autosave'), [0, 5, 10, 15, 30, 60], (minutes) =>
                  minutes ? `${minutes} min` : t('settings.never'),
                )}
              {host && switches('slowDownForAttention', 'recording', 'instantRepairs')}
              {switches('sealsNeedCtrl', 'darkField', 'singleOrderForm')}
            </>,
          )}
          {group(
            t('settings.sounds'),
            <>
              <label>
                {t('settings.volume')}
                <input
                  type="range"
                  min={0}
                  max={100}
                  step={5}
                  value={settings.volume}
                  onChange={({ target }) => change({ volume: Number(target.value) })}
                />
              </label>
              {switches('sound', 'radioSound')}
            </>,
          )}
        </div>
        <div>
          {host &&
            group(
              t('settings.new-shift'),
              <>
                <label>
                  {t('settings.dispatcher')}
                  <input
                    maxLength={60}
                    value={settings.dispatcher}
                    onChange={({ target }) => change({ dispatcher: target.value })}
                  />
                </label>
                {choice('faultRate', t('settings.faults'), [...RATES, 8], times)}
                {choice('delayRate', t('settings.delays'), RATES, times)}
                {choice('optionalRate', t('settings.optional'), RATES, times)}
              </>,
            )}
          {group(
            t('settings.talking'),
            <>
              {choice('exchange', t('settings.exchange-type'), Settings.shape.exchange.options, (option) =>
                option.toUpperCase(),
              )}
              {choice('radioSet', t('panel.radio'), Settings.shape.radioSet.options, (option) =>
                option === 'radmor' ? 'Radmor 3006' : 'Koliber',
              )}
              {switches('confirmTelephonograms', 'timeInGrant', 'fillTime')}
              {host && switches('repeatTelephonograms', 'sayKoniec')}
            </>,
          )}
        </div>
      </div>
      <Problems problems={problems} />
      <div className="actions">
        <button type="button" onClick={() => change({ ...DEFAULT_SETTINGS, language: settings.language })}>
          {t('settings.reset')}
        </button>
        <span className="grow" />
        <CloseButton className="primary" onClick={onClose} />
      </div>
    </>
  );
}

/** Each change holds, and is stored, at once. */
export function SettingsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useText();
  const stored = useViewPart('workstation', (view) => view.settings);
  return (
    <Dialog wide title={t('settings.title')} onClose={onClose}>
      {stored && <Fields stored={stored} onClose={onClose} />}
    </Dialog>
  );
}
