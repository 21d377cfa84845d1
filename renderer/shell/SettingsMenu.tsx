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

export function SettingsMenu(): ReactNode {
  const { t } = useText();
  const settings = useViewPart('workstation', (view) => view.settings);
  const { attempt, problems } = useAttempts();
  if (!settings) return null;
  const change = (changes: Partial<Settings>): void => attempt(() => request('settings.change', changes));
  // The menu stays open, so that several settings can be changed and a failure to store them can be seen.
  const stayOpen = (event: Event): void => event.preventDefault();
  const { language, radioSet } = Settings.shape;
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="plain">{t('settings.title')}</Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="menu" align="end" sideOffset={4}>
          <Menu.RadioGroup
            value={settings.language}
            onValueChange={(value) => change({ language: language.parse(value) })}
          >
            {language.options.map((option) => (
              <Menu.RadioItem key={option} value={option} onSelect={stayOpen}>
                <Tick /> {t(`settings.language-${option}`)}
              </Menu.RadioItem>
            ))}
          </Menu.RadioGroup>
          <Menu.Separator />
          {(
            [
              'slowDownForAttention',
              'sound',
              'radioSound',
              'sealsNeedCtrl',
              'darkField',
              'singleOrderForm',
            ] as const
          ).map((key) => (
            <Menu.CheckboxItem
              key={key}
              checked={settings[key]}
              onSelect={stayOpen}
              onCheckedChange={(on) => change({ [key]: on })}
            >
              <Tick /> {t(`settings.${key}`)}
            </Menu.CheckboxItem>
          ))}
          <Menu.Separator />
          <Menu.RadioGroup
            value={settings.radioSet}
            onValueChange={(value) => change({ radioSet: radioSet.parse(value) })}
          >
            {radioSet.options.map((option) => (
              <Menu.RadioItem key={option} value={option} onSelect={stayOpen}>
                <Tick />
                {t(`settings.radio-${option}`)}
              </Menu.RadioItem>
            ))}
          </Menu.RadioGroup>
          <Problems problems={problems} />
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
