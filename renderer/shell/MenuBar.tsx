import * as Bar from '@radix-ui/react-menubar';
import { Fragment, type ReactNode } from 'react';
import { useKeys } from './keys.ts';

export interface Item {
  readonly label: string;
  /** As in `Ctrl+S` or `F9`. On a Mac, Cmd serves for Ctrl. */
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly checked?: boolean;
  readonly run?: () => void;
  readonly items?: readonly Item[];
}

/** Its groups have lines between them. What is `false` is left out. */
export interface Menu {
  readonly label: string;
  readonly groups: readonly (readonly (Item | false)[])[];
}

function Entry({ item: { label, keys, disabled, checked, run, items } }: { item: Item }): ReactNode {
  const text = (
    <>
      <span className="tick" aria-hidden>
        {checked && '✓'}
      </span>
      <span className="grow">{label}</span>
      <span className="quiet" aria-hidden>
        {items ? '›' : keys}
      </span>
    </>
  );
  const common = { disabled, textValue: label, 'aria-keyshortcuts': keys?.replace('Ctrl', 'Control') };
  if (checked !== undefined)
    return (
      <Bar.CheckboxItem {...common} checked={checked} onSelect={run}>
        {text}
      </Bar.CheckboxItem>
    );
  if (!items)
    return (
      <Bar.Item {...common} onSelect={run}>
        {text}
      </Bar.Item>
    );
  return (
    <Bar.Sub>
      <Bar.SubTrigger {...common}>{text}</Bar.SubTrigger>
      <Bar.Portal>
        <Bar.SubContent className="menu" collisionPadding={8}>
          {items.map((item) => (
            <Entry key={item.label} item={item} />
          ))}
        </Bar.SubContent>
      </Bar.Portal>
    </Bar.Sub>
  );
}

/** With a dialog open, nothing else may happen behind it. */
const ALWAYS = ['F9', 'F11', 'Ctrl+M'];

/** The menus, and their shortcuts. F10 takes the keyboard to them. */
export function MenuBar({ label, menus }: { label: string; menus: readonly Menu[] }): ReactNode {
  const shown = menus.map((menu) => ({
    ...menu,
    groups: menu.groups
      .map((group) => group.filter((item) => item !== false))
      .filter((group) => group.length > 0),
  }));
  useKeys((chord, passedOn) => {
    const item = shown
      .flatMap(({ groups }) => groups.flat())
      .flatMap((one) => one.items ?? [one])
      .find(({ keys }) => keys === chord);
    if (!item && chord !== 'F10') return false;
    // Help may take the place of a small dialog, which holds no work.
    const blocking = chord.endsWith('F1') ? '.dialog:is(.full, .wide)' : '.dialog';
    if (document.querySelector(blocking) && !ALWAYS.includes(chord)) return true;
    if (passedOn && !ALWAYS.includes(chord)) focus();
    if (!item) document.querySelector<HTMLElement>('.menus button')?.focus();
    else if (!item.disabled) item.run?.();
    return true;
  });
  return (
    <Bar.Root className="row menus" aria-label={label} loop>
      {shown.map(({ label: name, groups }) => (
        <Bar.Menu key={name}>
          <Bar.Trigger className="plain">{name}</Bar.Trigger>
          <Bar.Portal>
            <Bar.Content className="menu" sideOffset={4} collisionPadding={8} loop>
              {groups.map((group, index) => (
                <Fragment key={index}>
                  {index > 0 && <Bar.Separator />}
                  {group.map((item) => (
                    <Entry key={item.label} item={item} />
                  ))}
                </Fragment>
              ))}
            </Bar.Content>
          </Bar.Portal>
        </Bar.Menu>
      ))}
    </Bar.Root>
  );
}
