import * as Menu from '@radix-ui/react-dropdown-menu';
import type { ReactNode } from 'react';
import { Settings } from '#shared/files/settings.ts';
import { request, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Problems, useAttempts } from '../ui/Problems.tsx';

function Tick(): ReactNode {
  return (
    <span className="tick">
      <Menu.ItemIndicator>•</Menu.ItemIndicator>
    </span>
  );
}

type Switch = { [Key in keyof Settings]: Settings[Key] extends boolean ? Key : never }[keyof Settings];

/** The menu stays open, so that several settings can be changed and a failure to store them can be seen. */
function stayOpen(event: Event): void {
  event.preventDefault();
}

export function SettingsMenu(): ReactNode {
  const { t } = useText();
  const settings = useViewPart('workstation', (view) => view.settings);
  const { attempt, problems } = useAttempts();
  if (!settings) return null;
  const change = (changes: Partial<Settings>): void => attempt(() => request('settings.change', changes));
  const switches = (...keys: Switch[]): ReactNode =>
    keys.map((key) => (
      <Menu.CheckboxItem
        key={key}
        checked={settings[key]}
        onSelect={stayOpen}
        onCheckedChange={(on) => change({ [key]: on })}
      >
        <Tick /> {t(`settings.${key}`)}
      </Menu.CheckboxItem>
    ));
  const choice = <Key extends 'language' | 'radioSet' | 'exchange'>(
    key: Key,
    name: (option: Settings[Key]) => string,
  ): ReactNode => (
    <Menu.RadioGroup value={settings[key]} onValueChange={(value) => change({ [key]: value })}>
      {(Settings.shape[key].options as Settings[Key][]).map((option) => (
        <Menu.RadioItem key={option} value={option} onSelect={stayOpen}>
          <Tick /> {name(option)}
        </Menu.RadioItem>
      ))}
    </Menu.RadioGroup>
  );
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="plain">{t('settings.title')}</Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="menu" align="end" sideOffset={4}>
          {choice('language', (option) => t(`settings.language-${option}`))}
          <Menu.Separator />
          {switches(
            'slowDownForAttention',
            'sound',
            'radioSound',
            'sealsNeedCtrl',
            'darkField',
            'singleOrderForm',
            'instantRepairs',
          )}
          <Menu.Separator />
          {choice('radioSet', (option) => t(`settings.radio-${option}`))}
          <Menu.Separator />
          {choice('exchange', (option) => t('settings.exchange', { type: option.toUpperCase() }))}
          {switches('confirmTelephonograms', 'repeatTelephonograms', 'sayKoniec', 'fillTime')}
          <Problems problems={problems} />
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
