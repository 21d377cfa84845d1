import type { Catalogue } from './catalogue.ts';

/** Level crossings, their keepers and their remote controls. */
export const CROSSINGS = {
  'problem.throat-crossing': [
    'Przejazd dróżnika w głowicy leży wyłącznie na torach posterunku, a jeden ze szlaków musi mieć posterunek Skp.',
    'A keeper’s crossing in a throat lies on the post’s tracks alone, and one of the lines must have an Skp post.',
  ],
  'problem.keeper-too-near': [
    'przejazd z dróżnikiem musi leżeć co najmniej {{metres}} m od obu końców szlaku, aby dróżnik zdążył go zamknąć',
    'a keeper’s crossing must lie at least {{metres}} m from both ends of its line, to give him time to close',
  ],
  'problem.only-for-ssp': [
    'barriers, osp, tied i remote dotyczą tylko przejazdu rodzaju automatic',
    'barriers, osp, tied and remote are only for an automatic crossing',
  ],
  'problem.remote-limits': [
    'urządzenie zdalnej kontroli obsługuje najwyżej {{count}} przejazdów, każdy najwyżej dwutorowy',
    'a remote control serves at most {{count}} crossings, each of at most two tracks',
  ],
  'refusal.barriers-undetected': [
    'Brak kontroli zamknięcia rogatek na przejeździe {{crossing}}.',
    'The barriers of crossing {{crossing}} are not proved down.',
  ],
  'refusal.crossing-unready': [
    'Ssp {{crossing}} ma usterkę kategorii I lub wyłączone czujniki.',
    'Crossing {{crossing}} has a category I fault, or its sensors are off.',
  ],
  'refusal.no-keeper': [
    'Na szlaku {{line}} nie ma dróżnika.',
    'There is no crossing keeper on line {{line}}.',
  ],
  'refusal.needs-train': ['Podaj numer pociągu.', 'Give the train’s number.'],
  'refusal.keeper-waits': [
    'Dróżnik na przejeździe {{crossing}} oczekuje na zgłoszony pociąg.',
    'The keeper at {{crossing}} is waiting for a train that he was told of.',
  ],
  'refusal.no-remote': [
    '{{address}} nie ma urządzenia zdalnej kontroli.',
    '{{address}} has no remote control.',
  ],
  'refusal.no-such-key': [
    'To urządzenie nie ma klawisza {{key}}. Ma: {{keys}}.',
    'This device has no key {{key}}. It has {{keys}}.',
  ],
  'refusal.no-order-chosen': [
    'Nie wybrano polecenia albo jego wybór wygasł.',
    'No order is chosen, or the choice has lapsed.',
  ],
  'refusal.choice-unconfirmed': ['Najpierw potwierdź wybór polecenia.', 'Confirm the choice of order first.'],
  'event.crossing-fault': [
    'Usterka na przejeździe {{crossing}}: {{fault}}',
    'Fault at crossing {{crossing}}: {{fault}}',
  ],
  'event.short-warning': [
    'Pociąg {{train}} wjechał na przejazd {{crossing}} po zbyt krótkim ostrzeganiu',
    'Train {{train}} ran on to crossing {{crossing}} after too short a warning',
  ],
  'event.osp-caution': [
    'Pociąg {{train}} zwalnia do 20 km/h przed przejazdem {{crossing}}',
    'Train {{train}} slows to 20 km/h for crossing {{crossing}}',
  ],
  'event.remote-order': [
    'Polecenie do ssp {{crossing}}: {{order}}',
    'Order to crossing {{crossing}}: {{order}}',
  ],
  'cli.road-waits': [
    'Przejazd {{address}}: zamknięć {{closures}}, łącznie {{total}} s, najdłuższe {{longest}} s',
    'Crossing {{address}}: closures {{closures}}, {{total}} s in all, the longest {{longest}} s',
  ],
  'keeper.state-idle': ['nie oczekuje pociągu', 'expects no train'],
  'keeper.state-told': ['oczekuje: {{trains}}', 'expects {{trains}}'],
  'keeper.state-ordered': ['zamknął na polecenie', 'has closed as ordered'],
  'remote.warning-on': ['włączenie ostrzegania', 'warning on'],
  'remote.warning-off': ['wyłączenie ostrzegania', 'warning off'],
  'remote.fault-1': ['usterka kategorii I', 'category I fault'],
  'remote.fault-2': ['usterka kategorii II', 'category II fault'],
  'remote.mended': ['ustąpienie usterki', 'fault over'],
  'remote.unacknowledged': ['brak potwierdzenia usterki', 'fault not acknowledged'],
  'remote.acknowledged': ['potwierdzenie usterki', 'fault acknowledged'],
  'remote.RESET': ['zerowanie', 'reset'],
  'remote.ZEROWANIE': ['zerowanie', 'reset'],
  'remote.T1WYL': ['wyłączenie czujników w torze 1', 'sensors off on track 1'],
  'remote.T2WYL': ['wyłączenie czujników w torze 2', 'sensors off on track 2'],
  'remote.T1ZAL': ['załączenie czujników w torze 1', 'sensors on on track 1'],
  'remote.T2ZAL': ['załączenie czujników w torze 2', 'sensors on on track 2'],
  'remote.ZAMT1': ['włączenie ostrzegania dla toru 1', 'start the warning for track 1'],
  'remote.ZAMT2': ['włączenie ostrzegania dla toru 2', 'start the warning for track 2'],
  'remote.LOKALNE': ['zezwolenie na sterowanie lokalne', 'permission for local control'],
  'remote.AUTOMATYCZNE': ['sterowanie automatyczne', 'automatic control'],
  'remote.erp5-K': [
    'K: stan ssp; miga podczas ostrzegania, gaśnie przy usterce',
    'K: the crossing’s state; flashes while it warns, and goes out at a fault',
  ],
  'remote.erp5-U': [
    'U: gaśnie po usterce; przełącznik U zapala ją znowu',
    'U: goes out after a fault; switch U lights it again',
  ],
  'remote.erp5-S': ['S: zasilanie sieciowe ssp', 'S: the crossing’s mains supply'],
  'remote.erp5-W': [
    'W: awaryjnie wyłącz ostrzeganie, gdy nie zbliża się pociąg',
    'W: end the warning in an emergency, with no train near',
  ],
  'remote.erp5-D': ['D: wyłącz dzwonek', 'D: silence the bell'],
  'remote.erp6-hint': [
    '↑ i ↓ wybierają przejazd, CMD polecenie; ENTER i CMD je wysyłają. ENTER potwierdza też usterkę.',
    '↑ and ↓ choose the crossing and CMD the order; ENTER and then CMD send it. ENTER also acknowledges a fault.',
  ],
  'remote.rasp-hint': [
    'Ctrl i prawy klawisz myszy wybiera polecenie, Enter je wysyła, Esc anuluje. Ctrl+Enter potwierdza usterkę.',
    'Ctrl with the right mouse button chooses an order, Enter sends it and Esc cancels. Ctrl+Enter acknowledges a fault.',
  ],
  'remote.rasp-ask': ['Czy na pewno: {{order}}?', 'Are you sure: {{order}}?'],
  'remote.rasp-silence': ['Potwierdź usterkę', 'Acknowledge the fault'],
  'panel.crossings': ['Przejazdy', 'Crossings'],
  'panel.cameras': ['Kamery', 'Cameras'],
  'crossings.none': ['Ten posterunek nie ma przejazdów.', 'This post has no level crossings.'],
  'crossings.no-cameras': ['Ten posterunek nie ma kamer.', 'This post has no cameras.'],
  'crossings.waits': ['Czas oczekiwania na drodze', 'Road waiting time'],
  'crossings.crossing': ['Przejazd', 'Crossing'],
  'crossings.kind': ['Rodzaj', 'Kind'],
  'crossings.kind-crossing': ['kat. {{category}}, z nastawni', 'category {{category}}, from the desk'],
  'crossings.kind-keeper': ['kat. {{category}}, dróżnik', 'category {{category}}, keeper'],
  'crossings.kind-ssp': ['kat. {{category}}, ssp', 'category {{category}}, automatic'],
  'crossings.closures': ['Zamknięcia', 'Closures'],
  'crossings.total': ['Łącznie', 'In all'],
  'crossings.longest': ['Najdłuższe', 'Longest'],
  'summary.road': ['Najdłuższe oczekiwanie na przejeździe', 'Longest wait at a crossing'],
  'help.crossings': ['Przejazdy', 'Level crossings'],
  'help.crossings-text': [
    'Przejazd obsługiwany z nastawni zamknij (Zamk) przed przebiegiem i otwórz (Otw) po pociągu. Dróżnika powiadom o każdym wyprawionym pociągu. Ssp działają same; ich urządzenia zdalnej kontroli są na karcie Przejazdy.',
    'Close a worked crossing (Zamk) before its route, and open it (Otw) after the train. Tell a keeper of each train that you send. Automatic crossings work by themselves; their remote controls are in the Crossings tab.',
  ],
} as const satisfies Catalogue;
