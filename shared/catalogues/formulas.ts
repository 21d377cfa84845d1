import type { Catalogue } from './catalogue.ts';

/** The telephonograms. Polish is the regulated wording, and English a gloss. */
export const FORMULAS = {
  'formula.hello': ['{{post}}, {{name}}, słucham.', '{{post}}, {{name}} speaking.'],
  'formula.hello-nameless': ['{{post}}, słucham.', 'This is {{post}}.'],
  'formula.repeat': ['Powtarzam: {{words}}', 'I repeat: {{words}}'],
  'formula.roger': ['Przyjąłem.', 'Understood.'],
  'formula.end': ['Koniec.', 'That is all.'],

  'formula.ask': [
    'Czy droga dla pociągu {{train}}{{by}}{{trip}} jest wolna?',
    'Is the line clear for train {{train}}{{by}}{{trip}}?',
  ],
  'formula.grant': ['Dla pociągu {{train}} droga jest wolna.', 'The line is clear for train {{train}}.'],
  'formula.refuse': ['Stój pociąg {{train}}{{because}}.', 'Train {{train}} must wait{{because}}.'],
  'formula.departed': [
    'Pociąg {{train}} odjechał o godzinie {{time}}{{by}}{{trip}}.',
    'Train {{train}} left at {{time}}{{by}}{{trip}}.',
  ],
  'formula.departed-bare': [
    'Pociąg {{train}} odjechał{{by}}{{trip}}.',
    'Train {{train}} has left{{by}}{{trip}}.',
  ],
  'formula.will-depart': [
    'Pociąg {{train}} odjedzie o godzinie {{time}}{{by}}{{trip}}.',
    'Train {{train}} will leave at {{time}}{{by}}{{trip}}.',
  ],
  'formula.arrived': [
    'Pociąg {{train}} przyjechał o godzinie {{time}}.',
    'Train {{train}} arrived at {{time}}.',
  ],
  'formula.arrived-bare': ['Pociąg {{train}} przyjechał.', 'Train {{train}} has arrived.'],
  'formula.passed': [
    'Pociąg {{train}} przejechał przez posterunek odstępowy {{blockPost}}{{at}}.',
    'Train {{train}} passed the block post {{blockPost}}{{at}}.',
  ],
  'formula.hold': ['Zatrzymać pociąg {{train}}{{because}}.', 'Hold train {{train}}{{because}}.'],
  'formula.held': ['Pociąg {{train}} jest zatrzymany.', 'Train {{train}} is held.'],
  'formula.cannot-send': ['Nie mogę wyprawić pociągu {{train}}.', 'I cannot send train {{train}}.'],
  'formula.grant-shunting': [
    'Dla manewrów na tor szlakowy droga jest wolna.',
    'The line is clear for shunting on to it.',
  ],
  'formula.refuse-shunting': [
    'Stój manewry na tor szlakowy{{because}}.',
    'Shunting on to the line must wait{{because}}.',
  ],
  'formula.hold-back': [
    'Nie wyprawiać pociągów{{goods}}{{terminating}}{{towards}}{{by}}{{because}}{{since}} aż do odwołania.',
    'Send no{{goods}} trains{{terminating}}{{towards}}{{by}}{{because}}{{since}} until further notice.',
  ],
  'formula.hold-back-end': [
    'Wstrzymanie wyprawiania pociągów{{by}} odwołuję{{since}}.',
    'You may send trains again{{by}}{{since}}.',
  ],
  'formula.announcing': [
    'Wprowadzam telefoniczne zapowiadanie pociągów{{by}} od {{here}} do {{there}}{{because}}.',
    'I introduce telephone announcing{{by}} between {{here}} and {{there}}{{because}}.',
  ],
  'formula.announcing-at': [
    'O godzinie {{time}} wprowadzam telefoniczne zapowiadanie pociągów{{by}} od {{here}} do {{there}}{{because}}.',
    'At {{time}} I introduce telephone announcing{{by}} between {{here}} and {{there}}{{because}}.',
  ],
  'formula.announcing-end': [
    'Odwołuję telefoniczne zapowiadanie pociągów{{by}} od {{here}} do {{there}}.',
    'I revoke telephone announcing{{by}} between {{here}} and {{there}}.',
  ],
  'formula.announcing-end-at': [
    'O godzinie {{time}} odwołuję telefoniczne zapowiadanie pociągów{{by}} od {{here}} do {{there}}.',
    'At {{time}} I revoke telephone announcing{{by}} between {{here}} and {{there}}.',
  ],
  'formula.two-way': [
    'Przy czynnych obu torach {{introduce}} od {{here}} do {{there}} ruch dwukierunkowy po torze {{track}}{{last}}.',
    'With both tracks open, {{introduce}} two-way working between {{here}} and {{there}} on track {{track}}{{last}}.',
  ],
  'formula.two-way-single': [
    'Od {{here}} do {{there}} {{introduce}} ruch jednotorowy dwukierunkowy po torze {{track}}{{last}}.',
    'Between {{here}} and {{there}}, {{introduce}} single-line working on track {{track}}{{last}}.',
  ],
  'formula.two-way-end': [
    '{{restore}} ruch jednokierunkowy po torze numer {{track}} od {{here}} do {{there}}{{at}}.',
    '{{restore}} one-way working on track {{track}} between {{here}} and {{there}}{{at}}.',
  ],
  'formula.two-way-end-single': [
    '{{restore}} ruch dwutorowy od {{here}} do {{there}}{{since}}.',
    '{{restore}} double-line working between {{here}} and {{there}}{{since}}.',
  ],
  'formula.restrict': [
    'Wprowadzam ograniczenie prędkości do 20 km/h w kilometrze {{km}}{{on}} z powodu usterki urządzeń przejazdowych.',
    'I impose 20 km/h at kilometre {{km}}{{on}} because of a fault at the crossing.',
  ],
  'formula.restrict-end': [
    'Odwołuję ograniczenie prędkości w kilometrze {{km}}{{on}}.',
    'I lift the speed limit at kilometre {{km}}{{on}}.',
  ],
  'formula.close-line': [
    'Tor{{numbered}} od {{here}} do {{there}} zamknięty{{since}}{{because}}.',
    'The track{{numbered}} between {{here}} and {{there}} is closed{{since}}{{because}}.',
  ],
  'formula.open-line': [
    'Tor{{numbered}} od {{here}} do {{there}} otwarty{{at}}.',
    'The track{{numbered}} between {{here}} and {{there}} is open{{at}}.',
  ],

  'formula.which-number': ['Jaki numer?', 'Which train?'],
  'formula.which-track': ['Jaki tor?', 'Which track?'],
  'formula.what-left': ['Co wyjechało?', 'Which train have you sent?'],
  'formula.what-about': ['Co z pociągiem {{train}}?', 'What about train {{train}}?'],
  'formula.block-against': [
    'Nie mogę wyprawić pociągu {{train}}.',
    'I cannot send train {{train}}: the block does not let me.',
  ],
  'formula.track-taken': [
    'Nie mogę wyprawić {{train}}, tor zajęty przez {{other}}.',
    'I cannot send {{train}}: the track is taken by {{other}}.',
  ],
  'formula.late': [
    'Pociąg {{train}} jest opóźniony około {{other}} minut.',
    'Train {{train}} is about {{other}} minutes late.',
  ],
  'formula.block-po': ['Zablokuj blok początkowy.', 'Block the line behind your train: give Po.'],
  'formula.block-faulty': [
    'Blokada liniowa w torze {{track}} działa nieprawidłowo.',
    'The block on track {{track}} is not working properly.',
  ],

  'formula.departs': ['Pociąg {{train}} odjeżdża{{by}}.', 'Train {{train}} is leaving{{by}}.'],
  'formula.enters': ['Pociąg {{train}} wjeżdża{{at}}{{by}}.', 'Train {{train}} is coming in{{at}}{{by}}.'],
  'formula.will-enter': [
    'Pociąg {{train}} wjedzie{{at}}{{by}}.',
    'Train {{train}} will come in{{at}}{{by}}.',
  ],
  'formula.close': ['Zamknij przejazd{{moves}}.', 'Close the crossing{{moves}}.'],
  'formula.open': ['Otwórz przejazd.', 'Open the crossing.'],
  'formula.tails': [
    'Wprowadzam telefoniczne zgłaszanie sygnałów końca pociągu{{since}}{{onLine}}{{because}}.',
    'Report each train’s tail signals by telephone{{since}}{{onLine}}{{because}}.',
  ],
  'formula.tails-end': [
    'Odwołuję telefoniczne zgłaszanie sygnałów końca pociągu{{since}}{{onLine}}.',
    'Stop reporting tail signals by telephone{{since}}{{onLine}}.',
  ],
  'formula.crossing-fault': ['Usterka urządzeń na przejeździe.', 'There is a fault at the crossing.'],
  'formula.awaits-train': ['Oczekuję na pociąg {{train}}.', 'I am waiting for train {{train}}.'],
  'formula.with-tail': [
    'Pociąg {{train}} przyjechał z sygnałami końca pociągu.',
    'Train {{train}} has arrived with its tail signals.',
  ],
  'formula.without-tail': [
    'Pociąg {{train}} przyjechał bez sygnałów końca pociągu.',
    'Train {{train}} has arrived without tail signals.',
  ],

  'fragment.at': [' o godzinie {{time}}', ' at {{time}}'],
  'fragment.since': [' od godziny {{time}}', ' from {{time}}'],
  'fragment.because': [' z powodu {{reason}}', ' because of {{reason}}'],
  'fragment.by': [' po torze numer {{track}}', ' on track {{track}}'],
  'fragment.by-left': [' po torze lewym', ' on the left track'],
  'fragment.on': [' na torze numer {{track}}', ' on track {{track}}'],
  'fragment.on-line': [' na torze szlakowym numer {{track}}', ' for line track {{track}}'],
  'fragment.numbered': [' numer {{track}}', ' number {{track}}'],
  'fragment.trip': [' do kilometra {{km}} i z powrotem', ' to kilometre {{km}} and back'],
  'fragment.moves': [' na {{count}} jazd manewrowych', ' for {{count}} shunting moves'],
  'fragment.last': [
    ', po którym ostatni pociąg {{train}} odjechał o godzinie {{time}}',
    ', by which the last train, {{train}}, left at {{time}}',
  ],
  'fragment.goods': [' towarowych', ' goods'],
  'fragment.terminating': [' kończących bieg', ' that end here'],
  'fragment.towards': [' jadących do {{towards}}', ' for {{towards}}'],
  'fragment.introduce': ['wprowadzam', 'I introduce'],
  'fragment.introduce-please': ['wprowadzić', 'please introduce'],
  'fragment.restore': ['Przywracam', 'I restore'],
  'fragment.restore-please': ['Przywrócić', 'Please restore'],

  'reason.taken': ['zajęcia toru przez {{train}}', '{{train}} on the track'],
  'reason.closed': ['zamknięcia toru', 'the closure'],
  'reason.one-way': ['niewprowadzenia ruchu dwukierunkowego', 'one-way working'],
  'reason.no-room': ['braku możliwości przyjęcia', 'a lack of room'],
  'reason.block': ['stanu blokady liniowej', 'the state of the block'],
  'reason.block-fault': ['usterki blokady liniowej', 'a fault in the block'],
  'reason.signal-fault': ['jazdy na sygnał zastępczy', 'a departure on Sz'],
  'formula.block-ko': [
    'Zwolnij blokadę po pociągu {{train}}.',
    'Free the block behind train {{train}}: give Ko.',
  ],
  'formula.ask-shunting': [
    'Czy droga dla manewrów na tor szlakowy{{numbered}} jest wolna?',
    'Is the line track{{numbered}} clear for shunting?',
  ],
  'formula.arrived-shunting': [
    'Manewry na tor szlakowy{{numbered}} są ukończone i tor ten jest wolny.',
    'Shunting on to the line track{{numbered}} is over, and it is clear.',
  ],
  'reason.wagons': ['wagonów pozostawionych na szlaku', 'wagons left on the line'],
  'reason.not-closed': ['niezamknięcia toru lewego', 'the left track not being closed'],
  'formula.typed': ['{{text}}', '{{text}}'],
  'formula.not-understood': [
    'Nie zrozumiałem, proszę podać telefonogram.',
    'Nie zrozumiałem, proszę podać telefonogram.',
  ],
  'formula.grant-at': [
    'Dla pociągu {{train}} droga jest wolna, godzina {{time}}.',
    'The line is clear for train {{train}}, at {{time}}.',
  ],
} as const satisfies Catalogue;
