import { type ReactNode, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { formatOrder } from '#shared/commands.ts';
import { message, type Message } from '#shared/message.ts';
import { findMnemonic, type Mnemonic, WORD_COUNTS } from '#shared/mnemonics.ts';
import type { DeskView } from '#shared/views/desk.ts';
import { useSize } from '../canvas/size.ts';
import { useText } from '../link/text.ts';
import { usePanelKey } from '../shell/keys.ts';
import { CommandLine } from './CommandLine.tsx';
import { CommandMenu } from './CommandMenu.tsx';
import { Marking, SpecialPrompt, TimedRelease } from './Countdowns.tsx';
import { DeskCanvas, type Shown } from './DeskCanvas.tsx';
import { useEntry } from './entry.ts';
import { liesLow, type Picture } from './pictures.ts';
import {
  afterClick,
  candidatesFor,
  type Choice,
  endsAfter,
  mayBecomeWsz,
  previewOf,
  selectedBy,
  withOffers,
  wordsOf,
} from './selection.ts';
import type { Target } from './targets.ts';

function describe({ kind, address }: Target, view: DeskView): Message[] {
  const trains = [...(view.lines[address]?.trains ?? []), ...(view.sections[address]?.trains ?? [])];
  const states = [
    kind === 'post' && view.control.state,
    view.lines[address]?.state,
    view.fixtures[address]?.state,
    view.devices[address]?.stopped && message('desk.stopped'),
    view.closed.includes(address) && message('desk.closed'),
    view.w24.includes(address) && message('desk.w24'),
    ...trains.map(({ note }) => note),
  ];
  return [
    message(`element.${kind}`, { address }),
    ...states.filter((state) => typeof state === 'object' && state !== null),
  ];
}

interface Props {
  picture: Picture;
  view: DeskView;
  stale: boolean;
  shown: Shown;
  /** The controls that all pictures share: over the picture's corner, and at the end of its bar. */
  tabs: ReactNode;
  options: ReactNode;
}

/** A detailed picture with its command line. Ie-104 §11.6: orders go only to the post that is shown. */
export function DetailedDesk({ picture, view, stale, shown, tabs, options }: Props): ReactNode {
  const { t, say } = useText();
  const { assisted } = view;
  const plan = useMemo(
    () =>
      withOffers(
        picture.plan,
        assisted.flatMap(({ frames }) => frames),
      ),
    [picture, assisted],
  );
  const [frame, size] = useSize();
  const input = useRef<HTMLInputElement>(null);
  const entry = useEntry(plan.post);
  const { line, history, answer } = entry;
  const [opened, setOpened] = useState<{
    choice: Choice;
    kind: Target['kind'];
    at: { x: number; y: number };
  } | null>(null);
  const [hovered, setHovered] = useState<Target | null>(null);
  const words = useMemo(() => wordsOf(line), [line]);
  // The menu belongs to what was picked, and goes when that lapses or another window sends it.
  const menu = opened?.choice.addresses[0] === words[0] ? opened : null;
  usePanelKey('F2', 'desk', () => input.current?.focus());

  const closeMenu = (): void => {
    setOpened(null);
    input.current?.focus();
  };
  const reset = (): void => {
    setOpened(null);
    entry.pick('');
  };
  const special = view.control.ours || view.special?.text.endsWith(' APO') ? view.special : null;
  const step = (type: 'confirm' | 'cancel'): void => {
    closeMenu();
    entry.send({ type }, special?.text ?? '');
  };
  const onOrder = (addresses: string[], code: Mnemonic): void => {
    const [fewest, most] = WORD_COUNTS[code] ?? [0, 0];
    const ofSeveralTracks = plan.fixtures.some(
      ({ address, tracks }) => address === addresses[0] && tracks.length > 1,
    );
    if ((ofSeveralTracks ? most : fewest) === 0) {
      entry.sendOrder(formatOrder({ addresses, code }));
      return closeMenu();
    }
    closeMenu();
    // The caret waits in the gap for the missing word.
    const start = `${addresses.join(' ')} `;
    flushSync(() => entry.type(`${start} ${code}`));
    input.current?.focus();
    input.current?.setSelectionRange(start.length, start.length);
  };
  const onPick = (target: Target | null, click: MouseEvent): void => {
    const framed = assisted.some(({ frames }) => frames.some(({ address }) => address === target?.address));
    const choice = target && afterClick(plan, words, target.address, click.button !== 0 || framed);
    entry.pick(choice ? `${choice.addresses.join(' ')} ` : '');
    if (choice && (choice.codes.length > 0 || choice.ground || choice.faults))
      setOpened({ choice, kind: target.kind, at: { x: click.offsetX, y: click.offsetY } });
    else closeMenu();
  };
  const [selected, preview, candidates] = useMemo(
    () => [selectedBy(plan, words), previewOf(plan, words), candidatesFor(plan, line)],
    [plan, words, line],
  );
  const ends = line.endsWith(' ') ? endsAfter(plan, words) : [];
  const unfinished = line.includes('  ') ? findMnemonic(words.at(-1) ?? '') : undefined;
  const hint = menu
    ? null
    : unfinished
      ? t(`mnemonic.${unfinished}`)
      : ends.length > 0
        ? t('desk.pick-end', { ends: ends.join(', ') })
        : null;

  return (
    <div className="panel desk">
      <div
        ref={frame}
        className={hovered && hovered.kind !== 'section' ? 'fill canvas pointing' : 'fill canvas'}
      >
        <div role="img" aria-label={t('panel.desk')}>
          {size && (
            <DeskCanvas
              {...{ size, picture, view, stale, shown, selected, preview, onPick }}
              selectsWsz={mayBecomeWsz(plan, words)}
              onHover={setHovered}
            />
          )}
        </div>
        {tabs}
        {menu && (
          <CommandMenu
            {...menu}
            onDismiss={reset}
            onOrder={onOrder}
            onFault={(...fault) => {
              closeMenu();
              entry.fault(...fault);
            }}
            onPreview={(previewed) => entry.type(`${previewed.join(' ')} `)}
            onCommand={(command, name) => {
              closeMenu();
              entry.send(command, name);
            }}
          />
        )}
        <div className="desk-notes row">
          {Object.entries(view.timedReleases).map(([signal, endsAt]) => (
            <TimedRelease key={signal} signal={signal} endsAt={endsAt} />
          ))}
          {assisted.map(
            ({ route, marking }) => marking && <Marking key={route} route={route} {...marking} />,
          )}
          {hovered && <span className="quiet">{describe(hovered, view).map(say).join(' · ')}</span>}
        </div>
        {special && (
          <SpecialPrompt special={special} onStep={step} atTop={liesLow(picture, special.marked)} />
        )}
      </div>
      <div className="bar">
        <CommandLine
          ref={input}
          {...{ line, history, candidates }}
          onChange={entry.type}
          onEnter={() => (words.length > 0 ? entry.sendOrder(line) : void (special && step('confirm')))}
          onEscape={() => (words.length > 0 ? reset() : void (special && step('cancel')))}
        />
        <output className="grow">
          {hint ? (
            <span className="quiet">{hint}</span>
          ) : candidates.length > 0 && !menu ? (
            <span className="quiet mono">{candidates.join(' ')}</span>
          ) : answer?.refusal ? (
            <span className="bad">{t('event.refused', { order: answer.order, reason: answer.refusal })}</span>
          ) : (
            answer &&
            !view.special && <span className="good">{t('desk.accepted', { order: answer.order })}</span>
          )}
        </output>
        {options}
      </div>
    </div>
  );
}
